import recipe from "../../generated/oscar";
import { bare, bracketed, grouped } from "../syntax/literals";
import { type Actions, branches, optional, type Suffix, type Syntax, tree, trees, treesIn } from "../syntax/parser";
import { countOf, DOUBLE_QUOTED, type Lexicon, piecesOf, withoutPrompts } from "../syntax/pieces";
import {
  assignment,
  binary,
  block,
  type Clause,
  listed,
  type Node,
  named,
  nameOf,
  operation,
  unknown,
} from "../syntax/tree";

const BLOCKS = "function for while if begin let do try struct module macro quote".split(" ");
const AWAITS_OPERAND = /[-+*/^=,&|<>?:]$/;

const lexicon: Lexicon = {
  comment: /#=([\s\S]*?)=#|#(.*)/,
  string: new RegExp(String.raw`"""[\s\S]*?"""|${DOUBLE_QUOTED.source}`),
  ends: (mark, { tokens }) =>
    mark !== "}" &&
    countOf(tokens, ...BLOCKS) <= countOf(tokens, "end") &&
    (mark === ";" || !AWAITS_OPERAND.test(tokens.at(-1) ?? "")),
};

const ENDS_OPERAND = /[\p{L}\p{N}_)\]"]$/u;
/** In `[a -b]` the sign starts an entry, and in `[a - b]` it does not. */
const STARTS_OPERAND = /^(?!(?:for|in|if)\b)(?:[\p{L}\p{N}_(["]|[-+]\S)/u;

/** Spaces separate the entries of a matrix, and line breaks its rows. `;` marks one that has a single row. */
function punctuated(statement: string): string {
  const openers: { bracket: string; isMatrix: boolean }[] = [];
  let last = "";
  const tokens = new RegExp(String.raw`${lexicon.string.source}|\s+|\w+|[\s\S]`, "gu");
  return statement.replace(tokens, (token: string, at: number) => {
    const inner = openers.at(-1);
    if (token.trim()) {
      last = token;
      if (token === "(" || token === "[") openers.push({ bracket: token, isMatrix: false });
      if (token === ")" || token === "]") openers.pop();
      return token === "]" && inner?.isMatrix ? ";]" : token;
    }
    if (!inner) return token.includes("\n") && !AWAITS_OPERAND.test(last) ? ";" : token;
    const next = statement.slice(at + token.length, at + token.length + 5);
    const isBetween = ENDS_OPERAND.test(last) && !/^(?:for|in|if)$/.test(last) && STARTS_OPERAND.test(next);
    if (inner.bracket !== "[" || !isBetween) return token;
    inner.isMatrix = true;
    return token.includes("\n") ? ";" : ",";
  });
}

function array(rows: readonly Node[][]): Node {
  if (rows.length === 1) return bracketed("list", rows[0]);
  const filled = rows.filter((row) => row.length > 0).map((row) => listed("list", row));
  return operation("rows", listed("list", filled));
}

type For = Extract<Clause, { kind: "for" }>;

/** `[e for i in A, j in B]` is a matrix with a row for each i. */
function generated(body: Node, groups: readonly Clause[][]): Node {
  const [[first, second, third]] = groups;
  if (groups.every((group) => group.length === 1)) return { kind: "comprehension", clauses: groups.flat(), body };
  if (groups.length === 1 && !third) return operation("rows", generated(generated(body, [[second]]), [[first]]));
  // With a filter it is a list, in which the first index runs fastest.
  if (groups.length > 1) return { kind: "comprehension", clauses: groups.flatMap((group) => group.toReversed()), body };
  return unknown(
    "An array with three indices",
    generated(
      body,
      groups.flat().map((clause) => [clause]),
    ),
  );
}

const keyed = (text: string, value: Node): Node => ({ kind: "option", key: { kind: "string", text }, value });

/** `f(x) = …` defines a function. */
const defining = (target: Node, value: Node): Node =>
  target.kind === "call"
    ? assignment(target.callee, { kind: "lambda", parameters: target.operands, body: value })
    : assignment(target, value);

const unchanged: Suffix = (node) => node;

const actions: Actions = {
  Lines: (_before, lines, _ends) => block(trees(lines)),
  Line_nothing: (_keyword, _rest) => named("nothing"),
  Line_jump: (keyword, value) => ({ kind: "jump", keyword: keyword.sourceString, value: optional(value) }),
  Line_macro({ sourceString }, line) {
    if (sourceString === "@time" || sourceString === "@btime") return tree(line);
    return sourceString === "@show" ? operation("println", tree(line)) : operation(sourceString, tree(line));
  },
  Line_scoped: ({ sourceString }, line) =>
    sourceString === "const" ? tree(line) : operation(sourceString, tree(line)),
  Line_update: (target, { sourceString }, value) =>
    assignment(tree(target), binary(tree(target), sourceString[0], tree(value))),
  Line_assignment: (target, _equals, value) =>
    value.numChildren > 0 ? defining(tree(target), trees(value)[0]) : tree(target),
  Expression_lambda(parameters, _arrow, body) {
    const node = tree(parameters);
    return { kind: "lambda", parameters: node.kind === "list" ? node.items : [node], body: tree(body) };
  },
  Expression_conditional: (test, _question, yes, _colon, no) => branches([tree(test)], [tree(yes)], tree(no)),
  Expression_pair: (key, _arrow, value) =>
    value.numChildren > 0 ? { kind: "option", key: tree(key), value: optional(value) } : tree(key),
  Range: (first, _colons, rest) => (rest.numChildren > 0 ? operation(":", tree(first), ...trees(rest)) : tree(first)),
  Scaled_juxtaposed: (number, power) => binary(tree(number), "*", tree(power)),
  coefficient: (number, _next) => tree(number),
  Suffix_call:
    (_ahead, operands): Suffix =>
    (callee) => ({ kind: "call", callee, operands: tree(operands) }),
  Suffix_index(_ahead, brackets): Suffix {
    const rows = tree<Node[][]>(brackets);
    const isList = rows.length === 1 && rows[0][0]?.kind !== "comprehension";
    return (target) => (isList ? operation("[]", target, ...rows[0]) : operation("typed", target, array(rows)));
  },
  Suffix_spread:
    (_): Suffix =>
    (list) =>
      operation("...", list),
  Suffix_member:
    (_dot, name): Suffix =>
    (owner) =>
      nameOf(owner) === "Oscar" ? tree(name) : operation(`.${name.sourceString}`, owner),
  Suffix_type: (_open, _type, _close) => unchanged,
  Annotation: (_colons, _type) => unchanged,
  Arguments: (_open, items, _semicolon, more, _close) => [tree<Node[]>(items), ...trees<Node[]>(more)].flat(),
  Argument_keyword: (name, _equals, value) => keyed(name.sourceString, tree(value)),
  Entry: (body, clauses) =>
    clauses.numChildren > 0 ? bare(generated(tree(body), trees<Clause[]>(clauses))) : tree(body),
  Clause_for: (_for, iterations) => treesIn(iterations),
  Clause_if: (_if, test) => [{ kind: "only", test: tree(test) }],
  Iteration: (target, _in, over): For => ({ kind: "for", target: tree(target), over: tree(over) }),
  Brackets: (_open, rows, _close) => treesIn(rows),
  Subscript_whole: ({ sourceString }) => (sourceString === ":" ? named(":") : unknown("`end` as an index")),
  Primary_symbol: (_colon, name) => ({ kind: "string", text: name.sourceString }),
  Primary_group: (_open, list, comma, _close) => grouped(treesIn(list), comma.numChildren > 0),
  Primary_list: (brackets) => array(tree(brackets)),
  Primary_function: (_function, name, parameters, _type, body, _end) =>
    assignment(tree(name), { kind: "lambda", parameters: tree(parameters), body: tree(body) }),
  Primary_for: (_for, iterations, lines, _end) =>
    treesIn<For>(iterations).reduceRight<Node>(
      (body, { target, over }): Node => ({ kind: "loop", target, over, body }),
      tree(lines),
    ),
  Primary_while: (_while, test, body, _end) => ({ kind: "while", test: tree(test), body: tree(body) }),
  Primary_if: (_if, test, yes, _elseif, tests, bodies, _else, no, _end) =>
    branches([tree(test), ...trees(tests)], [tree(yes), ...trees(bodies)], optional(no)),
  Primary_block: (_begin, lines, _end) => tree(lines),
  text: (string) => (string.sourceString.includes("$") ? operation("$", tree(string)) : tree(string)),
};

export const SYNTAX: Syntax = {
  recipe,
  actions,
  lexicon,
  punctuated,
  terms: { atom: /\d+(?![\w.(])|[A-Za-z]\w*(?:\[\d+(?:, ?\d+)?\])?/, hasTightSign: true },
  pieces: (text) => piecesOf(withoutPrompts(text, /^julia> ?/, /^ {7}/), lexicon),
};
