import type { Ideal } from "../ideal/ideal";
import { intersect } from "../ideal/intersection";
import { gradedComponents } from "./decompose";

/** The intersection of the primary components of the largest dimension. */
export function equidimensionalHull<C>(ideal: Ideal<C>): Ideal<C> {
  const top = gradedComponents(ideal.graded).filter(({ prime }) => prime.dimension() === ideal.dimension());
  return intersect(
    ideal.ring,
    top.map((component) => component.primary),
  );
}
