import type { Workspace } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import { distinct, products } from "../../ideal/arithmetic";
import { type Ideal, remembered } from "../../ideal/ideal";
import type { Component } from "../components/component";
import { radical } from "../search/radical";

/** A power of the radical is squared while it has at most this many generators. */
const SQUARED_UP_TO = 12;

/** The least e with radical(I)^e inside I. */
export const nilpotencyIndex = remembered(<C>(ideal: Ideal<C>): number =>
  ideal.isUnit() ? 0 : indexOver(ideal.graded, radical(ideal).graded),
);

/** The least e with P^e inside Q. */
export function componentNilpotencyIndex<C>({ primary, prime }: Component<C>): number {
  return primary === prime ? 1 : indexOver(primary.graded, prime.graded);
}

function indexOver<C>(ideal: Ideal<C>, itsRadical: Ideal<C>): number {
  return ideal.decide([itsRadical], (workspace) =>
    leastVanishingPower(workspace, workspace.inputs[1], workspace.inputs[0]),
  );
}

function leastVanishingPower<D>(
  { ring, groebner, normalForms }: Workspace<D>,
  nilpotents: Basis<D>,
  basis: Basis<D>,
): number {
  const outside = (polynomials: Basis<D>): Basis<D> => distinct(normalForms(polynomials, basis));
  const times = (a: Basis<D>, b: Basis<D>): Basis<D> => {
    const generators = outside(products(a, b));
    if (generators.length <= 1) return generators;
    const interreduced = outside(groebner({ ring, known: [basis], generators }));
    return interreduced.length < generators.length ? interreduced : generators;
  };
  // Generators modulo I of the powers 1, 2, 4, ... of the radical.
  const squares = [outside(nilpotents)];
  if (squares[0].length === 0) return 1;
  let [power, exponent] = [squares[0], 1];
  while (power.length <= SQUARED_UP_TO) {
    const square = times(power, power);
    if (square.length === 0) break;
    [power, exponent] = [square, 2 * exponent];
    squares.push(square);
  }
  for (let k = squares.length - 1; k >= 0; k--) {
    for (let next = times(power, squares[k]); next.length > 0; next = times(power, squares[k])) {
      [power, exponent] = [next, exponent + 2 ** k];
    }
  }
  return exponent + 1;
}
