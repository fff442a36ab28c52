// Primary ideals over I for one of its primes P: the hulls of I + (g_1^k, ..., g_r^k), where the g_i generate P.
// They shrink as k grows, and are components of I once k is large enough.

import type { Workspace } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import { distinct, products, termCount } from "../../ideal/arithmetic";
import { minimalGenerators } from "../../ideal/generators";
import { type Ideal, remembered } from "../../ideal/ideal";

const BASIS_EXCESS = 10;

export interface Thickening<C> {
  readonly prime: Ideal<C>;
  readonly exponent: number;
  /** Its radical is the prime, so its degree is that of its hull. */
  readonly ideal: Ideal<C>;
}

export const reduced = <C>(prime: Ideal<C>): Thickening<C> => ({ prime, exponent: 1, ideal: prime });

/** With an exponent for each element of the prime's basis. The result agrees with that sum at the prime. */
export function thicken<C>(base: Ideal<C>, prime: Ideal<C>, exponents: readonly number[]): Ideal<C> {
  const given = base.givenGenerators;
  // The powers cut off most of a large basis, so it is cheaper not to have it.
  const isFromScratch = given !== undefined && BASIS_EXCESS * termCount(given) < termCount(base.shape());
  return prime.derive([isFromScratch ? given : base], (workspace) => {
    const { ring, inputs, groebner } = workspace;
    const [generators, basis] = isFromScratch ? [inputs[1], []] : [[], inputs[1]];
    const powers = powersOfEach(workspace, inputs[0], exponents, basis);
    const invertible = variablesOutside(workspace, inputs[0]);
    return groebner({ ring, known: [basis], generators: [...generators, ...powers], invertible });
  });
}

/** Cancelling these changes nothing at the prime, and keeps much of what lies below it from being computed. */
function variablesOutside<D>({ ring }: Workspace<D>, prime: Basis<D>): number[] {
  const inside = prime.filter((f) => f.length === 1).flatMap((f) => f.support());
  return ring.indices.filter((variable) => !inside.includes(variable));
}

/** From I + P^e to I + P^(e+1) = I + P·(I + P^e): ordinary powers, where an algorithm calls for them. */
export function nextPower<C>(base: Ideal<C>, { prime, exponent, ideal: thick }: Thickening<C>): Thickening<C> {
  const ideal = base.derive([thick, fewGenerators(prime)], ({ ring, inputs, groebner, normalForms }) => {
    const [basis, ...factors] = inputs;
    const outside = factors.map((list) => distinct(normalForms(list, basis)));
    return groebner({ ring, known: [basis], generators: distinct(products(outside[0], outside[1])) });
  });
  return { prime, exponent: exponent + 1, ideal };
}

const fewGenerators = remembered(minimalGenerators);

export const powersOfEach = <D>(
  workspace: Workspace<D>,
  polynomials: Basis<D>,
  exponents: readonly number[],
  basis: Basis<D>,
): Basis<D> =>
  [...new Set(exponents)].filter(Number.isFinite).flatMap((e) =>
    powersModulo(
      workspace,
      polynomials.filter((_, i) => exponents[i] === e),
      e,
      basis,
    ),
  );

function powersModulo<D>(workspace: Workspace<D>, polynomials: Basis<D>, exponent: number, basis: Basis<D>): Basis<D> {
  if (exponent === 1) return workspace.normalForms(polynomials, basis);
  const roots = powersModulo(workspace, polynomials, exponent >> 1, basis);
  const squares = workspace.normalForms(
    roots.map((f) => f.multiply(f)),
    basis,
  );
  if (exponent % 2 === 0) return squares;
  return workspace.normalForms(
    squares.map((f, i) => f.multiply(polynomials[i])),
    basis,
  );
}
