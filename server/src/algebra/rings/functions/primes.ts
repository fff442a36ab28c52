// The primes and components of an ideal, and intersections of some of them.
import { equidimensionalHull as topComponents } from "../../decomposition/components/hull";
import { topPrimes } from "../../decomposition/search/minimal-primes";
import { radical as plainRadical } from "../../decomposition/search/radical";
import { intersect as plainIntersect } from "../../ideal/intersection";
import { fieldIdeal } from "../over-field";
import type { Component, RingIdeal } from "../ring-kind";
import { intrinsicIdeal, plainOf, withShortcut } from "../shortcut";
import { intersect } from "./arithmetic";

export const decompose = (I: RingIdeal): readonly Component[] => I.components();

export const minimalPrimes = (I: RingIdeal): readonly RingIdeal[] => I.minimalPrimes();

export const associatedPrimes = (I: RingIdeal): RingIdeal[] => I.components().map(({ prime }) => prime);

export const embeddedPrimes = (I: RingIdeal): RingIdeal[] =>
  I.components().flatMap(({ prime, embedded }) => (embedded ? [prime] : []));

export const radical = withShortcut(
  (I: RingIdeal) => intersect(I.ring, I.minimalPrimes()),
  // Radicals commute with localizing, and K[x] often has one without its primes.
  (I) => {
    const cover = plainOf(I.cover);
    return cover && I.kind.descend(fieldIdeal(plainRadical(cover)));
  },
);

/** The intersection of the components whose primes pass the test. */
export function componentsWhere(I: RingIdeal, isKept: (prime: RingIdeal) => boolean): RingIdeal {
  const kept = I.components().flatMap(({ primary, prime }) => (isKept(prime) ? [primary] : []));
  return intersect(I.ring, kept);
}

export const equidimensionalHull = withShortcut(
  (I: RingIdeal) => componentsWhere(I, (prime) => prime.dimension() === I.dimension()),
  intrinsicIdeal(topComponents),
);

export const equidimensionalRadical = withShortcut(
  (I: RingIdeal) =>
    intersect(
      I.ring,
      I.minimalPrimes().filter((prime) => prime.dimension() === I.dimension()),
    ),
  intrinsicIdeal((plain) => plainIntersect(plain.ring, plain.isUnit() ? [] : topPrimes(plain.graded))),
);

/** Unmixed ideals of falling dimensions that intersect to I. */
export function equidimensionalParts(I: RingIdeal): RingIdeal[] {
  const dimensions = new Set(associatedPrimes(I).map((prime) => prime.dimension()));
  return [...dimensions].sort((a, b) => b - a).map((d) => componentsWhere(I, (prime) => prime.dimension() === d));
}

/** I·R_P ∩ R, for an ideal P that is known to be prime. */
export const contractedFrom = (I: RingIdeal, P: RingIdeal): RingIdeal =>
  P.includes(I) ? componentsWhere(I, (prime) => P.includes(prime)) : intersect(I.ring, []);

/** The pairs of positions at which one prime lies inside another, with none of the others between them. */
export function containments(components: readonly Component[]): [inner: number, outer: number][] {
  const below = components.map(({ prime: outer, embedded }) =>
    components.flatMap(({ prime }, i) =>
      embedded && prime.dimension() > outer.dimension() && outer.includes(prime) ? i : [],
    ),
  );
  return below.flatMap((inside, outer) => {
    const indirect = new Set(inside.flatMap((between) => below[between]));
    return inside.filter((inner) => !indirect.has(inner)).map((inner): [number, number] => [inner, outer]);
  });
}
