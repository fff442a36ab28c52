import type { Ideal } from "../../ideal/ideal";
import { intersect } from "../../ideal/intersection";
import { topPrimes } from "../search/minimal-primes";
import { ideals } from "./ideals";
import { componentsOfLevel } from "./level";

/** The intersection of the primary components of the largest dimension. */
export function equidimensionalHull<C>(ideal: Ideal<C>): Ideal<C> {
  const { graded } = ideal;
  const primes = graded.isUnit() ? [] : topPrimes(graded).map((prime) => ({ prime, embedded: false }));
  const top = componentsOfLevel(ideals<C>(), graded, undefined, primes, graded.degree());
  return intersect(
    ideal.ring,
    top.map((component) => component.primary),
  );
}
