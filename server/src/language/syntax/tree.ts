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

export interface Binary extends Span {
  readonly kind: "binary";
  readonly operator: "&" | ":" | "==" | "!=" | "in" | "=";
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
}

export type Expression = Name | NumberLiteral | Sum | Product | Power | Binary | Not | Brackets | Call | Index;

/** `QQ`, `ZZ/7`, `GF(5)(t)`. */
export interface Coefficients extends Span {
  readonly name: Name;
  readonly characteristic?: NumberLiteral;
  readonly groups: readonly Brackets[];
}

export interface VariableRange extends Span {
  readonly first: Name;
  readonly last?: Name;
}

export interface RingStatement {
  readonly kind: "ring";
  readonly name: Name;
  readonly coefficients: Coefficients;
  readonly variables?: readonly VariableRange[];
  readonly modulus?: Expression;
  readonly order?: Expression;
}

export type Statement =
  | RingStatement
  | { readonly kind: "use"; readonly name: Name }
  | { readonly kind: "ideal"; readonly name: Name; readonly generators: readonly Expression[] }
  | { readonly kind: "let" | "poly" | "matrix"; readonly name: Name; readonly value: Expression }
  | { readonly kind: "assert" | "expression"; readonly value: Expression };

export const STATEMENT_KEYWORDS = ["ring", "use", "ideal", "let", "poly", "matrix", "assert"];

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
      return [expression.operand];
    case "brackets":
      return expression.items;
    case "call":
      return expression.arguments.items;
    case "index":
      return [expression.list, expression.index];
    default:
      return [];
  }
}

export function fractionOf(numerator: Expression, denominator: Expression, start: number): Brackets {
  const fraction = productOf([
    { divides: false, operand: numerator },
    { divides: true, operand: denominator },
  ]);
  return { kind: "brackets", opener: "{", items: [fraction], start, end: fraction.end };
}
