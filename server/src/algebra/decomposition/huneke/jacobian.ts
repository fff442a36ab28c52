// The Jacobian methods of Eisenbud, Huneke and Vasconcelos (Huneke, sections 5, 8 and 10), on unmixed ideals.

import { HypothesisError } from "../../errors";
import { minimalGenerators } from "../../ideal/generators";
import type { Ideal } from "../../ideal/ideal";
import { intersectAll } from "../../ideal/intersection";
import { codimension } from "../../ideal/invariants";
import { quotientBy } from "../../ideal/quotient";
import { sameLeads, saturate } from "../../ideal/saturation";
import { jacobian } from "../../linear/jacobian";
import { asGenerated } from "../../polynomial/generated-field";
import type { Polynomial } from "../../polynomial/polynomial";
import { directHull } from "./hull";
import { colonByFirstMinors, colonByMinorsOfSize } from "./minors";

/**
 * One round of algorithm 10.2: I : J_a(I), for the largest a ≥ dim I with dim J_a(I) = dim I. It is larger than I and
 * has the same radical (theorem 10.1). If there is no such a, then I is radical, and is returned.
 */
export function jacobianStep<C>(
  ideal: Ideal<C>,
  generators: readonly Polynomial<C>[] = minimalGenerators(ideal),
): Ideal<C> {
  return withSameRadical(ideal, colonByFirstMinors(ideal, jacobian(ideal.ring, generators), codimension(ideal)));
}

/** Theorem 8.1: I : J_d(I) is the radical of a generic complete intersection, since the minors span its socles. */
export function colonBySocle<C>(ideal: Ideal<C>, generators: readonly Polynomial<C>[]): Ideal<C> {
  return withSameRadical(ideal, colonByMinorsOfSize(ideal, jacobian(ideal.ring, generators), codimension(ideal)));
}

/** Whether the hypotheses of theorems 8.1 and 10.1 are sure to hold. The degree bounds every index of nilpotency. */
export function isTame<C>(ideal: Ideal<C>): boolean {
  const p = ideal.ring.field.characteristic;
  return p === 0n || p > ideal.degree();
}

/** In small characteristic a step may lose a prime. One that does not is right all the same. */
function withSameRadical<C>(ideal: Ideal<C>, colon: Ideal<C>): Ideal<C> {
  if (sameLeads(colon.shape(), ideal.shape())) return ideal;
  if (isTame(ideal) || saturate(ideal, colon).isUnit()) return colon;
  throw new HypothesisError(
    `the Jacobian's minors need characteristic 0, or one above the multiplicity of every component, and in characteristic ${ideal.ring.field.characteristic} they lose a component of this ideal; the strategy gtz has no such hypothesis`,
  );
}

/**
 * Proposition 5.1: an unmixed ideal is radical if its Jacobian ideal contains a non-zero-divisor, in any characteristic.
 * Any other is radical if it is the intersection of its hull and the rest, and both of these are.
 */
export function isRadicalByJacobian<C>({ graded }: Ideal<C>): boolean {
  if (graded.isUnit()) return true;
  const hull = directHull(graded);
  const colon = colonByFirstMinors(hull, jacobian(hull.ring, minimalGenerators(hull)), codimension(hull));
  if (!sameLeads(colon.shape(), hull.shape())) {
    const { field } = hull.ring;
    if (isTame(hull) || !asGenerated(field)?.parameterCount) return false;
    throw new HypothesisError(`the Jacobian test needs a perfect field, and ${field.name} is not one`);
  }
  if (hull === graded) return true;
  const rest = quotientBy(graded, hull);
  return sameLeads(intersectAll([hull, rest]).shape(), graded.shape()) && isRadicalByJacobian(rest);
}
