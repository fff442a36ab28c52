// Polynomials with their denominators cleared, which are evaluated without a gcd at every step.
import { spend } from "../budget";
import type { Rational } from "../coefficients/rationals";
import { toDense } from "../factor/dense/conversion";
import { splitContent } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import { log2 } from "./numbers";

/** A univariate polynomial over ZZ, from degree 0 up. */
export type IntegerPolynomial = readonly bigint[];

/** The primitive positive multiple of a non-zero polynomial in the first variable. */
export const primitivePart = (f: Polynomial<Rational>): IntegerPolynomial => splitContent(toDense(f, 0)).integers;

export const differentiate = (f: IntegerPolynomial): IntegerPolynomial => f.slice(1).map((c, i) => c * BigInt(i + 1));

export const height = (f: IntegerPolynomial): number => f.reduce((most, c) => Math.max(most, log2(c)), 0);

/** f(t + by). */
export function taylorShift(f: IntegerPolynomial, by = 1n): bigint[] {
  const g = [...f];
  spend(g.length ** 2 * (25 + height(f) / 64));
  for (let from = 0; from < g.length - 1; from++) {
    for (let i = g.length - 2; i >= from; i--) g[i] += by === 1n ? g[i + 1] : by * g[i + 1];
  }
  return g;
}

/** f on lines parallel to one axis, as polynomials in that variable. The point's own coordinate there is ignored. */
export function restrictions(
  f: Polynomial<Rational>,
  axis: number,
): (point: readonly Rational[]) => { coefficients: bigint[]; denominator: bigint } {
  const { content, integers } = splitContent(f.coefficients);
  const others = f.support().filter((variable) => variable !== axis);
  const degrees = others.map((variable) => f.degreeIn(variable));
  const length = f.degreeIn(axis) + 1;
  return (point) => {
    const powers = others.map((variable, k) => homogeneousPowers(point[variable], degrees[k]));
    const coefficients = new Array<bigint>(length).fill(0n);
    for (const [t, c] of integers.entries()) {
      const term = others.reduce((product, variable, k) => product * powers[k][f.exponent(t, variable)], c);
      coefficients[f.exponent(t, axis)] += term * content.numerator;
    }
    spend(f.length * (200 + height(coefficients) / 2));
    return { coefficients, denominator: powers.reduce((product, row) => product * row[0], content.denominator) };
  };
}

/** For q = a / b, the products a^e·b^(degree - e). */
function homogeneousPowers({ numerator, denominator }: Rational, degree: number): bigint[] {
  const powers = [denominator ** BigInt(degree)];
  for (let e = 0; e < degree; e++) powers.push((powers[e] / denominator) * numerator);
  return powers;
}
