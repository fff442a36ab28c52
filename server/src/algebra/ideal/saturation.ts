import type { Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { eliminationOrder, type MonomialOrder } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { moveTo } from "../polynomial/transform";
import type { Ideal } from "./ideal";
import { intersectAll } from "./intersection";

const orders: MonomialOrder[] = [];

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
  return a.length === b.length && a.every((f, i) => f.ring.compare(f.exponents, 0, b[i].exponents, 0) === 0);
}

/** Eliminates t from I + (t·h - 1) (Gianni, Trager, Zacharias, corollary 3.2). */
function saturation<D>({ ring: target, groebner }: Workspace<D>, basis: Basis<D>, h: Polynomial<D>): Basis<D> {
  const t = target.size;
  orders[t] ??= eliminationOrder([t], target.indices);
  const ring = target.extended(orders[t]);
  return groebner({
    ring,
    known: [basis.map((f) => moveTo(ring, f))],
    generators: [moveTo(ring, h).multiply(ring.variable(t)).subtract(ring.one)],
    eliminated: [t],
    invertible: h.length === 1 ? h.support() : [],
    grading: [...target.names.map(() => 1), 0],
    target,
  });
}
