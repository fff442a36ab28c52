// Polynomials in one variable over a tower of fields K(u)[x_(k+1), ..., x_n]/(p_(k+1), ..., p_n). Algorithms PT and ZPD
// of Gianni, Trager and Zacharias assume that these can be factored, and leave the method open.

import type { Ideal } from "../../ideal/ideal";
import { asGenerated } from "../../polynomial/generated-field";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { factorOverField } from "../search/factors";
import { basisElements, contractionOf, overParameters } from "../search/function-field";
import { genericPrimes } from "../search/generic-primes";
import { gradedMinimalPrimes } from "../search/minimal-primes";
import { maximalIdeals } from "../search/zero-dimensional";

export interface Tower<C> {
  readonly parameters: readonly number[];
  /** From the top down. Each polynomial is irreducible in its variable over the floors below. */
  readonly floors: readonly { readonly variable: number; readonly polynomial: Polynomial<C> }[];
}

export const withFloor = <C>(tower: Tower<C>, variable: number, polynomial: Polynomial<C>): Tower<C> => ({
  ...tower,
  floors: [{ variable, polynomial }, ...tower.floors],
});

/** The distinct irreducible factors of g, whose leading coefficient is not zero in the tower. */
export function factorsOver<C>(
  relative: Ideal<C>,
  tower: Tower<C>,
  g: Polynomial<C>,
  variable: number,
): Polynomial<C>[] {
  if (g.degreeIn(variable) === 1) return [g];
  if (
    tower.floors.every((floor) => g.degreeIn(floor.variable) === 0 && floor.polynomial.degreeIn(floor.variable) === 1)
  )
    return factorOverField(g).factors.flatMap((part) => (part.factor.degreeIn(variable) > 0 ? [part.factor] : []));
  // The factors correspond to the maximal ideals over (tower, g), which norms find (Trager), separable or not.
  const { ring } = relative;
  const { parameters, floors } = withFloor(tower, variable, g);
  const absent = ring.indices.filter((v) => !parameters.includes(v) && floors.every((floor) => floor.variable !== v));
  const algebra = relative.sibling([
    ...floors.map((floor) => floor.polynomial),
    ...absent.map((v) => ring.variable(v)),
  ]);
  const fields = asGenerated(ring.field)
    ? gradedMinimalPrimes(contractionOf(algebra, parameters))
    : parameters.length === 0
      ? maximalIdeals(algebra)
      : genericPrimes(overParameters(algebra, parameters));
  const unknowns = [...absent, ...floors.map((floor) => floor.variable)];
  return fields.map((field) => monicElement(inLexOrder(field, unknowns, parameters), unknowns, variable));
}

export function inLexOrder<C>(ideal: Ideal<C>, unknowns: readonly number[], parameters: readonly number[]): Ideal<C> {
  return ideal.inRing(ideal.ring.withOrder(eliminationOrder(...unknowns.map((variable) => [variable]), parameters)));
}

/** The g_i of proposition 5.5: the first element of the basis whose leading monomial over K(u) is a power of x_i. */
export function monicElement<C>(ordered: Ideal<C>, unknowns: readonly number[], variable: number): Polynomial<C> {
  const position = ordered.leads().findIndex((m) => unknowns.every((v) => m[v] > 0 === (v === variable)));
  return basisElements(ordered, [position])[0];
}
