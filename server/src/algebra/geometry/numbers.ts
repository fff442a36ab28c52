// Between rationals of any size, binary fixed point and doubles.
import { absolute, bitLength } from "../coefficients/integers";
import { QQ, type Rational, rational } from "../coefficients/rationals";

/** A real number, known to any accuracy: the rational returned is within 2^-bits of it. */
export type RealNumber = (bits: number) => Rational;

/** n / 2^bits, for bits of either sign. */
export function dyadic(n: bigint, bits: number): Rational {
  return bits <= 0 ? rational(n << BigInt(-bits)) : rational(n, 1n << BigInt(bits));
}

/** q·2^bits, cut to an integer. */
export function toFixedPoint({ numerator, denominator }: Rational, bits: number): bigint {
  return bits >= 0 ? (numerator << BigInt(bits)) / denominator : numerator / (denominator << BigInt(-bits));
}

export function log2(n: bigint): number {
  const small = Math.abs(Number(n));
  if (Number.isFinite(small)) return Math.log2(small);
  const excess = bitLength(n) - 64;
  return excess + Math.log2(Number(absolute(n) >> BigInt(excess)));
}

export const log2Size = (q: Rational): number => log2(q.numerator) - log2(q.denominator);

/** a / b as a double, also where a and b are too large for one. */
export function ratio(a: bigint, b: bigint): number {
  const [top, bottom] = [a, b].map((n) => Math.max(0, Math.ceil(log2(n)) - 64));
  return (Number(a >> BigInt(top)) / Number(b >> BigInt(bottom))) * 2 ** (top - bottom);
}

export const toDouble = (q: Rational): number => ratio(q.numerator, q.denominator);

/** The exact value of a finite double. */
export function fromDouble(x: number): Rational {
  let [scaled, bits] = [x, 0];
  for (; Number.isFinite(scaled) && !Number.isInteger(scaled); bits += 16) scaled *= 2 ** 16;
  return dyadic(BigInt(scaled), bits);
}

export function compareRationals(a: Rational, b: Rational): number {
  return Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));
}

export const midpoint = (a: Rational, b: Rational): Rational => QQ.multiply(QQ.add(a, b), rational(1n, 2n));
