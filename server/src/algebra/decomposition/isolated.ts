import type { Ideal } from "../ideal/ideal";
import type { Component } from "./component";
import { primaryHull, reduced, thicken } from "./thickening";

/** The components of minimal primes of one dimension, whose degrees add up to at most `multiplicity`. */
export function isolatedComponents<C>(
  ideal: Ideal<C>,
  primes: readonly Ideal<C>[],
  multiplicity: bigint,
  isOnly: boolean,
): Component<C>[] {
  let missing = primes.reduce((rest, prime) => rest - prime.degree(), multiplicity);
  return primes.map((prime) => {
    if (missing < prime.degree()) return { primary: prime, prime, embedded: false };
    if (isOnly) return { primary: primaryHull({ prime, exponent: 0, ideal }), prime, embedded: false };
    let current = reduced(prime);
    while (missing >= prime.degree()) {
      const next = thicken(ideal, current);
      const gain = next.ideal.degree() - current.ideal.degree();
      // Equal for two exponents means equal for all larger ones (Nakayama).
      if (gain === 0n) break;
      [current, missing] = [next, missing - gain];
    }
    return { primary: primaryHull(current), prime, embedded: false };
  });
}
