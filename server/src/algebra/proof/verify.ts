// Checks a decomposition in K[x] against its definition, from the generators alone and in exact arithmetic.
import type { Component } from "../decomposition/components/component";
import { contract, extend } from "../decomposition/search/extension";
import { degreeIn } from "../decomposition/search/function-field";
import { products } from "../ideal/arithmetic";
import type { Ideal } from "../ideal/ideal";
import { intersectAll } from "../ideal/intersection";
import { isSubset } from "../ideal/membership";
import { quotientBy } from "../ideal/quotient";
import { sameLeads, saturateBy } from "../ideal/saturation";
import { type Definition, type Verification, verdict, type Witness } from "./definition";
import { exactIdeal } from "./exact";
import { decidePrime } from "./prime";

export type { Definition, Verification };

export function verify<C>(
  ideal: Ideal<C>,
  claimed: readonly Component<C>[],
  definition: Definition = "primary",
): Verification {
  const { ring } = ideal.graded;
  const copies = new Map<Ideal<C>, Ideal<C>>();
  const exact = (source: Ideal<C>): Ideal<C> => {
    const copy = copies.get(source) ?? exactIdeal(ring, source.generators);
    copies.set(source, copy);
    return copy;
  };
  const components = claimed.map(({ primary, prime, embedded }) => ({
    primary: exact(primary),
    prime: exact(prime),
    embedded,
  }));
  return verdict(overField<C>(), exact(ideal), components, definition);
}

const overField = <C>(): Witness<Ideal<C>> => ({
  includes: (outer, inner) => inner.dimension() >= outer.dimension() && isSubset(inner, outer),
  intersect: intersectAll,
  isIntersection: (ideal, ideals) =>
    ideals.length === 0
      ? ideal.isUnit()
      : ideals.every((part) => isSubset(ideal, part)) && sameLeads(intersectAll(ideals).shape(), ideal.shape()),
  hasRadical: ({ primary, prime }) =>
    !prime.isUnit() &&
    (primary === prime || (isSubset(primary, prime) && prime.generators.every((f) => saturateBy(primary, f).isUnit()))),
  isPrime: decidePrime,
  // An ideal that is the contraction of its extension to K(u)[x] has no associated prime of lower dimension.
  isPrimary: ({ primary, prime }) =>
    prime.dimension() === 0 ||
    sameLeads(primary.shape(), prime.shape()) ||
    contract(extend(primary)).removals.length === 0,
  // The socle (Q : P)/Q is a line over the residue field (Fortuna, Gianni, Trager, corollary 3.5).
  isIrreducible: ({ primary, prime }) =>
    primary.degree() - degreeIn(prime.dimension(), quotientBy(primary, prime)) === prime.degree(),
  thicken: (ideal, prime, thick) => ideal.plus(products(prime.basis(), thick.basis())),
  isHull: ({ primary }, inner) => inner.degree() === primary.degree(),
});
