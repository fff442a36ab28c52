import { UndefinedError } from "../errors";
import type { Polynomial } from "../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import { Ideal } from "./ideal";

export function sum<C>(a: Ideal<C>, b: Ideal<C>): Ideal<C> {
  return Ideal.of(a.ring, [...a.generators, ...b.generators]);
}

export function product<C>(a: Ideal<C>, b: Ideal<C>): Ideal<C> {
  return Ideal.of(a.ring, distinct(products(a.generators, b.generators)));
}

export function idealPower<C>(ideal: Ideal<C>, exponent: number): Ideal<C> {
  const generators = distinct(ideal.generators);
  if (generators.length <= 1 && exponent > 0)
    return Ideal.of(ideal.ring, [(generators[0] ?? ideal.ring.zero).pow(exponent)]);
  if (generators.length === 2) {
    const [rising, falling] = generators.map((f) => {
      const powers = [ideal.ring.one];
      while (powers.length <= exponent) powers.push(powers[powers.length - 1].multiply(f));
      return powers;
    });
    return Ideal.of(ideal.ring, distinct(falling.map((g, k) => rising[exponent - k].multiply(g))));
  }
  let power = [ideal.ring.one];
  for (let k = 0; k < exponent; k++) power = distinct(products(power, generators));
  return Ideal.of(ideal.ring, power);
}

/** The ideal of all homogenized elements, which a homogenized grevlex basis generates. */
export function homogenize<C>(ideal: Ideal<C>, variable: number): Ideal<C> {
  const basis = ideal.graded.basis();
  if (basis.some((f) => f.degreeIn(variable) > 0)) {
    throw new UndefinedError(
      `the ideal involves ${ideal.ring.names[variable]}, so it needs another variable to homogenize`,
    );
  }
  const generators = basis.map((f) => homogenizePolynomial(moveTo(ideal.ring, f), variable));
  return Ideal.of(ideal.ring, generators);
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
