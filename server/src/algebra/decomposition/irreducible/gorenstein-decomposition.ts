// A zero-dimensional ideal as an intersection of Gorenstein ideals, without factoring (Fortuna, Gianni, Trager,
// proposition 5.1): I = ∩ (J : f_i), where J is a complete intersection in I, and the f_i generate (J : I)/J.
import { products } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import { monicElements, overParameters } from "../search/function-field";
import { radical } from "../search/radical";
import { minGen } from "./min-gen";

/** A shortest one: it has as many ideals as the largest socle has dimensions. */
export function gorensteinDecomposition<C>(ideal: Ideal<C>): Ideal<C>[] {
  const { graded } = ideal;
  if (graded.isUnit()) return [];
  const points = radical(graded);
  // A product of fields is Gorenstein.
  if (points.degree() === graded.degree()) return [ideal];
  const complete = graded.sibling(monicElements(overParameters(graded, [])));
  const link = quotientBy(complete, graded);
  // By Nakayama's lemma, generators modulo the radical's multiples are generators.
  const relations = complete.derive([points, link], ({ ring, inputs, groebner }) =>
    groebner({ ring, known: [inputs[0]], generators: products(inputs[1], inputs[2]) }),
  );
  return minGen(relations, points, link.basis()).map((f) => quotientBy(complete, [f]).inRing(ideal.ring));
}
