import type { Ideal } from "../ideal/ideal";
import { quotientBy } from "../ideal/quotient";
import type { Component } from "./component";
import { gradedMinimalPrimes } from "./minimal-primes";
import { primaryHull, reduced, type Thickening, thicken } from "./thickening";

/** The components of one dimension that Q = `above` still lacks, given that Q/I has that dimension and multiplicity. */
export function embeddedComponents<C>(
  ideal: Ideal<C>,
  above: Ideal<C>,
  dimension: number,
  multiplicity: bigint,
): Component<C>[] {
  const primes = gradedMinimalPrimes(quotientBy(ideal, above)).filter((prime) => prime.dimension() === dimension);
  // The multiplicity of Q/(Q ∩ J) = (Q + J)/J. The components are complete when these add up to that of Q/I.
  const captured = ({ ideal: candidate }: Thickening<C>): bigint => {
    const both = candidate.plus(above);
    return candidate.degree() - (both.dimension() === dimension ? both.degree() : 0n);
  };
  const searches = primes.map((prime) => ({ latest: reduced(prime), best: reduced(prime), captured: 0n }));
  for (let missing = multiplicity, turn = 0; missing > 0n; turn++) {
    const search = searches[turn % searches.length];
    search.latest = thicken(ideal, search.latest);
    const gain = captured(search.latest) - search.captured;
    if (gain === 0n) continue;
    [search.best, search.captured, missing] = [search.latest, search.captured + gain, missing - gain];
  }
  return searches.map(({ best }) => ({ primary: primaryHull(best), prime: best.prime, embedded: true }));
}
