import type { Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { sameExponents } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { Ideal } from "./ideal";
import { intersectAll } from "./intersection";
import { colon } from "./quotient";

/** I : J^∞. */
export function saturate<C>(ideal: Ideal<C>, by: Ideal<C>): Ideal<C> {
  const graded = ideal.graded.sharing(by);
  const divisors = by.graded.generators;
  const parts = (divisors.length > 0 ? divisors : [graded.ring.zero]).map((h) => saturateBy(graded, h));
  return intersectAll(parts).inRing(ideal.ring);
}

/** I : h^∞ under grevlex. */
export function saturateBy<C>(ideal: Ideal<C>, h: Polynomial<C>): Ideal<C> {
  return ideal.derive([[h]], (workspace) => saturation(workspace, workspace.inputs[0], workspace.inputs[1][0]));
}

/** Whether two bases have the same leading monomials. Nested ideals that do are equal. */
export function sameLeads(a: Basis<unknown>, b: Basis<unknown>): boolean {
  return a.length === b.length && a.every((f, i) => sameExponents(f.leadingMonomial, b[i].leadingMonomial));
}

function saturation<D>(workspace: Workspace<D>, basis: Basis<D>, h: Polynomial<D>): Basis<D> {
  let [current, power] = [basis, h];
  for (let step = 1; ; step++) {
    const next = colon(workspace, current, [power]);
    if (sameLeads(next, current) || next[0].isConstant()) return next;
    current = next;
    // Exponents are mostly small; squaring keeps the steps few where one is not.
    if (step >= (h.length === 1 ? 1 : 4)) [power] = workspace.normalForms([power.pow(2)], current);
  }
}
