// Over a regular base B, the ring B/A is Gorenstein at a prime if just one Ext^k(B/A, B) is not zero there, and that
// one is cyclic: the first makes it Cohen–Macaulay, and the module is then its canonical one.
import { isGorenstein as byLinkage } from "../../decomposition/irreducible/gorenstein-test";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { moveMatrix } from "../../module/columns";
import type { Matrix, RingIdeal } from "../ring-kind";
import { intrinsic, withShortcut } from "../shortcut";
import { plus } from "./arithmetic";
import { ext } from "./resolutions";
import { annihilator } from "./submodules";

/** At every prime, so the whole ring passes. */
export const isGorenstein = withShortcut((I: RingIdeal): boolean => {
  const supports: RingIdeal[] = [];
  for (let k = 0; k <= I.kind.base.dimension; k++) {
    const module = moveMatrix(I.ring, ext(k, I.cover));
    const support = annihilator(module);
    if (support.isUnit()) continue;
    if (supports.some((other) => !plus(other, support.generators).isUnit()) || !isLocallyCyclic(module, I))
      return false;
    supports.push(support);
  }
  return true;
}, intrinsic(byLinkage));

/** Where a module is cyclic, one of any set of generators generates it (Nakayama). */
function isLocallyCyclic({ ring, rows, columnCount }: Matrix, { kind }: RingIdeal): boolean {
  const where = rows.flatMap((_, i) => annihilator(new MatrixOver(ring, rows.toSpliced(i, 1), columnCount)).generators);
  return kind.ideal(where).isUnit();
}
