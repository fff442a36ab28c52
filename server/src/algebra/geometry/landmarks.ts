// Finitely many real points that meet every connected component of a real variety: each component has a point nearest
// to the origin, and a compact one has extreme points along each axis. These are singular or critical points.
import type { Rational } from "../coefficients/rationals";
import { minimalPrimes } from "../decomposition/minimal-primes";
import type { Ideal } from "../ideal/ideal";
import { jacobian } from "../linear/jacobian";
import { minors } from "../linear/minors";
import type { Polynomial } from "../polynomial/polynomial";
import type { Effort } from "./effort";
import { type RealPoint, realPoints, realPointsOfMaximal } from "./real-points";

/** A prime under grevlex, with what must be known of its real points before a window is chosen. */
export interface Survey {
  readonly prime: Ideal<Rational>;
  /** The real points that may be isolated: those of a maximal ideal, and otherwise the isolated singular points. */
  readonly candidates: readonly RealPoint[];
  /** The curves in the singular locus of a surface. */
  readonly singularCurves: readonly Survey[];
  /** Includes the candidates. On a curve, every coordinate is monotonic away from them. */
  readonly landmarks: readonly RealPoint[];
}

export function survey(prime: Ideal<Rational>, effort: Effort): Survey {
  if (prime.isZero()) return { prime, candidates: [], singularCurves: [], landmarks: [] };
  if (prime.dimension() === 0) {
    const points = effort.needed(() => realPointsOfMaximal(prime)) ?? [];
    return { prime, candidates: points, singularCurves: [], landmarks: points };
  }
  const { ring } = prime;
  const singular = surveyLocus(prime, [], effort);
  const candidates = singular.flatMap((part) => part.candidates);
  const squaredDistance = ring.sum(ring.indices.map((i) => ring.variable(i, 2)));
  const functions = [...ring.indices.map((i) => ring.variable(i)), squaredDistance];
  const critical = functions.flatMap((f) => surveyLocus(prime, [f], effort));
  return {
    prime,
    candidates,
    singularCurves: singular.filter((part) => part.prime.dimension() === 1),
    landmarks: [...singular, ...critical].flatMap((part) => part.landmarks),
  };
}

/**
 * Where the variety is singular or the function, if there is one, is critical on it. A function that is constant on
 * the variety tells nothing; if that is the distance, the variety is compact and the coordinates are enough.
 */
function surveyLocus(prime: Ideal<Rational>, functions: readonly Polynomial<Rational>[], effort: Effort): Survey[] {
  const parts = effort.needed(() => {
    const { ring, generators } = prime;
    const rank = ring.size - prime.dimension() + functions.length;
    const locus = prime.sibling([...generators, ...minors(rank, jacobian(ring, [...generators, ...functions]))]);
    if (locus.dimension() === prime.dimension()) return [];
    if (locus.dimension() > 0) return minimalPrimes(locus);
    const points = realPoints(locus);
    return { prime: locus, candidates: points, singularCurves: [], landmarks: points };
  });
  return Array.isArray(parts) ? parts.map((part) => survey(part, effort)) : parts ? [parts] : [];
}
