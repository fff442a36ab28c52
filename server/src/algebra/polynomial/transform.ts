// Maps between polynomial rings, and views of a polynomial in one of its variables.
import { power } from "../coefficients/field";
import { exponentOverflow } from "../errors";
import { Polynomial } from "./polynomial";
import type { PolynomialRing } from "./ring";

/**
 * f in another ring over the same field: variable i becomes variable `places[i]`, by default i.
 * A variable with no place in the target (a negative one, or one past its last) is set to 1.
 */
export function moveTo<C>(target: PolynomialRing<C>, f: Polynomial<C>, places?: readonly number[]): Polynomial<C> {
  if (target === f.ring && !places) return f;
  const [from, to] = [f.ring.size, target.size];
  if (from === to && !places) return target.fromTerms(f.coefficients, f.exponents);
  const exponents = new Int32Array(f.length * to);
  for (let k = 0; k < from; k++) {
    const place = places ? places[k] : k;
    if (place < 0 || place >= to) continue;
    for (let t = 0; t < f.length; t++) {
      exponents[t * to + place] += f.exponents[t * from + k];
      if (exponents[t * to + place] < 0) throw exponentOverflow();
    }
  }
  return target.fromTerms(f.coefficients, exponents);
}

/** f in a ring with the same variables over another field. */
export function mapCoefficients<C, D>(target: PolynomialRing<D>, f: Polynomial<C>, map: (c: C) => D): Polynomial<D> {
  return target.fromTerms(f.coefficients.map(map), f.exponents);
}

/** The terms of f that pass a test. */
export function selectTerms<C>(f: Polynomial<C>, keep: (term: number) => boolean): Polynomial<C> {
  const terms: number[] = [];
  for (let t = 0; t < f.length; t++) if (keep(t)) terms.push(t);
  return gather(f, terms);
}

/** The coefficients of f as a polynomial in one variable, by exponent. Zero coefficients are left out. */
export function coefficientsIn<C>(f: Polynomial<C>, variable: number): Map<number, Polynomial<C>> {
  const groups = new Map<number, number[]>();
  for (let t = 0; t < f.length; t++) {
    const group = groups.get(f.exponent(t, variable));
    if (group) group.push(t);
    else groups.set(f.exponent(t, variable), [t]);
  }
  return new Map([...groups].map(([exponent, terms]) => [exponent, gather(f, terms, variable)]));
}

function gather<C>(f: Polynomial<C>, terms: readonly number[], without = -1): Polynomial<C> {
  const { size } = f.ring;
  const exponents = new Int32Array(terms.length * size);
  for (let i = 0; i < terms.length; i++) {
    for (let k = 0; k < size; k++) if (k !== without) exponents[i * size + k] = f.exponents[terms[i] * size + k];
  }
  const coefficients = terms.map((t) => f.coefficients[t]);
  return new Polynomial(f.ring, coefficients, exponents);
}

/** f with one variable replaced by a polynomial of the same ring, by Horner's rule. */
export function substitute<C>(f: Polynomial<C>, variable: number, value: Polynomial<C>): Polynomial<C> {
  if (f.degreeIn(variable) <= 0) return f;
  const parts = [...coefficientsIn(f, variable)].sort(([a], [b]) => b - a);
  let result = f.ring.zero;
  for (const [i, [exponent, coefficient]] of parts.entries()) {
    result = result.add(coefficient).multiply(value.pow(exponent - (parts[i + 1]?.[0] ?? 0)));
  }
  return result;
}

/** f with some variables replaced by constants. */
export function specialize<C>(f: Polynomial<C>, values: ReadonlyMap<number, C>): Polynomial<C> {
  const { field, size } = f.ring;
  const coefficients = [...f.coefficients];
  const exponents = f.exponents.slice();
  for (const [variable, value] of values) {
    for (let t = 0; t < f.length; t++) {
      const exponent = exponents[t * size + variable];
      if (exponent > 0) coefficients[t] = field.multiply(coefficients[t], power(field, value, exponent));
      exponents[t * size + variable] = 0;
    }
  }
  return f.ring.fromTerms(coefficients, exponents);
}

export function derivative<C>(f: Polynomial<C>, variable: number): Polynomial<C> {
  const { field, size } = f.ring;
  const exponents = f.exponents.slice();
  const coefficients = f.coefficients.map((c, t) =>
    field.multiply(c, field.fromInteger(BigInt(exponents[t * size + variable]--))),
  );
  return f.ring.fromTerms(coefficients, exponents);
}

/** Multiplies each term by the power of `variable` that brings it to the degree of f. */
export function homogenizePolynomial<C>(f: Polynomial<C>, variable: number): Polynomial<C> {
  const degree = f.degree();
  if (degree >= 2 ** 31) throw exponentOverflow();
  const exponents = f.exponents.slice();
  for (let t = 0; t < f.length; t++) exponents[t * f.ring.size + variable] += degree - f.termDegree(t);
  return f.ring.fromTerms(f.coefficients, exponents);
}
