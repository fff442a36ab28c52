import recipe from "../../generated/magma";
import { type Actions, branches, optional, type Suffix, type Syntax, tree, trees, treesIn } from "../syntax/parser";
import { countOf, DOUBLE_QUOTED, type Lexicon, piecesOf, SLASH_COMMENT, withoutPrompts } from "../syntax/pieces";
import {
  assignment,
  binary,
  block,
  type Clause,
  dissolved,
  headOf,
  listed,
  type Node,
  named,
  nameOf,
  operation,
  unknown,
} from "../syntax/tree";

const BLOCKS = ["for", "if", "while", "function", "procedure", "case", "try", "intrinsic"];

const lexicon: Lexicon = {
  comment: SLASH_COMMENT,
  string: DOUBLE_QUOTED,
  // Each `end` is followed by its block's keyword again.
  ends: (mark, { tokens }) =>
    mark === ";" &&
    countOf(tokens, ...BLOCKS) <= 2 * countOf(tokens, "end") &&
    countOf(tokens, "repeat") <= countOf(tokens, "until"),
};

type For = Extract<Clause, { kind: "for" }>;

const lambda = (parameters: readonly Node[], body: Node): Node => ({
  kind: "lambda",
  parameters,
  body: block([body, named("nothing returned")]),
});

const actions: Actions = {
  Statement_timed: (_, statement) => tree(statement),
  Statement_function: (_keyword, name, parameters, _semicolon, body, _end) =>
    assignment(tree(name), lambda(tree(parameters), tree(body))),
  Statement_for: (_for, iterations, _do, lines, _end) =>
    treesIn<For[]>(iterations)
      .flat()
      .reduceRight<Node>((body, { target, over }): Node => ({ kind: "loop", target, over, body }), tree(lines)),
  Statement_while: (_while, test, _do, body, _end) => ({ kind: "while", test: tree(test), body: tree(body) }),
  Statement_if: (_if, test, _then, yes, _elif, tests, _thens, bodies, _else, no, _end) =>
    branches([tree(test), ...trees(tests)], [tree(yes), ...trees(bodies)], optional(no)),
  Statement_jump: (keyword, value) => ({ kind: "jump", keyword: keyword.sourceString, value: optional(value) }),
  Statement_command: (command, operand) => operation(command.sourceString, ...trees(operand)),
  Statement_generators(target, _open, list, _close, _equals, value) {
    const names = tree<Node[]>(list);
    // `P<[x]>` names the list of all generators.
    const generators = names.map((name) => nameOf(name) ?? `[${name.kind === "list" ? nameOf(name.items[0]) : ""}]`);
    return { ...assignment(tree(target), tree(value)), generators };
  },
  Statement_assignment: (target, _equals, value) => assignment(tree(target), tree(value)),
  Statement_update: (target, operator, _equals, value) =>
    assignment(tree(target), binary(tree(target), operator.sourceString, tree(value))),
  Statement_expression: (values) => operation("print", tree(values)),
  Lines: (statements, _ends) => block(trees(statements)),
  Parameters: (_open, list, _close) => treesIn(list),
  Iteration_in: (names, _in, over): For[] =>
    treesIn(names).map((target) => ({ kind: "for", target, over: tree(over) })),
  Iteration_counting: (name, _equals, from, _to, to, _by, step): For[] => [
    { kind: "for", target: tree(name), over: operation("..", tree(from), tree(to), ...trees(step)) },
  ],
  Expression: (test, _select, yes, _else, no) =>
    yes.numChildren > 0 ? branches([tree(test)], trees(yes), optional(no)) : tree(test),
  Suffix_call:
    (_open, items, _colon, options, _close): Suffix =>
    (callee) => ({
      kind: "call",
      callee,
      operands: [...dissolved(treesIn(items)), ...options.children.flatMap((list) => treesIn(list))],
    }),
  Suffix_index:
    (_open, items, _close): Suffix =>
    (target) =>
      operation("[]", target, ...dissolved(treesIn(items))),
  Option: (name, _equals, value) => ({
    kind: "option",
    key: { kind: "string", text: name.sourceString },
    value: tree(value),
  }),
  Primary_lambda: (_func, _open, names, _bar, body, _close) => ({
    kind: "lambda",
    parameters: treesIn(names),
    body: tree(body),
  }),
  Primary_function: (_keyword, parameters, body, _end) => lambda(tree(parameters), tree(body)),
  Primary_constructor: (name, _open, source, _arrow, target, _bar, items, _close) =>
    operation(`${name.sourceString.toLowerCase()}<>`, tree(source), ...trees(target), ...dissolved(treesIn(items))),
  Primary_group: (_open, inner, _close) => tree(inner),
  Primary_list: (_open, contents, _close) => tree(contents),
  Primary_set: (_open, contents, _close) => operation("Set", tree(contents)),
  Primary_tuple: (_open, items, _close) => listed("sequence", treesIn(items)),
  Contents(universe, list, _colon, iterations, _bar, tests) {
    const items = dissolved(treesIn(list));
    const within = (node: Node): Node => (universe.numChildren > 0 ? operation("!", trees(universe)[0], node) : node);
    if (iterations.numChildren === 0)
      return within(items.length === 1 && headOf(items[0]) === ".." ? items[0] : listed("list", items));
    const ranges = treesIn<For[]>(iterations.child(0));
    const filters = tests.children.flatMap((test) => trees(test)).map((test): Clause => ({ kind: "only", test }));
    const node: Node = { kind: "comprehension", clauses: [...ranges.flat(), ...filters], body: items[0] };
    if (items.length !== 1) return unknown("This sequence", ...items);
    // Which of several indices runs fastest depends on how they are written, so nothing here relies on it.
    return within(ranges.flat().length > 1 ? operation("shuffled", node) : node);
  },
  Universe: (structure, _bar) => tree(structure),
  Entry: (from, _dots, to, _by, step) =>
    to.numChildren > 0
      ? operation("..", tree(from), ...trees(to), ...step.children.flatMap((it) => trees(it)))
      : tree(from),
};

export const SYNTAX: Syntax = {
  recipe,
  actions,
  lexicon,
  terms: { atom: /\d+(?![\w.])|[A-Za-z]\w*(?:\[\d+\]|\.\d+)?/, hasTightSign: true },
  pieces: (text) => piecesOf(/^> .*:=/m.test(text) ? withoutPrompts(text, /^> ?/, /^\w+> /) : text, lexicon),
};
