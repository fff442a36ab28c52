// Rational numbers modulo a prime.
import type { PrimeField } from "./prime-field";
import type { Rational } from "./rationals";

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
