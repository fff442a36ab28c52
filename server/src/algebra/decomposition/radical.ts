import { type Ideal, remembered } from "../ideal/ideal";
import { intersectOver } from "../ideal/intersection";
import { isEvidentlyUnmixed } from "../ideal/invariants";
import { monomialRadical } from "../monomial-ideal/decomposition";
import { flatIdeal } from "./flat";
import { gradedMinimalPrimes } from "./minimal-primes";
import { zeroDimensionalRadical } from "./zero-dimensional";

export function radical<C>(ideal: Ideal<C>): Ideal<C> {
  return gradedRadical(ideal.graded).inRing(ideal.ring);
}

const gradedRadical = remembered(<C>(ideal: Ideal<C>): Ideal<C> => {
  if (ideal.isUnit()) return ideal;
  const { ring } = ideal;
  if (ideal.shape().every((f) => f.length === 1)) {
    return ideal.sibling(monomialRadical(ideal.leads()).map((m) => ring.term(ring.field.one, m)));
  }
  const over = flatIdeal(ideal);
  if (over) return over.restore(radical(over.flat));
  if (ideal.dimension() === 0) return zeroDimensionalRadical(ideal);
  const primes = gradedMinimalPrimes(ideal);
  // Without embedded primes, an ideal is radical once every component has multiplicity 1.
  const isReduced =
    isEvidentlyUnmixed(ideal) && primes.reduce((sum, prime) => sum + prime.degree(), 0n) === ideal.degree();
  return isReduced ? ideal : intersectOver(ideal, primes);
});
