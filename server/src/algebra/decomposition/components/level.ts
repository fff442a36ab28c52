// The primary components of one dimension, given their primes.
import { UnableError } from "../../errors";
import type { Ideal } from "../../ideal/ideal";
import type { Component } from "./component";
import { primaryHull, reduced, type Thickening, thicken } from "./thickening";

interface Candidate<C> {
  readonly embedded: boolean;
  latest: Thickening<C>;
  /** The first thickening that captured as much as the latest. */
  best: Thickening<C>;
  captured: bigint;
  isFinal: boolean;
}

/**
 * Q = `above` is the intersection of the components of higher dimension, and Q/I has the given multiplicity.
 * A primary ideal J over I captures the multiplicity of Q/(Q ∩ J) = (Q + J)/J. Each prime is thickened until what
 * they capture adds up to the whole, for then Q/I embeds in the sum of the R/J at every one of these primes.
 */
export function componentsOfLevel<C>(
  ideal: Ideal<C>,
  above: Ideal<C> | undefined,
  primes: readonly Omit<Component<C>, "primary">[],
  multiplicity: bigint,
): Component<C>[] {
  if (!above && primes.length === 1)
    return [{ ...primes[0], primary: primaryHull({ ...reduced(primes[0].prime), ideal }) }];
  const candidates = primes.map(({ prime, embedded }): Candidate<C> => {
    const start = reduced(prime);
    return { embedded, latest: start, best: start, captured: embedded ? 0n : prime.degree(), isFinal: false };
  });
  let missing = candidates.reduce((rest, { captured }) => rest - captured, multiplicity);

  const improve = (candidate: Candidate<C>): boolean => {
    candidate.latest = thicken(ideal, candidate.latest);
    const thick = candidate.latest.ideal;
    const both = above && candidate.embedded ? thick.plus(above) : undefined;
    const gain = thick.degree() - (both?.dimension() === thick.dimension() ? both.degree() : 0n) - candidate.captured;
    if (gain > 0n) candidate.best = candidate.latest;
    // An isolated component that two exponents agree on is the same for all larger ones (Nakayama).
    else candidate.isFinal = !candidate.embedded;
    candidate.captured += gain;
    missing -= gain;
    return gain > 0n;
  };
  const mayGain = ({ isFinal, latest }: Candidate<C>): boolean => !isFinal && missing >= latest.prime.degree();

  for (const candidate of candidates) while (candidate.captured === 0n) improve(candidate);
  while (missing !== 0n) {
    if (!candidates.some(mayGain)) throw new UnableError("the components found do not account for the whole ideal");
    for (const candidate of candidates) while (mayGain(candidate) && improve(candidate));
  }
  return candidates.map(({ best, embedded }) => ({ primary: primaryHull(best), prime: best.prime, embedded }));
}
