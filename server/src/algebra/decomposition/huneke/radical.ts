// Radicals by ideal quotients alone, with no projection and no factoring (Huneke, sections 8 and 10).
import type { Ideal } from "../../ideal/ideal";
import { intersect } from "../../ideal/intersection";
import { quotientBy } from "../../ideal/quotient";
import { fittingStep, type Presented, presented } from "./fitting";
import { isolatedParts } from "./hull";
import { colonBySocle, isTame, jacobianStep } from "./jacobian";
import { completeIntersectionIn } from "./regular-sequence";

export const radicalByJacobian = <C>(ideal: Ideal<C>): Ideal<C> => partByPart(ideal, byJacobian);

export const radicalByFitting = <C>(ideal: Ideal<C>): Ideal<C> =>
  partByPart(ideal, (part) => byPresentation(part, () => true));

/** The end of section 10: in each round, the presentation serves if it has fewer columns than the Jacobian matrix. */
export const radicalByBoth = <C>(ideal: Ideal<C>): Ideal<C> =>
  partByPart(ideal, (part) => byPresentation(part, ({ relations }) => relations.columnCount < ideal.ring.size));

/** Algorithm 8.3: √K : (√K : I), for a complete intersection K in I of the same codimension. */
export function equidimensionalRadicalByLinkage<C>(ideal: Ideal<C>): Ideal<C> {
  if (ideal.isUnit()) return ideal;
  const radical = byPresentation(completeIntersectionIn(ideal.graded), () => true);
  return quotientBy(radical, quotientBy(radical, ideal.graded)).inRing(ideal.ring);
}

function partByPart<C>(ideal: Ideal<C>, unmixedRadical: (part: Ideal<C>) => Ideal<C>): Ideal<C> {
  return intersect(ideal.ring, [...isolatedParts(ideal)].map(unmixedRadical));
}

/** Algorithm 10.2. */
function byJacobian<C>(unmixed: Ideal<C>): Ideal<C> {
  for (let ideal = unmixed; ; ) {
    const larger = jacobianStep(ideal);
    if (larger === ideal) return ideal;
    ideal = larger;
  }
}

/** Theorem 10.3 until the ideal is generically a complete intersection, and then theorem 8.1. */
function byPresentation<C>(unmixed: Ideal<C>, serves: (presentation: Presented<C>) => boolean): Ideal<C> {
  for (let ideal = unmixed; ; ) {
    const presentation = presented(ideal);
    const usesFitting = serves(presentation);
    let larger = usesFitting ? fittingStep(presentation) : jacobianStep(ideal, presentation.generators);
    if (usesFitting && larger === ideal) {
      larger = colonBySocle(ideal, presentation.generators);
      if (isTame(ideal)) return larger;
    }
    if (larger === ideal) return ideal;
    ideal = larger;
  }
}
