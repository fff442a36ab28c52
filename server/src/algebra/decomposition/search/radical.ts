import { squarefreeDecomposition } from "../../factor/squarefree";
import { distinct } from "../../ideal/arithmetic";
import { type Ideal, remembered } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { monomialRadical } from "../../monomial-ideal/decomposition";
import { independentBlocks } from "../../polynomial/blocks";
import { flatteningOf } from "../../polynomial/generated-field";
import { flatIdeal } from "./flat";
import { radicalParts } from "./minimal-primes";
import { zeroDimensionalRadical } from "./zero-dimensional";

export function radical<C>(ideal: Ideal<C>): Ideal<C> {
  return gradedRadical(ideal.graded).inRing(ideal.ring);
}

const gradedRadical = remembered(<C>(ideal: Ideal<C>): Ideal<C> => {
  const squarefree = withSquarefreeGenerators(ideal);
  if (squarefree) return gradedRadical(squarefree).plus([]);
  if (ideal.isUnit()) return ideal;
  const { ring } = ideal;
  if (ideal.shape().every((f) => f.length === 1)) {
    return ideal.sibling(monomialRadical(ideal.leads()).map((m) => ring.term(ring.field.one, m)));
  }
  // A power of f leads with a power of its leading monomial.
  if (ideal.leads().every((m) => m.every((exponent) => exponent <= 1))) return ideal;
  const over = flatIdeal(ideal);
  if (over) return over.restore(radical(over.flat));
  // Over a perfect field a tensor product of reduced algebras is reduced.
  const blocks = independentBlocks(ideal.givenGenerators ?? []).filter((block) => block.some((f) => f.degree() > 1));
  if (blocks.length > 1) return blocks.reduce((sum, block) => sum.plus(gradedRadical(ideal.sibling(block))), ideal);
  if (ideal.dimension() === 0) return zeroDimensionalRadical(ideal);
  return intersectOver(ideal, radicalParts(ideal));
});

/** An ideal with the same radical and a far easier basis, if some generator has a repeated factor. */
function withSquarefreeGenerators<C>(ideal: Ideal<C>): Ideal<C> | undefined {
  const given = flatteningOf(ideal.ring) ? [] : distinct(ideal.givenGenerators ?? []);
  const parts = given.map((f) => {
    if (f.length === 1 || f.leadingMonomial.every((exponent) => exponent <= 1)) return f;
    const { factors } = squarefreeDecomposition(f);
    return factors.every(({ multiplicity }) => multiplicity === 1)
      ? f
      : f.ring.product(factors.map(({ factor }) => factor));
  });
  return parts.some((f, i) => f !== given[i]) ? ideal.sibling(parts) : undefined;
}
