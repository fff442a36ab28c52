// Rational numbers from their residues: Chinese remaindering, then maximal-quotient reconstruction (Monagan).
import { absolute, euclidUntil, integerGcd } from "./integers";
import type { PrimeField } from "./prime-field";
import type { Rational } from "./rationals";

/**
 * A fraction n/d is accepted only if |n|·d is this much smaller than the modulus.
 * A residue of something larger passes by chance about once in 2^48 steps of Euclid's algorithm.
 */
const MARGIN = 1n << 48n;
/** Two 31-bit primes leave the margin for integers up to this. */
const SMALL = 4096;

const smallIntegers = new Map<number, Rational>();

/** Undefined if the prime divides a numerator or a denominator. */
export function reduceRationals(values: readonly Rational[], field: PrimeField): number[] | undefined {
  const residues: number[] = [];
  let [last, inverse] = [1n, 1];
  for (const { numerator, denominator } of values) {
    if (denominator !== last && denominator !== 1n) {
      const residue = field.fromInteger(denominator);
      if (residue === 0) return undefined;
      [last, inverse] = [denominator, field.inverse(residue)];
    }
    const residue = field.fromInteger(numerator);
    if (residue === 0) return undefined;
    residues.push(denominator === 1n ? residue : field.multiply(residue, inverse));
  }
  return residues;
}

export class Reconstruction {
  private readonly modulus: bigint;
  /** The modulus over each prime, and that cofactor's inverse modulo the prime. */
  private readonly cofactors: bigint[];
  private readonly inverses: number[];
  private lastDenominator = 1n;

  /** For two or more distinct 31-bit primes. */
  constructor(private readonly fields: readonly PrimeField[]) {
    this.modulus = fields.reduce((product, field) => product * field.characteristic, 1n);
    this.cofactors = fields.map((field) => this.modulus / field.characteristic);
    this.inverses = fields.map((field, i) => field.inverse(field.fromInteger(this.cofactors[i])));
  }

  /**
   * The numbers whose residues modulo prime i are `residues[i]`, or undefined if more primes are needed.
   * They are expected to share most of a denominator, which is found once, and often the last list's nearly is it.
   */
  lift(residues: readonly (readonly number[])[]): Rational[] | undefined {
    return (this.lastDenominator > 1n && this.liftOver(this.lastDenominator, residues)) || this.liftOver(1n, residues);
  }

  private liftOver(guess: bigint, residues: readonly (readonly number[])[]): Rational[] | undefined {
    const { fields, modulus, cofactors } = this;
    const values = new Array<Rational>(residues[0].length);
    let denominator = guess;
    let scales = this.inverses.map((inverse, i) => fields[i].multiply(inverse, fields[i].fromInteger(guess)));
    for (let t = values.length - 1; t >= 0; t--) {
      const small = this.smallInteger(residues, t);
      if (small) {
        values[t] = small;
        continue;
      }
      let sum = 0n;
      for (let i = 0; i < fields.length; i++)
        sum += BigInt(fields[i].multiply(residues[i][t], scales[i])) * cofactors[i];
      const fraction = this.fraction(sum % modulus);
      if (!fraction) return undefined;
      if (fraction.denominator !== 1n) {
        denominator *= fraction.denominator;
        scales = scales.map((scale, i) => fields[i].multiply(scale, fields[i].fromInteger(fraction.denominator)));
        // Only a wrong residue puts its prime in a denominator; the others still determine the numbers.
        if (scales.includes(0)) return this.liftWithout(scales.indexOf(0), residues);
      }
      values[t] = { numerator: fraction.numerator, denominator };
    }
    const lowest = inLowestTerms(values, denominator);
    this.lastDenominator = 1n;
    for (const value of lowest) if (value.denominator > this.lastDenominator) this.lastDenominator = value.denominator;
    return lowest;
  }

  private liftWithout(bad: number, residues: readonly (readonly number[])[]): Rational[] | undefined {
    if (this.fields.length <= 2) return undefined;
    return new Reconstruction(this.fields.toSpliced(bad, 1)).lift(residues.toSpliced(bad, 1));
  }

  private smallInteger(residues: readonly (readonly number[])[], t: number): Rational | undefined {
    const n = residues[0][t] <= SMALL ? residues[0][t] : residues[0][t] - this.fields[0].p;
    if (n < -SMALL) return undefined;
    for (let i = 1; i < residues.length; i++)
      if (residues[i][t] !== (n < 0 ? n + this.fields[i].p : n)) return undefined;
    if (!smallIntegers.has(n)) smallIntegers.set(n, { numerator: BigInt(n), denominator: 1n });
    return smallIntegers.get(n);
  }

  private fraction(residue: bigint): Rational | undefined {
    const { modulus } = this;
    const balanced = residue > modulus >> 1n ? residue - modulus : residue;
    if (absolute(balanced) * MARGIN < modulus) return { numerator: balanced, denominator: 1n };
    const { r1, cofactors = [0n, 0n] } = euclidUntil({ r0: modulus, r1: residue, cofactors: [0n, 1n] }, 0n, MARGIN);
    if (r1 === 0n) return undefined;
    return { numerator: cofactors[1] < 0n ? -r1 : r1, denominator: absolute(cofactors[1]) };
  }
}

/** Every denominator divides `common`. One gcd with the product of the numerators bounds all the others. */
function inLowestTerms(values: Rational[], common: bigint): Rational[] {
  if (common === 1n) return values;
  let product = 1n;
  for (const { numerator, denominator } of values) if (denominator !== 1n) product = (product * numerator) % common;
  const shared = integerGcd(product, common);
  return values.map((value) => {
    if (value.denominator === 1n) return value;
    const bound = integerGcd(value.numerator, shared);
    const divisor = value.denominator === common ? bound : integerGcd(value.denominator, bound);
    return divisor === 1n ? value : { numerator: value.numerator / divisor, denominator: value.denominator / divisor };
  });
}
