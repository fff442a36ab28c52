// Division with remainder over ZZ: a term is reduced modulo the least leading coefficient whose monomial divides it.
import { spend } from "../budget";
import { bitLength, integerGcd } from "../coefficients/integers";
import { QQ } from "../coefficients/rationals";
import { TermQueue } from "../groebner/term-queue";
import { type Domain, domainOf } from "../linear/domain";
import { dividesAt, type Generator, toGenerator } from "../monomial-ideal/generators";
import type { Monomial } from "../polynomial/monomial";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { leastResidue } from "./numbers";

export type IntegerPolynomial = Polynomial<bigint>;
export type IntegerPolynomialRing = PolynomialRing<bigint>;

/** A polynomial with a positive leading coefficient. */
export interface Divisor {
  f: IntegerPolynomial;
  readonly lead: Generator<Monomial>;
  readonly coefficient: bigint;
}

/** factor·x^shift·f. */
export type Summand = readonly [factor: bigint, shift: Monomial, f: IntegerPolynomial];

const ARITHMETIC = domainOf(QQ) as Domain<unknown> as Domain<bigint, bigint>;
const STEPS_PER_TERM = 120;

export const positive = (f: IntegerPolynomial): IntegerPolynomial => (f.leadingCoefficient < 0n ? f.negate() : f);

export const whole = (f: IntegerPolynomial): Summand[] => [[1n, new Int32Array(f.ring.size), f]];

export const divisorOf = (f: IntegerPolynomial): Divisor => ({
  f,
  lead: toGenerator(f.leadingMonomial),
  coefficient: f.leadingCoefficient,
});

/** The order in which divisors are tried. */
export const byCoefficient = (a: Divisor, b: Divisor): number =>
  a.coefficient === b.coefficient ? a.f.length - b.f.length : a.coefficient < b.coefficient ? -1 : 1;

export const divisorsOf = (basis: readonly IntegerPolynomial[]): Divisor[] => basis.map(divisorOf).sort(byCoefficient);

export function firstDivisor<D extends Divisor>(divisors: readonly D[], monomial: ArrayLike<number>): D | undefined {
  let absent = -1;
  for (let k = 0; k < monomial.length; k++) if (monomial[k] > 0) absent &= ~(1 << k);
  for (let i = 0; i < divisors.length; i++) {
    const { lead } = divisors[i];
    if ((lead.mask & absent) === 0 && dividesAt(lead, monomial, 0)) return divisors[i];
  }
  return undefined;
}

/**
 * The remainder of a sum, with coefficients of least absolute value. Under a strong basis it is the normal form.
 * `modulus` is 0, or an integer that the divisors generate. The first `kept` terms stay as they are.
 */
export function remainder(
  dividend: readonly Summand[],
  divisors: readonly Divisor[],
  modulus: bigint,
  kept = 0,
): IntegerPolynomial {
  const { ring } = dividend[0][2];
  const queue = new TermQueue(ring, ARITHMETIC);
  for (const [factor, shift, f] of dividend) queue.add(factor, shift, f.coefficients, f.exponents, 0);
  const coefficients: bigint[] = [];
  const exponents: number[] = [];
  const shift = new Int32Array(ring.size);
  for (let term = queue.pop(); term; term = queue.pop()) {
    let c = term.coefficient;
    if (coefficients.length >= kept) {
      if (modulus !== 0n) c = leastResidue(c, modulus);
      const divisor = c === 0n ? undefined : firstDivisor(divisors, term.exponents);
      if (divisor) {
        const { f, coefficient } = divisor;
        const rest = coefficient === 1n ? 0n : leastResidue(c, coefficient);
        if (rest !== c && f.length > 1) {
          const factor = (rest - c) / coefficient;
          for (let k = 0; k < ring.size; k++) shift[k] = term.exponents[k] - f.exponents[k];
          queue.add(factor, shift, f.coefficients, f.exponents, 1);
          spend(f.length * STEPS_PER_TERM * weightOf(c));
        }
        c = rest;
      }
    }
    if (c === 0n) continue;
    coefficients.push(c);
    for (let k = 0; k < ring.size; k++) exponents.push(term.exponents[k]);
  }
  spend((10 + coefficients.length) * STEPS_PER_TERM);
  return new Polynomial(ring, coefficients, new Int32Array(exponents));
}

const LONG = 1n << 256n;

const weightOf = (c: bigint): number => (c < LONG && c > -LONG ? 1 : 1 + (bitLength(c) / 512) ** 1.5);

/** The least d > 0 with d·f in the ideal of a strong basis, or 0 if there is none. */
export function additiveOrder(f: IntegerPolynomial, divisors: readonly Divisor[]): bigint {
  let order = 1n;
  for (let rest = remainder(whole(f), divisors, 0n); !rest.isZero(); ) {
    const divisor = firstDivisor(divisors, rest.leadingMonomial);
    if (!divisor) return 0n;
    const needed = divisor.coefficient / integerGcd(divisor.coefficient, rest.leadingCoefficient);
    order *= needed;
    rest = remainder(whole(rest.scale(needed)), divisors, 0n);
  }
  return order;
}
