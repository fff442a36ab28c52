import { type Ideal, remembered } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { monomialRadical } from "../../monomial-ideal/decomposition";
import { flatIdeal } from "./flat";
import { radicalParts } from "./minimal-primes";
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
  // A power of f leads with a power of its leading monomial.
  if (ideal.leads().every((m) => m.every((exponent) => exponent <= 1))) return ideal;
  const over = flatIdeal(ideal);
  if (over) return over.restore(radical(over.flat));
  if (ideal.dimension() === 0) return zeroDimensionalRadical(ideal);
  return intersectOver(ideal, radicalParts(ideal));
});
