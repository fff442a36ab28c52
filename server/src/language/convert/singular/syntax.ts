import recipe from "../../generated/singular";
import { type Actions, optional, type Suffix, type Syntax, tree, trees, treesIn } from "../syntax/parser";
import { DOUBLE_QUOTED, type Lexicon, type Piece, piecesOf, SLASH_COMMENT } from "../syntax/pieces";
import {
  assignment,
  binary,
  block,
  dissolved,
  listed,
  type Node,
  named,
  numbered,
  operation,
  sequence,
  unknown,
} from "../syntax/tree";

const lexicon: Lexicon = {
  comment: SLASH_COMMENT,
  string: DOUBLE_QUOTED,
  ends(mark, { tokens, ahead }) {
    // Singular runs a last call that lacks its semicolon.
    if (mark === "\n") return tokens.at(-1) === ")" && /^\s*(?:quit|exit)\s*;/.test(ahead());
    return mark === ";" || !/^(?:\s|\/\/.*\n)*(?:else|example)\b/.test(ahead());
  },
};

/** In a pasted session, an input runs from its prompt to a line that ends a statement. */
function inputOf(text: string): string {
  if (!/^> *ring\b/m.test(text)) return text;
  let isOpen = false;
  const input = (line: string): string => {
    if (!isOpen && !/^[>.] /.test(line) && !line.startsWith(">")) return "";
    isOpen = !/[;}]\s*(?:\/\/.*)?$|^>\s*(?:\/\/.*)?$/.test(line);
    return line.replace(/^(?:>|\. )/, "");
  };
  return text.split("\n").map(input).join("\n");
}

/** A minimal polynomial is part of the ring before it. */
function withMinimalPolynomials(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const at = !piece.isComment && /^minpoly\s*=/.test(piece.text) ? joined.findLastIndex((it) => !it.isComment) : -1;
    if (at >= 0 && /^ring\b/.test(joined[at].text))
      joined[at] = { ...joined[at], text: `${joined[at].text}; ${piece.text}` };
    else joined.push(piece);
  }
  return joined;
}

/** A declaration without a value has the empty sequence. */
const declaration = (type: string, target: Node, value: Node = sequence([])): Node => ({
  ...assignment(target, value),
  type,
  isLocal: true,
});

const DEFAULT_RING = [numbered("32003"), sequence(["x", "y", "z"].map(named)), named("dp")];

const actions: Actions = {
  Compound_procedure(_static, _proc, name, parameters, _help, body, _example, _skipped) {
    const typed = optional<[string, Node][]>(parameters) ?? [];
    // An argument is converted to the type of its parameter.
    const casts = typed.map(([type, target]) => declaration(type, target, target));
    const statements = [...casts, tree(body), named("nothing returned")];
    const lambda: Node = { kind: "lambda", parameters: typed.map(([, target]) => target), body: block(statements) };
    return declaration("proc", tree(name), lambda);
  },
  Compound_if: (_if, _open, test, _close, yes, _else, no) => ({
    kind: "if",
    test: tree(test),
    yes: tree(yes),
    no: optional(no),
  }),
  Compound_for: (_for, _open, start, _first, test, _second, step, _close, body) => ({
    kind: "while",
    start: optional(start),
    test: tree(test),
    step: tree(step),
    body: tree(body),
  }),
  Compound_while: (_while, _open, test, _close, body) => ({ kind: "while", test: tree(test), body: tree(body) }),
  Parameters: (_open, list, _close) => treesIn(list),
  Parameter: (type, name) => [type.children[0]?.sourceString ?? "def", tree(name)],
  Body: (_open, statements, _close) => block(trees<Node | undefined>(statements).flatMap((it) => it ?? [])),
  Inner_simple: (statement, _end) => tree(statement),
  Inner_empty: (_) => undefined,
  Simple_ring(_ring, name, _equals, ring, _semicolon, _minpoly, _is, minimal) {
    const parts = optional<Node | Node[]>(ring) ?? DEFAULT_RING;
    const value = Array.isArray(parts) ? operation("ring", ...parts, ...trees(minimal)) : parts;
    const isIgnored = !Array.isArray(parts) && minimal.numChildren > 0;
    return declaration("ring", tree(name), isIgnored ? unknown("This minimal polynomial") : value);
  },
  Simple_declaration(parameter, type, names, _equals, value) {
    if (parameter.numChildren > 0) return unknown("`parameter`");
    const targets = treesIn(names);
    if (value.numChildren === 0) return block(targets.map((target) => declaration(type.sourceString, target)));
    return declaration(type.sourceString, sequence(targets), optional(value));
  },
  Simple_return: (_return, _open, values, _close) => ({
    kind: "jump",
    keyword: "return",
    value: sequence(treesIn(values)),
  }),
  // In a `for`, Singular's `continue` skips the step too.
  Simple_jump: ({ sourceString }) =>
    sourceString === "break" ? { kind: "jump", keyword: "break" } : unknown("`continue`"),
  Simple_command: (command, operands) => operation(command.sourceString, ...treesIn(operands)),
  Simple_end: (_) => operation("quit"),
  Simple_load: (_, file) => operation("load", tree(file)),
  Simple_step: (target, signs) => assignment(tree(target), binary(tree(target), signs.sourceString[0], numbered("1"))),
  Simple_expression: (left, _equals, right) =>
    right.numChildren > 0 ? assignment(tree(left), trees(right)[0]) : operation("print", tree(left)),
  Ring_parts: (field, _first, variables, _second, order) => [field, variables, order].map((part) => tree(part)),
  Ring_bracketed: (_open, parts, _close) => tree(parts),
  Suffix_call:
    (_open, items, _close): Suffix =>
    (callee) => ({ kind: "call", callee, operands: dissolved(treesIn(items)) }),
  Suffix_index:
    (_open, items, _close): Suffix =>
    (target) =>
      operation("[]", target, ...dissolved(treesIn(items))),
  Suffix_member:
    (_, name): Suffix =>
    (owner) =>
      operation(".", owner, tree(name)),
  Primary_group: (_open, items, _close) => tree(items),
  Primary_vector: (_open, items, _close) => unknown("A vector", listed("list", treesIn(items))),
  Primary_computed: (_open, name, _close) => operation("execute", tree(name)),
  monomial: ({ sourceString }) => named(sourceString),
  real: (_whole, _point, _fraction, _exponent) => unknown("A floating-point number"),
};

export const SYNTAX: Syntax = {
  recipe,
  actions,
  lexicon,
  terms: { atom: /\d+(?:\/\d+)?[A-Za-z\d]*(?![\w.])|[A-Za-z]\w*(?:\(\d+\))*/, hasTightSign: true },
  pieces: (text) => withMinimalPolynomials(piecesOf(inputOf(text), lexicon)),
};
