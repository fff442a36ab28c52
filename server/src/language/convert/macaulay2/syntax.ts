import recipe from "../../generated/macaulay2";
import { type Actions, optional, type Suffix, type Syntax, tree, trees, treesIn } from "../syntax/parser";
import { countOf, DOUBLE_QUOTED, type Lexicon, piecesOf } from "../syntax/pieces";
import {
  assignment,
  binary,
  block,
  type Clause,
  itemsIn,
  listed,
  type Node,
  named,
  numbered,
  operation,
  sequence,
  unknown,
} from "../syntax/tree";

const AWAITS_OPERAND = /^(?:[-+*/\\^%=<>:|&@#?_.]|and|or|not|if|then|else|for|from|to|in|when|list|do|while|time)$/;

const lexicon: Lexicon = {
  comment: /--(.*)|-\*([\s\S]*?)\*-|\{\*([\s\S]*?)\*\}/,
  string: new RegExp(String.raw`${DOUBLE_QUOTED.source}|///[\s\S]*?///`),
  ends(mark, { tokens }) {
    if (mark !== "\n") return mark === ";";
    const [before = "", last = ""] = [tokens.at(-2), tokens.at(-1)];
    if (AWAITS_OPERAND.test(last) && !(last === "*" && /[_^]$/.test(before))) return false;
    if (last === "," || /_$/.test(last)) return false;
    return (
      countOf(tokens, "if") <= countOf(tokens, "then") &&
      countOf(tokens, "for", "while") <= countOf(tokens, "do", "list")
    );
  },
};

/** A pasted session has prompts, and outputs that run up to the next one. */
function inputOf(text: string): string {
  if (!/^i+\d+ :/m.test(text)) return text;
  let isInput = false;
  const input = (line: string): string => {
    isInput = /^i+\d+ :/.test(line) || (isInput && /^ +\S/.test(line));
    return isInput ? line.replace(/^i+\d+ :/, "") : "";
  };
  return text.split("\n").map(input).join("\n");
}

const isContinue = (node?: Node): boolean => node?.kind === "jump" && node.keyword === "continue" && !node.value;

/** `list if c then e else continue` is a filter. */
function listing(clauses: readonly Clause[], body: Node): Node {
  if (body.kind !== "if" || !isContinue(body.no)) return { kind: "comprehension", clauses, body };
  return listing([...clauses, { kind: "only", test: body.test }], body.yes);
}

function assigning(left: Node, assigner: string, right: Node): Node {
  if (assigner === "->") return { kind: "lambda", parameters: itemsIn(left), body: right };
  if (assigner === ">>" && right.kind === "lambda") return binary(left, assigner, right);
  if (assigner === "=>") return { kind: "option", key: left, value: right };
  if (assigner === "=" || assigner === ":=") return { ...assignment(left, right), isLocal: assigner === ":=" };
  return unknown(`\`${assigner}\``, assigner === "<-" ? operation("<-", left) : left, right);
}

const actions: Actions = {
  Expression: (left, assigner, right) =>
    right.numChildren > 0 ? assigning(tree(left), assigner.child(0).sourceString, trees(right)[0]) : tree(left),
  Adjoined_variables:
    (_open, items, _close): Suffix =>
    (base) =>
      operation("[]", base, ...tree<Node[]>(items)),
  Adjoined_factor:
    (operator, factor): Suffix =>
    (left) =>
      binary(left, operator.sourceString, tree(factor)),
  Adjoined_mapped:
    (_, list): Suffix =>
    (left) =>
      binary(tree(list), "/", left),
  Application_prefixed: (operator, operand) => operation(operator.sourceString, tree(operand)),
  Application_adjacent(callee, argument) {
    const operand = optional(argument);
    return operand ? { kind: "call", callee: tree(callee), operands: itemsIn(operand) } : tree(callee);
  },
  TightSuffix_postfix:
    (operator): Suffix =>
    (left) =>
      operation(operator.sourceString, left),
  TightSuffix_infix:
    (operator, right): Suffix =>
    (left) =>
      operator.sourceString === "^"
        ? binary(left, "^", tree(right))
        : operation(operator.sourceString, left, tree(right)),
  Primary_group(_open, list, _close) {
    const parts = treesIn<Node[]>(list);
    if (parts.length === 1) return sequence(parts[0]);
    return block(parts.map((items) => (items.length > 0 ? sequence(items) : named("null"))));
  },
  Primary_list: (_open, items, _close) => listed("list", tree(items)),
  Primary_array: (_open, items, _close) => listed("list", tree(items)),
  Primary_if: (_if, test, _then, yes, no) => ({ kind: "if", test: tree(test), yes: tree(yes), no: optional(no) }),
  Primary_for(_for, name, source, when, list, action) {
    const [target, over] = [tree(name), tree(source)];
    const [test, entry, body] = [when, list, action].map((tail) => optional(tail));
    if (body && !entry && !test) return { kind: "loop", target, over, body };
    if (!entry || body) return unknown("This form of `for`", over, ...[test, entry, body].flatMap((it) => it ?? []));
    return listing([{ kind: "for", target, over }, ...(test ? [{ kind: "until", test } as const] : [])], entry);
  },
  Primary_while: (_while, test, list, body) =>
    list.numChildren > 0 || body.numChildren === 0
      ? unknown("`while … list`", tree(test), ...trees(list), ...trees(body))
      : { kind: "while", test: tree(test), body: optional(body) },
  Primary_timed: (_, expression) => tree(expression),
  Primary_jump: (keyword, value) => ({ kind: "jump", keyword: keyword.sourceString, value: optional(value) }),
  Primary_symbol: (_, name) => operation("symbol", { kind: "string", text: name.sourceString }),
  Primary_try: (_, code, yes, no) => unknown("`try`", tree(code), ...trees(yes), ...trees(no)),
  Primary_new: (_, type, of, from) => unknown("`new`", tree(type), ...trees(of), ...trees(from)),
  Source_range: (from, to) => operation("from", optional(from) ?? numbered("0"), tree(to)),
  Tail: (_, expression) => tree(expression),
  verbatim: (_open, text, _close) => ({ kind: "string", text: text.sourceString }),
};

export const SYNTAX: Syntax = {
  recipe,
  actions,
  lexicon,
  terms: { atom: /\d+(?![\w.])|[A-Za-z][A-Za-z\d]*(?:_\d+(?![\w.])|_\(\d+(?:,\d+)*\))?/, hasTightSign: false },
  pieces: (text) => piecesOf(inputOf(text), lexicon),
};
