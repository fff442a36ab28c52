// Images of polynomials over finite fields. Over QQ the polynomials have integer coefficients.
import { type Field, power } from "../../coefficients/field";
import { PrimeField, randomPrime } from "../../coefficients/prime-field";
import { type Rational, RationalField } from "../../coefficients/rationals";
import { UnableError } from "../../errors";
import type { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import { type Dense, filled } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { extensionOfSize, finiteRingOf, requireSize } from "../dense/galois-field";
import { PrimeRing } from "../dense/prime-ring";
import { partialDegrees } from "../exponents";

const MOST_ATTEMPTS = 60;

export const hasSmallImages = (field: Field<unknown>): boolean =>
  field instanceof RationalField || finiteRingOf(field) !== undefined;

/** Where to take images: a random prime field for QQ, and for GF(p) an extension with at least `size` elements. */
export function imageRing<C>(field: Field<C>, size: number, primeBits: number, random: Random): FiniteRing {
  if (field instanceof PrimeField) return extensionOfSize(field, size);
  if (field instanceof RationalField) return new PrimeRing(new PrimeField(randomPrime(random, primeBits)));
  const own = finiteRingOf(field);
  if (own) return requireSize(own, size);
  throw new UnableError(`gcds and factorization are not available over ${field.name}`);
}

/** The total degree in the variables after the first. */
export const planeDegree = <C>(f: Polynomial<C>): number =>
  f.coefficients.reduce((most, _, t) => Math.max(most, f.termDegree(t) - f.exponent(t, 0)), 0);

/** Repeats a checked random attempt at f, over ever larger fields, until one succeeds. */
export function untilLucky<C, T>(
  f: Polynomial<C>,
  random: Random,
  attempt: (dense: FiniteRing, failures: number) => T | undefined,
): T {
  // Planes need more points than the degree. Sparse interpolation likes many more, but an extension is far slower than a
  // prime field of moderate size, which therefore gets the first attempts.
  const needed = f.ring.size === 1 ? 0 : Math.max(2 * planeDegree(f), f.ring.size === 2 ? 30 : 200);
  const ample = Math.max(4 * needed, f.ring.size > 2 ? Math.min(32 * f.length, 4000) : 0);
  for (let failures = 0; failures < MOST_ATTEMPTS; failures++) {
    const size = failures < 2 && (finiteRingOf(f.ring.field)?.q ?? 0) >= needed ? needed : ample * 3 ** failures;
    const result = attempt(imageRing(f.ring.field, size, 31, random), failures);
    if (result !== undefined) return result;
  }
  throw new UnableError("no evaluation point was general enough for a gcd or a factorization");
}

export function residues<C>({ field }: FiniteRing, f: Polynomial<C>): readonly number[] {
  if (!(f.ring.field instanceof RationalField)) return f.coefficients as readonly number[];
  return (f.coefficients as readonly Rational[]).map((c) => field.fromInteger(c.numerator));
}

/** Undefined if the leading coefficient vanishes. */
export function imageOf<C>(dense: FiniteRing, f: Polynomial<C>): Polynomial<number> | undefined {
  const coefficients = residues(dense, f);
  return coefficients[0] === 0 ? undefined : f.ring.withField(dense.field).fromTerms(coefficients, f.exponents);
}

/** The value at a point of each term of f, given other coefficients for them. */
export function termValues<C>(
  { field }: FiniteRing,
  f: Polynomial<C>,
  coefficients: readonly number[],
  point: readonly number[],
): number[] {
  const { exponents, length, ring } = f;
  const degrees = partialDegrees(f);
  const values = coefficients.slice();
  for (let k = 0; k < ring.size; k++) {
    if (degrees[k] === 0 || point[k] === 1) continue;
    const powers = [1];
    for (let e = Math.min(degrees[k], 8 * length); e > 0; e--)
      powers.push(field.multiply(powers[powers.length - 1], point[k]));
    for (let t = 0; t < length; t++) {
      const e = exponents[t * ring.size + k];
      if (e > 0) values[t] = field.multiply(values[t], e < powers.length ? powers[e] : power(field, point[k], e));
    }
  }
  return values;
}

/** Σ values[t]·x^degrees[t], for degrees up to `degree`. */
export function collect(
  dense: FiniteRing,
  values: readonly number[],
  degrees: readonly number[],
  degree: number,
): Dense {
  const sums = filled(degree + 1, 0);
  for (let t = 0; t < values.length; t++) sums[degrees[t]] = dense.field.add(sums[degrees[t]], values[t]);
  return dense.trim(sums);
}

export const exponentsOf = <C>(f: Polynomial<C>, variable: number): number[] =>
  f.coefficients.map((_, t) => f.exponent(t, variable));

/** f as a polynomial in variable 0, with the others at a point. */
export function fibreAt(dense: FiniteRing, f: Polynomial<number>, point: readonly number[]): Dense {
  return collect(dense, termValues(dense, f, f.coefficients, point.with(0, 1)), exponentsOf(f, 0), f.degreeIn(0));
}
