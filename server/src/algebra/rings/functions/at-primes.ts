// Questions that are asked in the local ring of a prime.
import { isGenericallyCompleteIntersection as byFittingIdeals } from "../../decomposition/huneke/fitting";
import { partOfCodimension } from "../../decomposition/huneke/hull";
import { descendAll } from "../covered";
import { fieldIdeal } from "../over-field";
import type { Polynomial, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { plus } from "./arithmetic";
import { codimension } from "./invariants";
import { isPrime } from "./predicates";
import { associatedPrimes, componentsWhere, contractedFrom } from "./primes";

/** Whether `inner` lies in `outer` once everything outside the prime is inverted. */
export const isSubsetAt = (P: RingIdeal, inner: RingIdeal, outer: RingIdeal): boolean =>
  !P.includes(outer.quotient(inner));

/** Candidates that generate (J + all of them)/J at the prime, as few as possible (Nakayama). */
export function generatorsAt(P: RingIdeal, candidates: readonly Polynomial[], J: RingIdeal): readonly Polynomial[] {
  return candidates.toReversed().reduce((kept, f) => {
    const others = kept.toSpliced(kept.lastIndexOf(f), 1);
    return isSubsetAt(P, P.kind.ideal([f]), plus(J, others)) ? others : kept;
  }, candidates);
}

/** Whether a prime lies in one that contains J and has its dimension (Huneke, section 7, question C). */
export function survivesAt(J: RingIdeal): (prime: RingIdeal) => boolean {
  const largest = J.minimalPrimes().filter((P) => P.dimension() === J.dimension());
  return (prime) => largest.some((P) => P.includes(prime));
}

/** The intersection of the components whose primes survive. For a prime P that is I·R_P ∩ R. */
export const localize = (I: RingIdeal, J: RingIdeal): RingIdeal =>
  isPrime(J) ? contractedFrom(I, J) : componentsWhere(I, survivesAt(J));

export const associatedPrimesOfCodimension = withShortcut(
  (I: RingIdeal, codim: number) => associatedPrimes(I).filter((prime) => codimension(prime) === codim),
  // Ext finds them in K[x] without the other components (Huneke, algorithm 9.3), and localizing keeps heights.
  (I, codim) => {
    const cover = I.kind.modulus.length === 0 ? plainOf(I.cover) : undefined;
    return cover && descendAll(I.kind, fieldIdeal(partOfCodimension(cover, codim).inRing(cover.ring)).minimalPrimes());
  },
);

/** At each minimal prime a regular sequence generates the ideal, and then any minimal generators are one. */
export const isGenericallyCompleteIntersection = withShortcut(
  (I: RingIdeal): boolean =>
    I.minimalPrimes().every((P) =>
      generatorsAt(P, I.generators, I.kind.zero).every((f, i, sequence) => {
        const before = I.kind.ideal(sequence.slice(0, i));
        return isSubsetAt(P, before.quotient(I.kind.ideal([f])), before);
      }),
    ),
  // In K[x] the Fitting ideals decide it without the primes (Huneke, proposition 8.2).
  (I) => {
    const own = plainOf(I);
    return own && byFittingIdeals(own);
  },
);
