// The real points of the components of an ideal in two or three variables.
import type { Rational } from "../coefficients/rationals";
import type { Component } from "../decomposition/components/component";
import { samePrime } from "../decomposition/search/primes";
import { UndefinedError } from "../errors";
import type { Ideal } from "../ideal/ideal";
import { traceCurve } from "./curve";
import { Effort } from "./effort";
import { isolatedPoints } from "./isolated-points";
import { type Survey, survey } from "./landmarks";
import { contourSegments, gridThrough } from "./marching-cubes";
import type { Picture } from "./picture-data";
import { distance, distanceToSegment, join, type Polyline } from "./polylines";
import { locate, type RealPoint, realPoints } from "./real-points";
import { scalarField } from "./scalar-field";
import { silhouette, thinParts } from "./silhouette";
import { meshSurface } from "./surface";
import { isDrawable, type Vector, Window } from "./window";

/** These two keep a picture near a megabyte of JSON at most. */
const MOST_TRIANGLES = 11_000;
const MOST_VERTICES = 10_000;
const SHORTEST_CHORD = 1 / 48;
/** With more components than this, the window makes no effort to show where they cross. */
const MOST_CROSSED = 12;
const PLANE_CELLS = 200;

/** In the window's coordinates. */
interface Drawing {
  readonly points: readonly Vector[];
  readonly curves: readonly Polyline[];
  readonly triangles: readonly Polyline[];
}

interface Canvas {
  readonly window: Window;
  readonly effort: Effort;
  readonly chord: number;
  readonly trianglesEach: number;
}

const BLANK: Drawing = { points: [], curves: [], triangles: [] };

/**
 * The unit ideal has no component that could tell the number of variables, so for it `size` does.
 * Without `ranges`, the window is fitted to what there is to see.
 */
export function realPicture(
  components: readonly Component<Rational>[],
  size: number = components[0]?.prime.ring.size ?? 2,
  ranges?: readonly Vector[],
): Picture {
  if (size !== 2 && size !== 3) throw new UndefinedError("a picture needs a ring of two or three variables");
  const primes = components.map(({ prime }) => prime.graded);
  if (primes.some(({ ring }) => ring.field.characteristic !== 0n)) {
    throw new UndefinedError("real points are defined over QQ only");
  }
  const effort = new Effort();
  const surveys = primes.map((prime) => survey(prime, effort));
  const landmarks = surveys.flatMap((part) => part.landmarks.map(locate));
  if (!landmarks.every(isDrawable)) effort.complete = false;
  const window = ranges
    ? Window.spanning(ranges)
    : Window.around([...landmarks, ...crossings(primes, effort)].filter(isDrawable), size);
  const canvas = shareOut(primes, window, effort);
  const pieces = surveys.map((part, component) => {
    const { points, curves, triangles } = draw(part, canvas);
    return {
      component,
      embedded: components[component].embedded,
      dimension: part.prime.dimension(),
      points: points.map((point) => window.publish(point, 1e-9)),
      curves: curves.map((line) => line.map((point) => window.publish(point))),
      triangles: triangles.flat().flatMap((corner) => window.publish(corner, 1e-4)),
      fillsSpace: part.prime.isZero(),
    };
  });
  return { window: window.ranges, pieces, complete: effort.complete };
}

function crossings(primes: readonly Ideal<Rational>[], effort: Effort): Vector[] {
  const extended = primes.filter((prime) => prime.dimension() > 0);
  if (extended.length > MOST_CROSSED) return [];
  const meetings = extended.flatMap((a, i) => extended.slice(0, i).map((b) => a.plus(b)));
  const points = effort.optional(() => meetings.filter((both) => both.dimension() === 0).flatMap(realPoints));
  return points?.map(locate) ?? [];
}

/** By Crofton's formula, the length of a curve in the window is at most a small multiple of its degree. */
function shareOut(primes: readonly Ideal<Rational>[], window: Window, effort: Effort): Canvas {
  const curved = primes.filter((prime) => prime.dimension() === 1 && prime.degree() > 1n);
  const length = curved.reduce((sum, prime) => sum + 4 * Number(prime.degree()), 0);
  const surfaces = primes.filter((prime) => prime.dimension() === 2).length;
  const chord = Math.max(SHORTEST_CHORD, length / MOST_VERTICES);
  return { window, effort, chord, trianglesEach: MOST_TRIANGLES / Math.max(1, surfaces) };
}

function draw(part: Survey, canvas: Canvas): Drawing {
  const { prime, candidates } = part;
  if (prime.isZero()) return BLANK;
  if (prime.dimension() === 0) return { ...BLANK, points: place(candidates, canvas.window) };
  return prime.dimension() === 1 ? drawCurve(part, canvas) : drawSurface(part, canvas);
}

/** A plane curve too large for the sweep still has its sign changes drawn. */
function drawCurve(part: Survey, { window, effort, chord }: Canvas): Drawing {
  const { prime, candidates, landmarks } = part;
  if (landmarks.length === 0 && effort.complete) return BLANK;
  const trace = effort.needed(() => traceCurve(part, candidates, window, chord));
  if (trace) return { ...BLANK, points: place(trace.unreached, window), curves: trace.curves };
  if (prime.ring.size > 2) return BLANK;
  const grid = gridThrough(place(landmarks, window), 2, PLANE_CELLS);
  const segments = effort.numerical(() => contourSegments(scalarField(prime.basis()[0], window), grid));
  return { ...BLANK, curves: join(segments ?? [], 0) };
}

/** Real points with no sign change near them are singular, so the singular locus supplies what the mesh cannot. */
function drawSurface(part: Survey, canvas: Canvas): Drawing {
  const { window, effort, chord, trianglesEach } = canvas;
  if (part.landmarks.length === 0 && effort.complete) return BLANK;
  let candidates = part.candidates;
  const curves = part.singularCurves.flatMap((curve) => {
    const trace = effort.needed(() => traceCurve(curve, candidates, window, chord));
    candidates = trace?.unreached ?? [];
    return trace?.curves ?? [];
  });
  const points = place(isolatedPoints(part.prime, candidates, window, effort), window);
  const landmarks = place(part.landmarks, window);
  const field = effort.numerical(() => scalarField(part.prime.basis()[0], window));
  const mesh = field && effort.numerical(() => meshSurface(field, landmarks, trianglesEach));
  if (!mesh) return { ...BLANK, points, curves };
  const thin = effort.optional(() => smoothFolds(part, canvas).flatMap((line) => thinParts(line, field, mesh.cell)));
  const drawing = { points, curves: [...curves, ...(thin ?? [])], triangles: mesh.triangles };
  if (!thin || !landmarks.every((point) => shows(drawing, point, 2 * mesh.cell))) effort.complete = false;
  return drawing;
}

function smoothFolds({ prime, singularCurves }: Survey, { window, chord }: Canvas): Polyline[] {
  return silhouette(prime)
    .filter((fold) => !singularCurves.some((curve) => samePrime(curve.prime, fold)))
    .flatMap((fold) => traceCurve({ prime: fold, landmarks: [] }, [], window, chord)?.curves ?? []);
}

function shows({ points, curves, triangles }: Drawing, point: Vector, within: number): boolean {
  return (
    points.some((other) => distance(point, other) <= within) ||
    curves.some((line) => line.slice(1).some((end, k) => distanceToSegment(point, line[k], end) <= within)) ||
    triangles.some(([corner]) => corner.every((x, i) => Math.abs(x - point[i]) <= within))
  );
}

/** Each point of the window once. */
function place(points: readonly RealPoint[], window: Window): Vector[] {
  const placed = points
    .map(locate)
    .filter(isDrawable)
    .map((point) => window.toUnit(point))
    .filter((point) => point.every((x) => Math.abs(x) <= 1));
  return [...new Map(placed.map((point) => [point.map((x) => Math.round(x * 1e12)).join(), point])).values()];
}
