import { colonWithin } from "../groebner/colon";
import type { Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import type { Polynomial } from "../polynomial/polynomial";
import type { Ideal, Input } from "./ideal";

export function quotient<C>(ideal: Ideal<C>, divisor: Ideal<C>): Ideal<C> {
  const by = divisor.graded;
  return quotientBy(ideal.graded.sharing(by), by.givenGenerators ?? by).inRing(ideal.ring);
}

/** I : (f_1, ..., f_k) under grevlex. */
export function quotientBy<C>(ideal: Ideal<C>, divisors: Input<C>): Ideal<C> {
  return ideal.derive([divisors], (workspace) => colon(workspace, workspace.inputs[0], workspace.inputs[1]));
}

export function colon<D>(workspace: Workspace<D>, basis: Basis<D>, divisors: readonly Polynomial<D>[]): Basis<D> {
  let result: Basis<D> = [workspace.ring.one];
  for (const f of workspace.normalForms(divisors, basis)) {
    if (!f.isZero()) result = colonWithin(workspace, result, basis, f, basis);
  }
  return result;
}
