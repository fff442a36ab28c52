import { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { type Dense, filled } from "./dense-ring";

/** For a polynomial in that variable alone. */
export function toDense<C>(f: Polynomial<C>, variable: number): Dense<C> {
  const dense = filled(f.degreeIn(variable) + 1, f.ring.field.zero);
  for (let t = 0; t < f.length; t++) dense[f.exponent(t, variable)] = f.coefficients[t];
  return dense;
}

export function fromDense<C>(ring: PolynomialRing<C>, dense: Dense<C>, variable: number): Polynomial<C> {
  const degrees: number[] = [];
  for (let e = dense.length - 1; e >= 0; e--) if (!ring.field.isZero(dense[e])) degrees.push(e);
  const exponents = new Int32Array(degrees.length * ring.size);
  for (let t = 0; t < degrees.length; t++) exponents[t * ring.size + variable] = degrees[t];
  const coefficients = degrees.map((e) => dense[e]);
  return new Polynomial(ring, coefficients, exponents);
}
