import recipe from "../../generated/sage";
import { bare, bracketed, grouped } from "../syntax/literals";
import { type Actions, branches, optional, type Suffix, type Syntax, tree, trees, treesIn } from "../syntax/parser";
import { depthChange, type Lexicon, piecesOf, withoutPrompts } from "../syntax/pieces";
import {
  assignment,
  block,
  type Clause,
  listed,
  type Node,
  named,
  nameOf,
  operation,
  sequence,
  unknown,
} from "../syntax/tree";

const STARTS_BLOCK = /^(?:def|for|while|if|elif|else|try|except|finally|with|class)\b/;

const lexicon: Lexicon = {
  comment: /#(.*)/,
  string: /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'/,
  ends(mark, { tokens, ahead }) {
    if (mark === "}" || tokens.at(-1) === "\\") return false;
    if (!STARTS_BLOCK.test(tokens[0] ?? "")) return true;
    return mark === "\n" && /^(?!(?:elif|else|except|finally)\b)[^\s#]/.test(ahead());
  },
};

/** Cuts at the line breaks outside brackets and strings, and sets the body of `if c: a; b` on a line of its own. */
function logicalLines(statement: string): string[] {
  const lines = [""];
  let depth = 0;
  for (const [token] of statement.matchAll(new RegExp(String.raw`${lexicon.string.source}|\\\n|[\w ]+|[\s\S]`, "g"))) {
    depth += depthChange(token);
    const line = lines[lines.length - 1];
    if (token === "\n" && depth === 0) lines.push("");
    else lines[lines.length - 1] += token === "\\\n" ? " " : token;
    if (token === ":" && depth === 0 && STARTS_BLOCK.test(line.trimStart())) lines.push(`${/^\s*/.exec(line)?.[0]} `);
  }
  return lines.filter((line) => line.trim());
}

function punctuated(statement: string): string {
  const indents = [0];
  let text = "";
  for (const line of logicalLines(statement)) {
    const indent = line.replaceAll("\t", "        ").search(/\S/);
    if (indent > indents[indents.length - 1]) {
      indents.push(indent);
      text += "⇥";
    } else if (text) text += ";";
    for (; indent < indents[indents.length - 1]; indents.pop()) text += "⇤";
    text += line.trim();
  }
  return text + "⇤".repeat(indents.length - 1);
}

const NOTHING = named("None");

const actions: Actions = {
  Statements: (lines) => block(trees(lines)),
  Line: (statement, _ends) => tree(statement),
  Compound_function: (_def, name, _open, parameters, _close, body) =>
    assignment(tree(name), { kind: "lambda", parameters: tree(parameters), body: block([tree(body), NOTHING]) }),
  Compound_for: (_for, target, _in, over, body) => ({
    kind: "loop",
    target: tree(target),
    over: tree(over),
    body: tree(body),
  }),
  Compound_while: (_while, test, body) => ({ kind: "while", test: tree(test), body: tree(body) }),
  Compound_if: (_if, test, yes, _elif, tests, bodies, _else, no) =>
    branches([tree(test), ...trees(tests)], [tree(yes), ...trees(bodies)], optional(no)),
  Compound_guarded: (guard, _head, body) => unknown(`\`${guard.sourceString}\``, tree(body)),
  Suite: (_colon, _indent, statements, _dedent, _ends) => tree(statements),
  Simple_nothing: (_keyword, _rest) => NOTHING,
  Simple_scope: (keyword, names) => unknown(`\`${keyword.sourceString}\``, operation("global", tree(names))),
  Simple_other: (keyword, value) => operation(keyword.sourceString, ...trees(value)),
  Simple_jump: (keyword, value) => ({ kind: "jump", keyword: keyword.sourceString, value: optional(value) }),
  Simple_print: (_, value) => operation("print", tree(value)),
  Simple_timed: (_percent, _time, statement) => tree(statement),
  Simple_generators: (name, _dot, _open, generators, _close, _equals, value) => ({
    ...assignment(tree(name), tree(value)),
    generators: tree<Node[]>(generators).map(nameOf),
  }),
  Simple_update: (target, update, value) => operation(update.sourceString, tree(target), tree(value)),
  Simple_assignment: (first, _equals, rest) =>
    [tree(first), ...trees(rest)].reduceRight((value, target) => assignment(target, value)),
  Tuple: (items, comma) => (comma.numChildren > 0 ? listed("sequence", treesIn(items)) : sequence(treesIn(items))),
  Expression_lambda: (_lambda, names, _colon, body) => ({
    kind: "lambda",
    parameters: treesIn(names),
    body: tree(body),
  }),
  Expression_conditional: (yes, _if, test, _else, no) =>
    test.numChildren > 0 ? branches(trees(test), [tree(yes)], optional(no)) : tree(yes),
  Suffix_method:
    (_dot, name, operands): Suffix =>
    (receiver) =>
      operation(name.sourceString, receiver, ...tree<Node[]>(operands)),
  Suffix_attribute:
    (_dot, name): Suffix =>
    (owner) =>
      operation(`.${name.sourceString}`, owner),
  Suffix_generator:
    (_dot, number): Suffix =>
    (ring) =>
      operation("gen", ring, tree(number)),
  Suffix_call:
    (operands): Suffix =>
    (callee) => ({ kind: "call", callee, operands: tree(operands) }),
  Suffix_index:
    (_open, items, _close): Suffix =>
    (target) =>
      operation("[]", target, ...tree<Node[]>(items)),
  Arguments: (_open, items, _close) => tree(items),
  Argument_keyword: (name, _equals, value) => ({
    kind: "option",
    key: { kind: "string", text: name.sourceString },
    value: tree(value),
  }),
  Argument_spread: (_, list) => operation("...", tree(list)),
  Subscript_slice: (from, _colon, to) => operation("slice", optional(from) ?? NOTHING, optional(to) ?? NOTHING),
  Entry_range: (from, _dots, to) => bare(operation("..", tree(from), tree(to))),
  Entry_generated: (body, clauses) =>
    clauses.numChildren > 0
      ? bare({ kind: "comprehension", clauses: trees<Clause>(clauses), body: tree(body) })
      : tree(body),
  Clause_for: (_for, target, _in, over) => ({ kind: "for", target: tree(target), over: tree(over) }),
  Clause_if: (_if, test) => ({ kind: "only", test: tree(test) }),
  Pair(key, _colon, value, clauses) {
    const body: Node = { kind: "option", key: tree(key), value: tree(value) };
    return clauses.numChildren > 0 ? bare({ kind: "comprehension", clauses: trees<Clause>(clauses), body }) : body;
  },
  Primary_group: (_open, list, comma, _close) => grouped(treesIn(list), comma.numChildren > 0),
  Primary_list: (_open, items, _close) => bracketed("list", tree(items)),
  Primary_dictionary: (_open, pairs, _close) => operation("dictionary", bracketed("list", tree(pairs))),
  Primary_set: (_open, items, _close) => unknown("A set", ...tree<Node[]>(items)),
  formatted: (prefix, string) => (prefix.sourceString === "f" ? operation("f-string", tree(string)) : tree(string)),
};

export const SYNTAX: Syntax = {
  recipe,
  actions,
  lexicon,
  punctuated,
  terms: { atom: /\d+(?![\w.])|[A-Za-z]\w*(?:\[\d+\])?/, hasTightSign: true },
  pieces: (text) => piecesOf(withoutPrompts(text, /^\s*sage: ?/, /^\s*\.{4}: ?/), lexicon),
};
