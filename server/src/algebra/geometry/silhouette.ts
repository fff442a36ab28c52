// The curve f = ∂f/∂w = 0, along which a surface folds when it is seen along the w-axis. It runs through the tubes and
// horns that are too thin for a grid, so it can stand in for them.
import type { Rational } from "../coefficients/rationals";
import { minimalPrimes } from "../decomposition/search/minimal-primes";
import type { Ideal } from "../ideal/ideal";
import { derivative } from "../polynomial/transform";
import { type Polyline, subdivide } from "./polylines";
import type { ScalarField } from "./scalar-field";
import type { Vector } from "./window";

/** The step of the difference quotients, in cells. */
const STEP = 1e-4;

/** The primes of the silhouette of an irreducible surface, along the axis that makes it simplest. */
export function silhouette(surface: Ideal<Rational>): Ideal<Rational>[] {
  const [f] = surface.basis();
  const [axis] = f.support().sort((i, j) => f.degreeIn(i) - f.degreeIn(j));
  return minimalPrimes(surface.sibling([f, derivative(f, axis)]));
}

/** The stretches of a curve on the surface where a cell's length to either side leads to the same sign. */
export function thinParts(curve: Polyline, field: ScalarField, cell: number): Polyline[] {
  const isThin = (point: Vector): boolean => {
    const gradient = point.map((x, i) => field(point.with(i, x + STEP * cell)) - field(point.with(i, x - STEP * cell)));
    const scale = cell / Math.hypot(...gradient);
    if (!Number.isFinite(scale)) return true;
    const [ahead, behind] = [scale, -scale].map((t) => field(point.map((x, i) => x + t * gradient[i])));
    return ahead > 0 === behind > 0;
  };
  const line = subdivide(curve, cell);
  const thin = line.map(isThin);
  const parts: Vector[][] = [];
  for (const [k, end] of line.slice(1).entries()) {
    if (!thin[k] && !thin[k + 1]) continue;
    if (parts.at(-1)?.at(-1) !== line[k]) parts.push([line[k]]);
    parts[parts.length - 1].push(end);
  }
  return parts;
}
