// The syntax tree of one statement. It records what was written; what a name means is decided by the checker.
import type { Span } from "../problem";

export interface Name extends Span {
  readonly kind: "name";
  /** In its standard spelling: `x_{1}` is `x_1`. */
  readonly name: string;
}

export interface NumberLiteral extends Span {
  readonly kind: "number";
  readonly digits: string;
}

export interface Summand {
  readonly negated: boolean;
  readonly operand: Expression;
}

/** A lone `-x` is a sum of one summand. */
export interface Sum extends Span {
  readonly kind: "sum";
  readonly summands: readonly Summand[];
  /** A long sum has this, and builds `summands` only when they are read. */
  readonly packed?: PackedSummands;
}

export interface PackedSummands {
  readonly length: number;
  /** Those with a call or a sum inside, by index. They list no factors. */
  readonly trees: ReadonlyMap<number, Summand>;
  summand(index: number): Summand;
  isNegated(index: number): boolean;
  factorCount(index: number): number;
  /** Factors with the same key have the same text. */
  factorKey(index: number, position: number): number;
  factor(key: number): Factor;
}

export interface Factor {
  readonly divides: boolean;
  readonly operand: Expression;
}

export interface Product extends Span {
  readonly kind: "product";
  readonly factors: readonly Factor[];
}

export interface Power extends Span {
  readonly kind: "power";
  readonly base: Expression;
  readonly exponent: Expression;
}

export type OrderSign = "<" | "<=" | ">" | ">=" | "⊆" | "⊇";

export interface Binary extends Span {
  readonly kind: "binary";
  readonly operator: "&" | ":" | "==" | "!=" | "in" | "not in" | "=" | ".." | "mod" | "and" | "or" | OrderSign;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Not extends Span {
  readonly kind: "not";
  readonly operand: Expression;
}

export interface Brackets extends Span {
  readonly kind: "brackets";
  readonly opener: "(" | "<" | "[" | "{";
  readonly items: readonly Expression[];
}

/** `f(x)`, which is a product when f is not a function. */
export interface Call extends Span {
  readonly kind: "call";
  readonly callee: Name;
  readonly arguments: Brackets;
  readonly strategy?: Name;
}

export interface Index extends Span {
  readonly kind: "index";
  readonly list: Expression;
  readonly index: Expression;
  /** The j of `M[i, j]`. */
  readonly column?: Expression;
}

/** `√I`. */
export interface Root extends Span {
  readonly kind: "root";
  readonly operand: Expression;
}

/** `x_(i + 1)`. For `x_i`, which is a name, see subscripts.ts. */
export interface Subscripted extends Span {
  readonly kind: "subscripted";
  readonly stem: Name;
  readonly indices: readonly Expression[];
}

export interface Conditional extends Span {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

/** `for i in L`, `for [i, j] in L`, or, without names, `if c`. */
export interface Clause {
  readonly names: readonly Name[];
  readonly unpacks: boolean;
  readonly operand: Expression;
}

/** `e for i in L`, without the brackets that it stands in. */
export interface Comprehension extends Span {
  readonly kind: "comprehension";
  readonly body: Expression;
  readonly clauses: readonly Clause[];
}

export type Expression =
  | Name
  | NumberLiteral
  | Sum
  | Product
  | Power
  | Binary
  | Not
  | Brackets
  | Call
  | Index
  | Root
  | Subscripted
  | Conditional
  | Comprehension;

/** `QQ`, `ZZ/7`, `GF(5)(t)`. */
export interface Coefficients extends Span {
  readonly name: Name;
  readonly characteristic?: NumberLiteral;
  readonly groups: readonly Brackets[];
}

export interface VariableRange extends Span {
  readonly first: Name | Subscripted;
  readonly last?: Name | Subscripted;
}

export interface RingStatement {
  readonly kind: "ring";
  readonly name: Name;
  readonly coefficients: Coefficients;
  readonly variables?: readonly VariableRange[];
  readonly modulus?: Expression;
  readonly order?: Expression;
}

export interface FunctionStatement {
  readonly kind: "function";
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly value: Expression;
}

export type Statement =
  | RingStatement
  | FunctionStatement
  | { readonly kind: "use"; readonly name: Name }
  | { readonly kind: "ideal"; readonly name: Name; readonly generators: readonly Expression[] }
  | { readonly kind: "let" | "poly" | "matrix"; readonly name: Name; readonly value: Expression }
  | { readonly kind: "assert" | "expression"; readonly value: Expression };

export const STATEMENT_KEYWORDS = ["ring", "use", "ideal", "let", "poly", "matrix", "assert"];
/** They have their meaning only where they could not be names. */
export const INFIX_WORDS = ["for", "if", "then", "else", "and", "or", "mod"];

export function expressionsOf(statement: Statement): readonly Expression[] {
  if (statement.kind === "use") return [];
  if (statement.kind === "ideal") return statement.generators;
  if (statement.kind !== "ring") return [statement.value];
  const { coefficients, variables = [], modulus, order } = statement;
  const ends = variables.flatMap(({ first, last }) => [first, last]);
  return [...coefficients.groups, ...ends, modulus, order].filter((part) => part !== undefined);
}

export function productOf(factors: readonly Factor[]): Expression {
  const [first, last] = [factors[0].operand, factors[factors.length - 1].operand];
  return factors.length === 1 ? first : { kind: "product", factors, start: first.start, end: last.end };
}

/** `start` is that of the first sign, if there is one. */
export function sumOf(summands: readonly Summand[], start: number): Expression {
  const last = summands[summands.length - 1].operand;
  return summands.length === 1 && start === last.start ? last : { kind: "sum", summands, start, end: last.end };
}

export const powerOf = (base: Expression, exponent: Expression): Power => ({
  kind: "power",
  base,
  exponent,
  start: base.start,
  end: exponent.end,
});

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "sum":
      return expression.summands.map(({ operand }) => operand);
    case "product":
      return expression.factors.map(({ operand }) => operand);
    case "power":
      return [expression.base, expression.exponent];
    case "binary":
      return [expression.left, expression.right];
    case "not":
    case "root":
      return [expression.operand];
    case "brackets":
      return expression.items;
    case "call":
      return expression.arguments.items;
    case "index":
      return [expression.list, expression.index, ...(expression.column ? [expression.column] : [])];
    case "subscripted":
      return expression.indices;
    case "conditional":
      return [expression.condition, expression.consequent, expression.alternative];
    case "comprehension":
      return [expression.body, ...expression.clauses.map(({ operand }) => operand)];
    default:
      return [];
  }
}

/** The children, less the packed terms of a long sum: those hold only names, numbers, arithmetic and brackets. */
export const irregularChildrenOf = (expression: Expression): readonly Expression[] =>
  expression.kind === "sum" && expression.packed
    ? Array.from(expression.packed.trees.values(), ({ operand }) => operand)
    : childrenOf(expression);

export function fractionOf(numerator: Expression, denominator: Expression, start: number): Brackets {
  const fraction = productOf([
    { divides: false, operand: numerator },
    { divides: true, operand: denominator },
  ]);
  return { kind: "brackets", opener: "{", items: [fraction], start, end: fraction.end };
}
