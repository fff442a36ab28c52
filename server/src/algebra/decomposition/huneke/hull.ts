// The equidimensional hull without projections (Huneke, section 9), and the way through the lower dimensions.
import { race } from "../../budget";
import type { Ideal } from "../../ideal/ideal";
import { codimension, isEvidentlyUnmixed } from "../../ideal/invariants";
import { quotientBy } from "../../ideal/quotient";
import { sameLeads } from "../../ideal/saturation";
import { extAnnihilator } from "../../module/ext";
import { completeIntersectionIn } from "./regular-sequence";

/** Proposition 9.1: K : (K : I), for a complete intersection K in I of the same codimension. */
export function hullByLinkage<C>(ideal: Ideal<C>): Ideal<C> {
  if (ideal.isUnit()) return ideal;
  const complete = completeIntersectionIn(ideal.graded);
  return quotientBy(complete, quotientBy(complete, ideal.graded)).inRing(ideal.ring);
}

/** Algorithm 9.2: the annihilator of Ext^c(R/I, R), where c is the codimension. */
export function hullByExt<C>(ideal: Ideal<C>): Ideal<C> {
  return ideal.isUnit() ? ideal : extAnnihilator(codimension(ideal), ideal.graded).inRing(ideal.ring);
}

/** Of a proper ideal under grevlex, by whichever of the two is faster on it. */
export function directHull<C>(ideal: Ideal<C>): Ideal<C> {
  if (isEvidentlyUnmixed(ideal)) return ideal;
  const finished = (hull: Ideal<C>): Ideal<C> => (sameLeads(hull.shape(), ideal.shape()) ? ideal : hull);
  return race([() => finished(hullByLinkage(ideal)), () => finished(hullByExt(ideal))]);
}

/** Algorithm 9.3: an unmixed ideal whose primes are the associated primes of I with the given codimension. */
export function partOfCodimension<C>({ graded }: Ideal<C>, codim: number): Ideal<C> {
  const annihilator = extAnnihilator(codim, graded);
  return codimension(annihilator) > codim ? graded.sibling([graded.ring.one]) : directHull(annihilator);
}

/** The intersections of the isolated components of each dimension: the hull, and then on with I : hull^∞ (section 8). */
export function* isolatedParts<C>(ideal: Ideal<C>): Generator<Ideal<C>> {
  for (let rest = ideal.graded; !rest.isUnit(); ) {
    const hull = directHull(rest);
    yield hull;
    if (hull === rest) return;
    for (let before: Ideal<C> | undefined; !before || !sameLeads(before.shape(), rest.shape()); )
      [before, rest] = [rest, quotientBy(rest, hull)];
  }
}
