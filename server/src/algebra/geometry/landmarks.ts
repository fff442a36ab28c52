// Finitely many real points that meet every connected component of a real variety: each component has a point nearest
// to the origin, and a compact one has extreme points along each axis. These are singular or critical points.
import type { Rational } from "../coefficients/rationals";
import { decompose } from "../decomposition/components/decompose";
import { minimalPrimes } from "../decomposition/search/minimal-primes";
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
  if (prime.isZero()) return finite(prime, []);
  if (prime.dimension() === 0) return finite(prime, effort.needed(() => realPointsOfMaximal(prime)) ?? []);
  const { ring } = prime;
  const singular = surveyLocus(prime, [], effort);
  const singularCurves = singular.filter((part) => part.prime.dimension() === 1);
  const squaredDistance = ring.sum(ring.indices.map((i) => ring.variable(i, 2)));
  const functions = [...ring.indices.map((i) => ring.variable(i)), squaredDistance];
  const critical = functions.flatMap((f) => surveyLocus(prime, [f], effort));
  const pinches = singularCurves.length > 0 ? effort.optional(() => pinchPoints(prime)) : [];
  return {
    prime,
    candidates: singular.flatMap((part) => part.candidates),
    singularCurves,
    landmarks: [...singular, ...critical].flatMap((part) => part.landmarks).concat(pinches ?? []),
  };
}

function finite(prime: Ideal<Rational>, points: readonly RealPoint[]): Survey {
  return { prime, candidates: points, singularCurves: [], landmarks: points };
}

/** Where the variety is singular or the function, if there is one, is critical on it. */
function criticalLocus(prime: Ideal<Rational>, functions: readonly Polynomial<Rational>[]): Ideal<Rational> {
  const { ring, generators } = prime;
  const rank = ring.size - prime.dimension() + functions.length;
  return prime.sibling([...generators, ...minors(rank, jacobian(ring, [...generators, ...functions]))]);
}

/** A constant function tells nothing. If that is the distance, the variety is compact and the coordinates are enough. */
function surveyLocus(prime: Ideal<Rational>, functions: readonly Polynomial<Rational>[], effort: Effort): Survey[] {
  const found = effort.needed(() => {
    const locus = criticalLocus(prime, functions);
    if (locus.dimension() <= 0) return { primes: [], surveys: [finite(locus, realPoints(locus))] };
    return { primes: locus.dimension() < prime.dimension() ? minimalPrimes(locus) : [], surveys: [] };
  });
  return found ? [...found.surveys, ...found.primes.map((part) => survey(part, effort))] : [];
}

/** The sheets along a singular curve turn from real to complex at embedded points of the singular scheme. */
function pinchPoints(surface: Ideal<Rational>): RealPoint[] {
  return decompose(criticalLocus(surface, [])).flatMap(({ prime, embedded }) =>
    embedded ? realPointsOfMaximal(prime.graded) : [],
  );
}
