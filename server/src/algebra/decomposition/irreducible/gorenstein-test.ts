// R/I is Gorenstein if it is Cohen–Macaulay and its dual module is locally principal. For a complete intersection J
// in I that module is (J : I)/J (Fortuna, Gianni, Trager, corollaries 5.3 and 5.4).
import { minimalGenerators } from "../../ideal/generators";
import type { Ideal } from "../../ideal/ideal";
import { codimension } from "../../ideal/invariants";
import { quotientBy } from "../../ideal/quotient";
import { extAnnihilator } from "../../module/ext";
import { completeIntersectionIn } from "../huneke/regular-sequence";
import { degreeIn } from "../search/function-field";
import { radical } from "../search/radical";

/** At every prime, so the whole ring passes. */
export function isGorenstein<C>({ graded }: Ideal<C>): boolean {
  if (graded.isUnit()) return true;
  if (graded.dimension() === 0) return hasSimpleSocles(graded);
  if (minimalGenerators(graded).length === codimension(graded)) return true;
  // At each point of a Cohen–Macaulay ring only one Ext is not zero, and there its annihilator is I.
  const parts: Ideal<C>[] = [];
  for (let k = codimension(graded); k <= graded.ring.size; k++) {
    const part = extAnnihilator(k, graded);
    if (part.isUnit()) continue;
    if (parts.some((other) => !other.plus(part).isUnit())) return false;
    parts.push(part);
  }
  return parts.every(hasPrincipalDual);
}

/** The dual needs as many generators as the socle has dimensions (theorem 3.4), and the socle is the cheaper. */
function hasSimpleSocles<C>(ideal: Ideal<C>): boolean {
  const points = radical(ideal);
  return ideal.degree() - degreeIn(0, quotientBy(ideal, points)) === points.degree();
}

/** Where a module is principal, one of any set of generators generates it (Nakayama). */
function hasPrincipalDual<C>(ideal: Ideal<C>): boolean {
  const complete = completeIntersectionIn(ideal);
  const link = quotientBy(complete, ideal);
  let elsewhere = ideal;
  return link.basis().some((f) => {
    elsewhere = elsewhere.plus(quotientBy(complete.plus([f]), link));
    return elsewhere.isUnit();
  });
}
