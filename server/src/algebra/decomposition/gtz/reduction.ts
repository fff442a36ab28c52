// The reduction to dimension zero of Gianni, Trager and Zacharias (proposition 8.2), over a field. The paper inverts
// one variable at a time. Here a whole independent set u is inverted at once, and r is taken factor by factor.
import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import { sameLeads } from "../../ideal/saturation";
import type { Polynomial } from "../../polynomial/polynomial";
import { contract, type Removal } from "../search/extension";
import { overFunctionField } from "../search/function-field";
import type { Finite } from "./finite";

/** I^ec, for a proper ideal under grevlex, and the saturations that led there. */
export function reduceToDimensionZero<C>(ideal: Ideal<C>): { finite: Finite<C>; removals: Removal<C>[] } {
  const extension = overFunctionField(ideal);
  const { parameters, unknowns, degree } = extension;
  const { contraction, removals } = contract(extension);
  return { finite: { ideal: contraction, parameters, unknowns, degree }, removals };
}

/** Lemma 8.1: I = (I : h^m) ∩ (I, h^m), where m is the saturation exponent. Returns the second ideal. */
export const remainder = <C>(removal: Removal<C>): Ideal<C> => removal.before.plus([saturatingPower(removal)]);

/** The least power of h whose quotient is the saturation. */
export function saturatingPower<C>({ before, h, after }: Removal<C>): Polynomial<C> {
  let power = h;
  for (let colon = quotientBy(before, [h]); !sameLeads(colon.shape(), after.shape()); colon = quotientBy(colon, [h]))
    power = power.multiply(h);
  return power;
}

/** Section 9: up to radical, no power of h is needed. */
export const reducedRemainder = <C>({ before, h }: Removal<C>): Ideal<C> => before.plus([h]);

/** Takes the ideal and the pieces that `step` leaves of it, largest dimension first. The unit ideal is dropped. */
export function throughDimensions<C>(ideal: Ideal<C>, step: (piece: Ideal<C>) => Ideal<C>[]): void {
  const pending = [ideal.graded];
  for (let piece = pending.pop(); piece && !piece.isUnit(); piece = pending.pop()) {
    pending.push(...step(piece));
    pending.sort((a, b) => a.dimension() - b.dimension());
  }
}
