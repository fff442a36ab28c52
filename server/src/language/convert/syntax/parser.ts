// From a statement of another system to its tree.
import type { Grammar, Node as Match, Semantics } from "ohm-js";
import { MAX_IRREGULAR } from "../../limits";
import { ifPossible, LeftOut } from "../left-out";
import type { Lexicon, Piece } from "./pieces";
import { PLACEHOLDER, PlainScanner, type Terms } from "./plain";
import { binary, chain, dissolved, type Node, named, numbered, operation, sequence, unknown } from "./tree";

export type Suffix = (before: Node) => Node;
export type Actions = Record<string, (this: Match, ...children: Match[]) => unknown>;

export interface Syntax {
  readonly recipe: string;
  readonly actions: Actions;
  readonly lexicon: Lexicon;
  readonly terms: Terms;
  pieces(text: string): Piece[];
  /** Turns the line breaks and indentation of a statement into signs that the grammar reads. */
  punctuated?(statement: string): string;
}

export const tree = <T = Node>(match: Match): T => match.tree();
export const trees = <T = Node>(matches: Match): T[] => matches.children.map((match) => tree<T>(match));
export const optional = <T = Node>(match: Match): T | undefined => trees<T>(match)[0];
export const treesIn = <T = Node>(list: Match): T[] => trees<T>(list.asIteration());

/** `if a … else if b … else c`. */
export function branches(tests: readonly Node[], bodies: readonly Node[], otherwise?: Node): Node {
  return tests.reduceRight((no, test, i): Node => ({ kind: "if", test, yes: bodies[i], no }), otherwise) as Node;
}

const SHARED: Actions = {
  Chain: (first, operators, operands) =>
    chain(
      tree(first),
      trees(operands).map((operand, i) => ({ operator: operators.child(i).sourceString, operand })),
    ),
  RightChain: (left, operator, right) =>
    operator.numChildren > 0 ? binary(tree(left), operator.child(0).sourceString, trees(right)[0]) : tree(left),
  Comparisons(first, operators, rest) {
    const operands = [tree(first), ...trees(rest)];
    const links = operators.children.map(({ sourceString }, i) =>
      binary(operands[i], sourceString.replace(/\s+/, " "), operands[i + 1]),
    );
    return links.length > 0 ? links.reduce((all, link) => binary(all, "and", link)) : operands[0];
  },
  Raised: (base, _caret, exponent) =>
    exponent.numChildren > 0 ? binary(tree(base), "^", trees(exponent)[0]) : tree(base),
  Prefixed: (operators, operand) =>
    operators.children.reduceRight<Node>((node, { sourceString }) => operation(sourceString, node), tree(operand)),
  Suffixed: (operand, suffixes) => trees<Suffix>(suffixes).reduce<Node>((node, suffix) => suffix(node), tree(operand)),
  Items: (list, _comma) => dissolved(treesIn(list)),
  Several: (list) => sequence(treesIn(list)),
  number: (digits) => numbered(digits.sourceString),
  decimal: (_) => unknown("A floating-point number"),
  quoted(mark, _text, _mark) {
    const text = this.sourceString.slice(mark.sourceString.length, -mark.sourceString.length);
    return text.includes("\\") && /\\[^n]/.test(text) ? unknown("A string with escapes") : { kind: "string", text };
  },
  name(_start, _rest) {
    return named(this.sourceString);
  },
};

const parsers = new Map<Syntax, Parser>();

/** A grammar is loaded when its first statement comes. */
export function parserFor(syntax: Syntax): Parser {
  const parser = parsers.get(syntax) ?? new Parser(syntax);
  parsers.set(syntax, parser);
  return parser;
}

class Parser {
  private readonly scanner: PlainScanner;
  private readonly grammar: Grammar;
  private readonly semantics: Semantics;
  private parts: ReadonlyMap<number, Node> = new Map();

  constructor(private readonly syntax: Syntax) {
    // Ohm does much work as it loads, which `require` puts off until now.
    const { makeRecipe }: { makeRecipe(recipe: string): Grammar } = require("ohm-js");
    this.grammar = makeRecipe(syntax.recipe);
    const plain = (mark: Match): Node | undefined => this.parts.get(mark.source.startIdx);
    this.semantics = this.grammar.createSemantics().addOperation("tree", { ...SHARED, ...syntax.actions, plain });
    this.scanner = new PlainScanner(syntax.terms, syntax.lexicon.string, (atom) =>
      ifPossible(() => this.byGrammar(atom, "Atom")),
    );
  }

  /** With `scan` false the grammar reads everything, which gives the same tree more slowly. */
  parse(statement: string, scan = true): Node {
    const code = (this.syntax.punctuated?.(statement) ?? statement).replaceAll(PLACEHOLDER, "\uFFFD");
    const { text, parts } = scan ? this.scanner.skeletonOf(code) : { text: code, parts: new Map() };
    if (text.length > MAX_IRREGULAR)
      throw new LeftOut(`Apart from its polynomials, it is longer than ${MAX_IRREGULAR} characters.`);
    this.parts = parts;
    return this.byGrammar(text);
  }

  private byGrammar(text: string, rule = "Statement"): Node {
    const match = this.grammar.match(text, rule);
    if (!match.failed()) return this.semantics(match).tree();
    const rest = text.slice(match.getRightmostFailurePosition()).match(/^\s*([!-~]{1,20})/)?.[1];
    throw new LeftOut(rest ? `The converter cannot read it from \`${rest}\` on.` : "The converter cannot read it.");
  }
}
