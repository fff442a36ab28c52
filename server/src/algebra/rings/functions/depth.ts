// Depth, from Ext over the regular base B. At a prime P of the support, Ext^k(M, B) is not zero for k = height P - dim M_P
// and for k = height P - depth M_P, and vanishes outside these bounds (Rees; Auslander and Buchsbaum).
import { UndefinedError } from "../../errors";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { isAtOrigin } from "../../local/orders";
import { memoized } from "../../memo";
import { moveMatrix } from "../../module/columns";
import { resolution } from "../../module/resolution";
import { kindOf } from "../kind-of";
import type { PlainIdeal } from "../over-field";
import type { Matrix, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { plus } from "./arithmetic";
import { moduleDimension } from "./module-invariants";
import { ext, type Module, reducedPresentation } from "./resolutions";
import { annihilator, spanAbove } from "./submodules";

const isMatrix = (module: Module): module is Matrix => module instanceof MatrixOver;

/** The same module over the base, but for what localizing removes. */
export const moduleAbove = memoized(
  (module: Module): Module => (isMatrix(module) ? spanAbove(reducedPresentation(module)) : module.cover),
);

/** The ideal of the ring at whose primes Ext^k over the base is not zero. */
const extSupport = (k: number, module: Module): RingIdeal =>
  annihilator(moveMatrix(module.ring, ext(k, moduleAbove(module))));

/** The least depth at a maximal ideal: for a graded module, and in a local ring, that at the origin. Infinite for zero. */
export const depth = withShortcut((module: Module): number => {
  const { order } = module.ring;
  if (order.local && !isAtOrigin(order))
    throw new UndefinedError("the order is mixed and singles out no point, so there is no depth");
  const height = kindOf(module.ring).base.dimension;
  for (let k = height; k >= 0; k--) if (!extSupport(k, module).isUnit()) return height - k;
  return Infinity;
}, gradedDepth);

/** A graded resolution is minimal, and stays so at the origin. */
function gradedDepth(module: Module): number | undefined {
  const { field, order, size } = module.ring;
  if (field.hasNonUnits || (order.local && !isAtOrigin(order))) return undefined;
  const above = moduleAbove(module);
  const { ranks, degrees } = resolution(isMatrix(above) ? above : (plainOf(above) as PlainIdeal)).outline();
  if (!degrees) return undefined;
  return ranks[0] > 0 ? size - ranks.findLastIndex((rank) => rank > 0) : Infinity;
}

/** At every prime, so the zero module passes. */
export const isCohenMacaulay = withShortcut(
  (module: Module): boolean => {
    const supports: RingIdeal[] = [];
    for (let k = 0; k <= kindOf(module.ring).base.dimension; k++) {
      const support = extSupport(k, module);
      if (support.isUnit()) continue;
      if (supports.some((other) => !plus(other, support.generators).isUnit())) return false;
      supports.push(support);
    }
    return true;
  },
  // A graded module is so everywhere if it is at the origin.
  (module) => {
    const found = gradedDepth(module);
    return found === undefined ? undefined : found >= (isMatrix(module) ? moduleDimension(module) : module.dimension());
  },
);
