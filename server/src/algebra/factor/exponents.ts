// Changes of exponents that make a polynomial smaller and keep its structure.

import { smallGcd } from "../coefficients/integers";
import { exponentOverflow } from "../errors";
import type { Monomial } from "../polynomial/monomial";
import { grevlex } from "../polynomial/order";
import { Polynomial } from "../polynomial/polynomial";

/** A lower degree is cheap enough to treat densely. */
const GAPPED_DEGREE = 200;

/** The degree in each variable. */
export function partialDegrees<C>({ exponents, ring: { size } }: Polynomial<C>): Int32Array {
  const degrees = new Int32Array(size);
  for (let start = 0; start < exponents.length; start += size) {
    for (let k = 0; k < size; k++) if (exponents[start + k] > degrees[k]) degrees[k] = exponents[start + k];
  }
  return degrees;
}

/** The largest monomial that divides a non-zero f. */
export function monomialContent<C>(f: Polynomial<C>): Monomial {
  const { exponents, ring } = f;
  const content = f.monomial(f.length - 1);
  for (let k = 0; k < ring.size; k++) {
    for (let i = k; content[k] > 0 && i < exponents.length; i += ring.size) {
      if (exponents[i] < content[k]) content[k] = exponents[i];
    }
  }
  return content;
}

export function withoutMonomial<C>(f: Polynomial<C>, divisor: Monomial = monomialContent(f)): Polynomial<C> {
  if (divisor.every((e) => e === 0)) return f;
  const exponents = f.exponents.map((e, i) => e - divisor[i % divisor.length]);
  return new Polynomial(f.ring, f.coefficients, exponents);
}

/** The largest k for which f is a polynomial in variable^k; 0 if the variable does not occur. */
export function strideOf<C>(f: Polynomial<C>, variable: number): number {
  let stride = 0;
  for (let t = 0; t < f.length && stride !== 1; t++) stride = smallGcd(f.exponent(t, variable), stride);
  return stride;
}

/** Replaces variable^from by variable^to. */
export function restride<C>(f: Polynomial<C>, variable: number, from: number, to: number): Polynomial<C> {
  if ((f.degreeIn(variable) / from) * to >= 2 ** 31) throw exponentOverflow();
  const exponents = f.exponents.slice();
  for (let i = variable; i < exponents.length; i += f.ring.size) exponents[i] = (exponents[i] / from) * to;
  return f.ring.fromTerms(f.coefficients, exponents);
}

/** Polynomials in other variables, and the way back, which respects products up to monomials. */
export interface Substitution<C> {
  images: Polynomial<C>[];
  revert(g: Polynomial<C>): Polynomial<C>;
}

/**
 * f as a univariate polynomial in a primitive Laurent monomial, if its exponents lie on a line. Such a monomial is a
 * coordinate of the torus, so irreducible factors correspond. f has two terms or more, and no monomial content.
 */
export function alongLine<C>(f: Polynomial<C>): Substitution<C> | undefined {
  const { ring } = f;
  const last = f.monomial(f.length - 1);
  const span = f.leadingMonomial.map((e, k) => e - last[k]);
  const steps = span.reduce(smallGcd, 0);
  const direction = span.map((e) => e / steps);
  const variable = direction.findIndex((e) => e !== 0);
  const exponents = new Int32Array(f.exponents.length);
  for (let t = 0; t < f.length; t++) {
    const position = Math.trunc((f.exponent(t, variable) - last[variable]) / direction[variable]);
    for (let k = 0; k < ring.size; k++) if (f.exponent(t, k) !== last[k] + position * direction[k]) return undefined;
    exponents[t * ring.size + variable] = position;
  }
  const revert = (g: Polynomial<C>): Polynomial<C> => {
    const degree = g.degree();
    const spread = g.exponents.map((_, i) => {
      const step = direction[i % ring.size];
      return step * (g.exponent(Math.floor(i / ring.size), variable) - (step < 0 ? degree : 0));
    });
    return new Polynomial(ring, g.coefficients, spread);
  };
  return { images: [new Polynomial(ring, f.coefficients, exponents)], revert };
}

/**
 * Names a high power x^k as a new variable, if that makes the degrees far smaller. Divisors of the images give divisors
 * of the polynomials, though not all of them.
 */
export function acrossGaps<C>(polynomials: readonly Polynomial<C>[]): Substitution<C> | undefined {
  const { ring } = polynomials[0];
  for (const variable of ring.indices) {
    if (polynomials.every((f) => f.degreeIn(variable) < GAPPED_DEGREE)) continue;
    const base = bestBase([
      ...new Set(polynomials.flatMap((f) => f.coefficients.map((_, t) => f.exponent(t, variable)))),
    ]);
    if (base === undefined) continue;
    const wider = ring.extended(grevlex(ring.size + 1));
    const images = polynomials.map((f) => {
      const exponents = new Int32Array(f.length * wider.size);
      for (let t = 0; t < f.length; t++) {
        exponents.set(f.monomial(t), t * wider.size);
        exponents[t * wider.size + variable] %= base;
        exponents[t * wider.size + ring.size] = Math.floor(f.exponent(t, variable) / base);
      }
      return wider.fromTerms(f.coefficients, exponents);
    });
    const revert = (g: Polynomial<C>): Polynomial<C> => {
      const exponents = new Int32Array(g.length * ring.size);
      for (let t = 0; t < g.length; t++) {
        exponents.set(g.monomial(t).subarray(0, ring.size), t * ring.size);
        exponents[t * ring.size + variable] += base * g.exponent(t, ring.size);
      }
      return ring.fromTerms(g.coefficients, exponents);
    };
    return { images, revert };
  }
  return undefined;
}

/** The exponent in whose base all of them have the smallest two digits, if those save a factor of 8. */
function bestBase(exponents: readonly number[]): number | undefined {
  const degree = exponents.reduce((a, b) => Math.max(a, b));
  let best: number | undefined;
  let leastArea = degree / 8;
  if (exponents.length > leastArea) return undefined;
  for (const base of exponents.filter((e) => e > 1)) {
    const area = (Math.floor(degree / base) + 1) * (exponents.reduce((most, e) => Math.max(most, e % base), 0) + 1);
    if (area < leastArea) [best, leastArea] = [base, area];
  }
  return best;
}
