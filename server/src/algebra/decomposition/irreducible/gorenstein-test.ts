import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import { degreeIn } from "../function-field";
import { radical } from "../radical";

/** A finite algebra is Gorenstein if its socle is a line at every point. */
export function isGorenstein<C>({ graded }: Ideal<C>): boolean {
  const points = radical(graded);
  return graded.degree() - degreeIn(0, quotientBy(graded, points)) === points.degree();
}
