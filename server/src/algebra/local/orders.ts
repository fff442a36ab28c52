// What a local or mixed order makes invertible.
import type { Monomial } from "../polynomial/monomial";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";

/** Whether the order is local and not mixed. */
export const isAtOrigin = ({ local, size }: MonomialOrder): boolean => local?.length === size;

/** Whether the leading term is an invertible constant. Under a global order, f is then that constant. */
export function isUnitPolynomial<C>(f: Polynomial<C>): boolean {
  if (f.isZero() || f.termDegree(0) > 0) return false;
  const { field } = f.ring;
  return !field.hasNonUnits || [field.one, field.negate(field.one)].some((u) => field.equals(u, f.leadingCoefficient));
}

/** Whether no step decides for local and global variables at once. */
export function isBlockwise(order: MonomialOrder): boolean {
  const { size, local = [] } = order;
  const steps = Array.from({ length: size }, (_, x) => decidingStep(order, variableMonomial(size, x)));
  return steps.every((step, y) => local.includes(y) || local.every((x) => steps[x] !== step));
}

export function variableMonomial(size: number, variable: number): Monomial {
  const monomial = new Int32Array(size);
  monomial[variable] = 1;
  return monomial;
}

/** The first step that tells a monomial from 1. No power of a monomial with a later step outweighs it. */
export function decidingStep({ steps }: MonomialOrder, m: Monomial): number {
  const value = (step: OrderStep): number =>
    "weights" in step ? step.weights.reduce((sum, w, k) => sum + w * m[k], 0) : m[step.variable];
  const index = steps.findIndex((step) => value(step) !== 0);
  return index < 0 ? steps.length : index;
}
