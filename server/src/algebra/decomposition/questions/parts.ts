// Intersections of some of the components: questions A, C and D of Huneke's section 7.
import { HypothesisError } from "../../errors";
import type { Ideal } from "../../ideal/ideal";
import { intersect } from "../../ideal/intersection";
import { isSubset } from "../../ideal/membership";
import { gradedComponents } from "../components/decompose";
import { partOfCodimension } from "../huneke/hull";
import { minimalPrimes, topPrimes } from "../search/minimal-primes";
import { isPrime } from "./predicates";

/** The intersection of the primes of the largest dimension. */
export function equidimensionalRadical<C>(ideal: Ideal<C>): Ideal<C> {
  return intersect(ideal.ring, ideal.isUnit() ? [] : topPrimes(ideal.graded));
}

/** Unmixed ideals of falling dimensions that intersect to I. */
export function equidimensionalParts<C>(ideal: Ideal<C>): Ideal<C>[] {
  const components = gradedComponents(ideal.graded);
  const dimensions = [...new Set(components.map(({ prime }) => prime.dimension()))].sort((a, b) => b - a);
  return dimensions.map((dimension) =>
    intersect(
      ideal.ring,
      components.flatMap(({ primary, prime }) => (prime.dimension() === dimension ? [primary] : [])),
    ),
  );
}

/** By Ext, so the components of the other codimensions are never computed. */
export function associatedPrimesOfCodimension<C>(ideal: Ideal<C>, codim: number): Ideal<C>[] {
  return minimalPrimes(partOfCodimension(ideal, codim).inRing(ideal.ring));
}

/** I·R_P ∩ R: the intersection of the components whose primes lie in P. */
export function localize<C>(ideal: Ideal<C>, at: Ideal<C>): Ideal<C> {
  if (!isPrime(at)) throw new HypothesisError("localization needs a prime ideal, and the second ideal is not prime");
  const inside = isSubset(ideal, at) ? gradedComponents(ideal.graded).filter(({ prime }) => isSubset(prime, at)) : [];
  return intersect(
    ideal.ring,
    inside.map(({ primary }) => primary),
  );
}
