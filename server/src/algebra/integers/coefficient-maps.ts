// Between ZZ[x] and its fibres QQ[x] and GF(p)[x].

import { primeFieldOf } from "../coefficients/large-prime-field";
import { QQ, type Rational } from "../coefficients/rationals";
import { splitContent } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { mapCoefficients } from "../polynomial/transform";
import { leastResidue } from "./numbers";
import { type IntegerPolynomial, type IntegerPolynomialRing, positive } from "./reduction";

const fibres = new WeakMap<IntegerPolynomialRing, Map<bigint, PolynomialRing<unknown>>>();

/** The same variables and order over GF(p), or over QQ for p = 0. */
export function fibreRing(ring: IntegerPolynomialRing, p: bigint): PolynomialRing<unknown> {
  const known = fibres.get(ring) ?? new Map<bigint, PolynomialRing<unknown>>();
  const fibre = known.get(p) ?? ring.withField<unknown>(p === 0n ? QQ : primeFieldOf(p));
  fibres.set(ring, known.set(p, fibre));
  return fibre;
}

export const imageIn = <C>(fibre: PolynomialRing<C>, f: IntegerPolynomial): Polynomial<C> =>
  mapCoefficients(fibre, f, (c) => fibre.field.fromInteger(c));

/** From GF(p), the preimage with the least coefficients. From QQ, the primitive multiple that leads with a plus. */
export function representative(ring: IntegerPolynomialRing, f: Polynomial<unknown>): IntegerPolynomial {
  const p = f.ring.field.characteristic;
  if (p > 0n) return mapCoefficients(ring, f, (c) => leastResidue(BigInt(c as number | bigint), p));
  if (f.isZero()) return ring.zero;
  return positive(ring.fromTerms(splitContent(f.coefficients as readonly Rational[]).integers, f.exponents));
}

/** For a polynomial over QQ that has no denominators. */
export const integral = (ring: IntegerPolynomialRing, f: Polynomial<unknown>): IntegerPolynomial =>
  mapCoefficients(ring, f, (c) => (c as Rational).numerator);
