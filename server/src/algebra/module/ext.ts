// Ext^k(M, R): the cohomology of the dual of a free resolution of M.
import type { Solver } from "../groebner/problem";
import { Ideal } from "../ideal/ideal";
import type { Matrix } from "../linear/matrix";
import { moduleQuotient } from "./annihilator";
import { zeroMatrix } from "./columns";
import { minimalColumns } from "./minimal-columns";
import { Inputs, type Presentation } from "./presentation";
import { prune } from "./prune";
import { type Resolved, resolver } from "./resolution";
import { kernelBasis } from "./syzygies";

/** A matrix whose cokernel is Ext^k(M, R). It is minimal if M is graded, and has no rows if the module is zero. */
export function ext<C>(k: number, module: Presentation<C>): Matrix<C> {
  const { ring } = module;
  if (vanishes(k, module)) return zeroMatrix(ring, 0, 0);
  const resolve = resolver(module);
  return new Inputs(module).compute((solver, matrix) => {
    const { cycles, boundaries } = dualAt(solver, resolve(solver, matrix), k);
    const relations = kernelBasis(solver, minimalColumns(solver, cycles, boundaries), boundaries);
    return [minimalColumns(solver, prune([relations])[0])];
  })[0];
}

/** The annihilator of Ext^k(R/I, R). Its primes of codimension k are those associated to I, and it has no larger. */
export function extAnnihilator<C>(k: number, ideal: Ideal<C>): Ideal<C> {
  if (vanishes(k, ideal)) return ideal.sibling([ideal.ring.one]);
  const resolve = resolver(ideal);
  return new Inputs(ideal).ideal((solver, basis) => {
    const { cycles, boundaries } = dualAt(solver, resolve(solver, basis), k);
    return moduleQuotient(solver, boundaries, cycles, basis.rows[0]);
  });
}

/** Ext vanishes above the number of variables (Hilbert), and below the codimension (Rees). */
function vanishes<C>(k: number, module: Presentation<C>): boolean {
  const { size } = module.ring;
  return k > size || (module instanceof Ideal && k < size - module.dimension());
}

function dualAt<D>(
  solver: Solver<D>,
  { outline, map }: Resolved<D>,
  k: number,
): Record<"cycles" | "boundaries", Matrix<D>> {
  const none = zeroMatrix(map(0).ring, outline.ranks[k] ?? 0, 0);
  if (k >= outline.ranks.length) return { cycles: none, boundaries: none };
  return { cycles: kernelBasis(solver, map(k).transpose()), boundaries: k > 0 ? map(k - 1).transpose() : none };
}
