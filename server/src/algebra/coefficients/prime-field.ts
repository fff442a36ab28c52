import { UndefinedError } from "../errors";
import type { Random } from "../random";
import type { Field } from "./field";

/** GF(p) for a prime p below 2^31. Elements are the integers in [0, p). */
export class PrimeField implements Field<number> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero = 0;
  readonly one = 1;

  constructor(readonly p: number) {
    this.name = `GF(${p})`;
    this.characteristic = BigInt(p);
  }

  fromInteger(n: bigint): number {
    const remainder = Number(n % this.characteristic);
    return remainder < 0 ? remainder + this.p : remainder;
  }

  add(a: number, b: number): number {
    const difference = a - this.p + b;
    return difference < 0 ? difference + this.p : difference;
  }

  subtract(a: number, b: number): number {
    return a < b ? a - b + this.p : a - b;
  }

  negate(a: number): number {
    return a === 0 ? 0 : this.p - a;
  }

  multiply(a: number, b: number): number {
    return multiplyMod(a, b, this.p);
  }

  inverse(a: number): number {
    if (a === 0) throw new UndefinedError(`division by zero in ${this.name}`);
    let r0 = this.p;
    let r1 = a;
    let s0 = 0;
    let s1 = 1;
    while (r1 > 1) {
      const quotient = (r0 / r1) | 0;
      const r = r0 - quotient * r1;
      const s = s0 - quotient * s1;
      r0 = r1;
      r1 = r;
      s0 = s1;
      s1 = s;
    }
    return s1 < 0 ? s1 + this.p : s1;
  }

  isZero(a: number): boolean {
    return a === 0;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  hash(a: number): number {
    return a;
  }

  format(a: number): string {
    return String(2 * a > this.p ? a - this.p : a);
  }
}

/** a·b mod m, for a, b < m < 2^31. The rounded quotient leaves a remainder that fits 32 bits. */
export function multiplyMod(a: number, b: number, m: number): number {
  const quotient = ((a * b) / m + 0.5) | 0;
  const remainder = (Math.imul(a, b) - Math.imul(quotient, m)) | 0;
  return remainder < 0 ? remainder + m : remainder;
}

/** For n below 2^31, where Miller–Rabin to the bases 2, 7 and 61 is exact (Jaeschke). */
export function isSmallPrime(n: number): boolean {
  if (n < 2) return false;
  for (const divisor of [2, 3, 5, 7, 11, 13, 61]) if (n % divisor === 0) return n === divisor;
  return [2, 7, 61].every((base) => isStrongProbablePrime(n, base % n));
}

function isStrongProbablePrime(n: number, base: number): boolean {
  const twos = 31 - Math.clz32((n - 1) & (1 - n));
  let x = 1;
  for (let square = base, rest = (n - 1) >> twos; rest > 0; rest >>= 1) {
    if (rest & 1) x = multiplyMod(x, square, n);
    square = multiplyMod(square, square, n);
  }
  if (x === 1) return true;
  for (let i = 0; i < twos; i++, x = multiplyMod(x, x, n)) if (x === n - 1) return true;
  return false;
}

/** A uniformly random prime of exactly `bits` bits, for 3 to 31 bits. */
export function randomPrime(random: Random, bits: number): number {
  for (;;) {
    const candidate = (2 ** (bits - 1) + random.below(2 ** (bits - 1))) | 1;
    if (isSmallPrime(candidate)) return candidate;
  }
}
