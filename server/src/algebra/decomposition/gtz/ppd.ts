// Algorithm PPD-0 of Gianni, Trager and Zacharias over a field (corollary 8.4), and its zero-dimensional cases.
import { HypothesisError } from "../../errors";
import type { Ideal } from "../../ideal/ideal";
import { intersect, intersectAll } from "../../ideal/intersection";
import { isSubset } from "../../ideal/membership";
import { sameLeads } from "../../ideal/saturation";
import { type Component, componentsIn } from "../components/component";
import { irredundant } from "../components/irredundant";
import type { Finite, Primary } from "./finite";
import { reduceToDimensionZero, remainder, throughDimensions } from "./reduction";
import { zpd } from "./zpd";
import { zpdf } from "./zpdf";

type ZeroDimensional = <C>(finite: Finite<C>) => Primary<C>[];

/** Step 1. Where there is no general position, section 7 reverts to ZPD. */
export const zpdfOrZpd: ZeroDimensional = (finite) => zpdf(finite, zpd);

export const decomposeByGtz = <C>(ideal: Ideal<C>): Component<C>[] => ppd(ideal, zpdfOrZpd);

/** For a zero-dimensional ideal. */
export const decomposeByZpd = <C>(ideal: Ideal<C>): Component<C>[] => ppd(ideal, zpd);

/** For a zero-dimensional ideal. */
export const decomposeByZpdf = <C>(ideal: Ideal<C>): Component<C>[] =>
  ppd(ideal, (finite) =>
    zpdf(finite, () => {
      throw new HypothesisError(
        `the strategy zpdf needs characteristic 0, or a field large enough for general position, and ${ideal.ring.field.name} gave no linear form that separates the points; the strategy zpd needs none`,
      );
    }),
  );

function ppd<C>(ideal: Ideal<C>, decomposeFinite: ZeroDimensional): Component<C>[] {
  const { graded } = ideal;
  const found: Primary<C>[] = [];
  let meet: Ideal<C> | undefined;
  throughDimensions(graded, (piece) => {
    // An ideal that contains the intersection so far has only redundant components.
    if (meet && isSubset(meet, piece)) return [];
    const { finite, removals } = reduceToDimensionZero(piece);
    if (!meet || !isSubset(meet, finite.ideal)) {
      found.push(...decomposeFinite(finite));
      meet = meet ? intersectAll([meet, finite.ideal]) : finite.ideal;
    }
    return sameLeads(meet.shape(), graded.shape()) ? [] : removals.map(remainder);
  });
  return componentsIn(ideal, irredundant(found.map(({ prime, primary }) => ({ prime, primary: primary().ideal }))));
}

/** The contractions of the largest dimension intersect to the hull, and need not be decomposed. */
export function hullByGtz<C>(ideal: Ideal<C>): Ideal<C> {
  const contractions: Ideal<C>[] = [];
  throughDimensions(ideal, (piece) => {
    if (piece.dimension() < ideal.dimension()) return [];
    const { finite, removals } = reduceToDimensionZero(piece);
    contractions.push(finite.ideal);
    return removals.filter(({ before, after }) => after.degree() < before.degree()).map(remainder);
  });
  return intersect(ideal.ring, contractions);
}
