// A primary ideal as the polynomials whose derivatives of certain kinds vanish on its variety. In a quotient ring or a
// localization the operators are those of its contraction, and act on any polynomial that represents an element.
import { type DifferentialOperator, operatorsOf } from "../../decomposition/operators/noetherian";
import { HypothesisError } from "../../errors";
import { derivative, moveTo } from "../../polynomial/transform";
import type { Component, Polynomial, Ring, RingIdeal } from "../ring-kind";
import { overSomeField, requireField, requireNoModulus } from "./requirements";

export type Operator = DifferentialOperator<Polynomial>;

export const hasOperators = ({ field }: Ring): boolean => field.characteristic === 0n && !field.hasNonUnits;

function requireCharacteristicZero({ ring }: RingIdeal): void {
  requireField(ring, "Noetherian operators need a field of characteristic 0, and ZZ is not one");
  if (ring.field.characteristic > 0n)
    throw new HypothesisError("Noetherian operators need characteristic 0, since every derivative kills a p-th power");
}

export function operatorsOfComponent({ primary, prime }: Pick<Component, "primary" | "prime">): Operator[] {
  requireCharacteristicZero(primary);
  const [Q, P] = [primary, prime].map((ideal) => overSomeField(ideal.contraction).graded);
  return operatorsOf(Q, P).map((terms) =>
    terms.map(({ orders, coefficient }) => ({ orders, coefficient: moveTo(primary.ring, coefficient) })),
  );
}

export function noetherianOperators(Q: RingIdeal): Operator[] {
  requireCharacteristicZero(Q);
  const minimal = Q.minimalPrimes();
  const { length } = minimal.length === 1 ? Q.components() : minimal;
  if (length === 1) return operatorsOfComponent({ primary: Q, prime: minimal[0] });
  const fault =
    length === 0 ? "is the whole ring" : `has ${minimal.length === 1 ? "an embedded prime" : "several minimal primes"}`;
  const advice = length === 0 ? "" : ". Ask for those of a component of `decompose(I)`";
  throw new HypothesisError(`Noetherian operators need a primary ideal, and this one ${fault}${advice}`);
}

export function applyOperator(operator: Operator, f: Polynomial): Polynomial {
  requireNoModulus(f.ring);
  const derived = (orders: Int32Array): Polynomial => {
    let g = f;
    for (const [variable, order] of orders.entries())
      for (let k = 0; k < order && !g.isZero(); k++) g = derivative(g, variable);
    return g;
  };
  return f.ring.sum(operator.map(({ orders, coefficient }) => coefficient.multiply(derived(orders))));
}
