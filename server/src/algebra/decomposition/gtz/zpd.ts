// Algorithm ZPD of Gianni, Trager and Zacharias (proposition 6.1): zero-dimensional primary decomposition with no change
// of coordinates, in any characteristic. The maximal ideal M is a tower of fields, which gains a floor for each variable.
import type { Ideal } from "../../ideal/ideal";
import type { Polynomial } from "../../polynomial/polynomial";
import { adjoin, type Finite, type Primary } from "./finite";
import { factorsOver, inLexOrder, monicElement, type Tower, withFloor } from "./tower";

export function zpd<C>(finite: Finite<C>): Primary<C>[] {
  const { parameters, unknowns } = finite;
  const decompose = (piece: Finite<C>, lex: Ideal<C>, tower: Tower<C>): Primary<C>[] => {
    const variable = unknowns[unknowns.length - 1 - tower.floors.length];
    // Step 1.
    if (variable === undefined) return [{ primary: () => piece, prime: maximalIdeal(piece, tower) }];
    // Steps 2 to 4.
    const factors = factorsOver(tower, monicElement(lex, unknowns, variable), variable);
    if (factors.length === 1) return decompose(piece, lex, withFloor(tower, variable, factors[0]));
    return split(piece, factors).flatMap((part, i) =>
      decompose(part, inLexOrder(part.ideal, unknowns, parameters), withFloor(tower, variable, factors[i])),
    );
  };
  return decompose(finite, inLexOrder(finite.ideal, unknowns, parameters), { parameters, floors: [] });
}

/** Steps 5 and 6: the ideals (I, p_i^s). The product of the powers lies in I once their degrees add up to that of I. */
function split<C>(piece: Finite<C>, factors: readonly Polynomial<C>[]): Finite<C>[] {
  for (let powers = factors; ; ) {
    const parts = powers.map((power) => adjoin(piece, [power]));
    if (parts.reduce((sum, part) => sum + part.degree, 0) === piece.degree) return parts;
    const squares = powers.map((power) => power.multiply(power));
    powers = piece.ideal.compute([squares], ({ inputs, normalForms }) => normalForms(inputs[1], inputs[0]));
  }
}

function maximalIdeal<C>(primary: Finite<C>, { floors }: Tower<C>): Ideal<C> {
  const degree = floors.reduce((product, { variable, polynomial }) => product * polynomial.degreeIn(variable), 1);
  if (degree === primary.degree) return primary.ideal;
  return adjoin(
    primary,
    floors.map((floor) => floor.polynomial),
  ).ideal;
}
