// Lists of generators.
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

/** Generators of the power of an ideal. */
export function powerProducts<C>(
  ring: PolynomialRing<C>,
  given: readonly Polynomial<C>[],
  exponent: number,
): Polynomial<C>[] {
  const generators = distinct(given);
  if (generators.length <= 1 && exponent > 0) return [(generators[0] ?? ring.zero).pow(exponent)];
  if (generators.length === 2) {
    const [rising, falling] = generators.map((f) => {
      const powers = [ring.one];
      while (powers.length <= exponent) powers.push(powers[powers.length - 1].multiply(f));
      return powers;
    });
    return distinct(falling.map((g, k) => rising[exponent - k].multiply(g)));
  }
  let power = [ring.one];
  for (let k = 0; k < exponent; k++) power = distinct(products(power, generators));
  return power;
}

export function products<C>(a: readonly Polynomial<C>[], b: readonly Polynomial<C>[]): Polynomial<C>[] {
  return a.flatMap((f) => b.map((g) => f.multiply(g)));
}

/** Without zeros and repeats. */
export function distinct<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C>[] {
  const seen = new Map<number, Polynomial<C>[]>();
  return polynomials.filter((f) => {
    const hash = f.hash();
    const alike = seen.get(hash) ?? [];
    if (f.isZero() || alike.some((g) => g.equals(f))) return false;
    seen.set(hash, [...alike, f]);
    return true;
  });
}

export const termCount = (polynomials: readonly Polynomial<unknown>[]): number =>
  polynomials.reduce((count, f) => count + f.length, 0);
