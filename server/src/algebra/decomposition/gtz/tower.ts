// Polynomials in one variable over a tower of fields K(u)[x_(k+1), ..., x_n]/(p_(k+1), ..., p_n). Algorithms PT and ZPD
// of Gianni, Trager and Zacharias assume that these can be factored, and leave the method open.

import { factor } from "../../factor/factor";
import { overTower, type Tower } from "../../fields/tower";
import type { Ideal } from "../../ideal/ideal";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { basisElements } from "../search/function-field";

export type { Tower };

export const withFloor = <C>(tower: Tower<C>, variable: number, polynomial: Polynomial<C>): Tower<C> => ({
  ...tower,
  floors: [{ variable, polynomial }, ...tower.floors],
});

/** The distinct irreducible factors of g, whose leading coefficient is not zero in the tower. */
export function factorsOver<C>(tower: Tower<C>, g: Polynomial<C>, variable: number): Polynomial<C>[] {
  if (g.degreeIn(variable) === 1) return [g];
  if (
    tower.floors.every((floor) => g.degreeIn(floor.variable) === 0 && floor.polynomial.degreeIn(floor.variable) === 1)
  )
    return factor(g).factors.flatMap((part) => (part.factor.degreeIn(variable) > 0 ? [part.factor] : []));
  const { image, revert } = overTower(tower, g, variable);
  const { factors } = factor(image);
  return factors.length === 1 && factors[0].multiplicity === 1 ? [g] : factors.map((part) => revert(part.factor));
}

export function inLexOrder<C>(ideal: Ideal<C>, unknowns: readonly number[], parameters: readonly number[]): Ideal<C> {
  return ideal.inRing(ideal.ring.withOrder(eliminationOrder(...unknowns.map((variable) => [variable]), parameters)));
}

/** The g_i of proposition 5.5: the first element of the basis whose leading monomial over K(u) is a power of x_i. */
export function monicElement<C>(ordered: Ideal<C>, unknowns: readonly number[], variable: number): Polynomial<C> {
  const position = ordered.leads().findIndex((m) => unknowns.every((v) => m[v] > 0 === (v === variable)));
  return basisElements(ordered, [position])[0];
}
