// A real curve, by a sweep along the parameter u of its plane model. Between two stops its branches keep their number
// and order, and are monotonic in every coordinate: an arc lies in the box of its ends, and so cannot be missed.
import { QQ, type Rational } from "../coefficients/rationals";
import type { Survey } from "./landmarks";
import { compareRationals, dyadic, fromDouble, log2Size, midpoint, type RealNumber, toFixedPoint } from "./numbers";
import { type PlaneModel, planeModel } from "./plane-model";
import { clip, distance, distanceToSegment, join, missesCube, type Polyline } from "./polylines";
import { FINEST_BITS, locate, type RealPoint } from "./real-points";
import type { Vector, Window } from "./window";

export interface Trace {
  readonly curves: readonly Polyline[];
  /** The marks that no branch comes to. */
  readonly unreached: readonly RealPoint[];
}

/** All lengths are in the window's coordinates. Points this close are one. */
const COINCIDENT = 1e-7;
const POINT_BITS = 36;
/** Even the smallest arc is cut into this many chords. */
const FEWEST_CHORDS = 8;
/** A vertex is dropped if it strays from the chord of its neighbours by less than this part of that chord. */
const STRAIGHT = 1e-4;

/** The points of all branches over one value of u. */
interface Section {
  readonly u: Rational;
  readonly count: number;
  point(branch: number): Vector;
}

/** No chord spans more than `chord` of the curve. Undefined if two stops are too close to be told apart. */
export function traceCurve(
  { prime, landmarks }: Pick<Survey, "prime" | "landmarks">,
  marks: readonly RealPoint[],
  window: Window,
  chord: number,
): Trace | undefined {
  const model = planeModel(prime);
  const sweep = new Sweep(model, window, prime.degree() === 1n ? Number.POSITIVE_INFINITY : chord);
  const stops = findStops(model, [...landmarks, ...marks], window);
  const arcs = stops.slice(1).flatMap((to, k) => sweep.arcs(stops[k], to));
  if (!sweep.isConsistent) return undefined;
  const ends = arcs.flatMap((arc) => [arc[0], arc[arc.length - 1]]);
  const isReached = (point: Vector): boolean => ends.some((end) => distance(point, end) <= COINCIDENT);
  return {
    curves: join(arcs.flatMap(clip), COINCIDENT),
    unreached: marks.filter((mark) => !isReached(window.toUnit(locate(mark)))),
  };
}

/** In increasing order, from the least value of u on the window to the greatest. */
function findStops(model: PlaneModel, points: readonly RealPoint[], window: Window): RealNumber[] {
  const corners = window.ranges
    .reduce<Rational[][]>((all, range) => all.flatMap((start) => range.map((x) => [...start, fromDouble(x)])), [[]])
    .map(model.parameter)
    .sort(compareRationals);
  const [first, last] = [corners[0], corners[corners.length - 1]];
  const bits = Math.max(FINEST_BITS - 16, window.bits(64));
  const atPoints = points.map((point) => (wanted: number) => model.parameter(point(wanted + 16)));
  return [() => first, () => last, ...model.criticalValues, ...atPoints]
    .map((stop) => ({ stop, value: stop(bits) }))
    .filter(({ value }) => compareRationals(first, value) <= 0 && compareRationals(value, last) <= 0)
    .sort((a, b) => compareRationals(a.value, b.value))
    .filter(({ value }, k, all) => k === 0 || log2Size(QQ.subtract(value, all[k - 1].value)) > 8 - bits)
    .map(({ stop }) => stop);
}

class Sweep {
  isConsistent = true;
  private readonly middles = new WeakMap<Section, WeakMap<Section, Section>>();

  constructor(
    private readonly model: PlaneModel,
    private readonly window: Window,
    private readonly chord: number,
  ) {}

  /** One for each real branch between two successive stops. */
  arcs(from: RealNumber, to: RealNumber): Polyline[] {
    const bits = Math.max(FINEST_BITS - 16, this.window.bits(64));
    const [low, high] = [from(bits), to(bits)];
    const { count } = this.section(between(low, high));
    if (count === 0) return [];
    const gapBits = -Math.floor(log2Size(QQ.subtract(high, low)));
    const [start, end] = [this.limit(from, 1n, gapBits, count), this.limit(to, -1n, gapBits, count)];
    return Array.from({ length: this.isConsistent ? count : 0 }, (_, branch) => {
      const [a, b] = [start.point(branch), end.point(branch)];
      const share = Number.isFinite(this.chord) ? Math.max(distance(a, b) / FEWEST_CHORDS, COINCIDENT) : this.chord;
      return [a, ...this.vertices(branch, start, end, Math.min(this.chord, share)), b];
    });
  }

  /** A section so near a stop that the branches have arrived. They move like a root of the offset, so it is squared. */
  private limit(stop: RealNumber, side: bigint, gapBits: number, count: number): Section {
    let previous: Section | undefined;
    for (let depth = 28; ; depth *= 2) {
      const bits = gapBits + depth;
      const section = this.section(dyadic(toFixedPoint(stop(bits + 8), bits + 8) + 251n * side, bits + 8), count);
      const hasArrived = (_: unknown, branch: number): boolean => {
        const [a, b] = [(previous as Section).point(branch), section.point(branch)];
        return distance(a, b) < (Math.sqrt(COINCIDENT) / 16) * Math.max(1, ...b.map(Math.abs));
      };
      if (!this.isConsistent || (previous && Array.from({ length: count }).every(hasArrived))) return section;
      previous = section;
    }
  }

  /** The vertices strictly between two sections. */
  private vertices(branch: number, start: Section, end: Section, chord: number): Vector[] {
    const [a, b] = [start.point(branch), end.point(branch)];
    if (distance(a, b) <= chord || missesCube(a, b)) return [];
    const middle = this.middle(start, end);
    if (!this.isConsistent) return [];
    const point = middle.point(branch);
    const inner = [...this.vertices(branch, start, middle, chord), point, ...this.vertices(branch, middle, end, chord)];
    const isStraight = distanceToSegment(point, a, b) < STRAIGHT * Math.min(1, distance(a, b));
    return inner.length === 1 && isStraight && distance(a, b) < 4 ? [] : inner;
  }

  /** Branches share their sections. */
  private middle(start: Section, end: Section): Section {
    const known = this.middles.get(start) ?? new WeakMap<Section, Section>();
    const middle = known.get(end) ?? this.section(between(start.u, end.u), start.count);
    this.middles.set(start, known.set(end, middle));
    return middle;
  }

  private section(u: Rational, expected?: number): Section {
    const fibre = this.model.fibre(u);
    if (fibre.length !== (expected ?? fibre.length)) this.isConsistent = false;
    const points: Vector[] = [];
    const point = (branch: number): Vector => {
      points[branch] ??= this.window.toUnit(fibre[branch](Math.max(0, this.window.bits(POINT_BITS))));
      return points[branch];
    };
    return { u, count: fibre.length, point };
  }
}

/** A short dyadic number near the middle, but never a round one, where the curve might be special. */
function between(low: Rational, high: Rational): Rational {
  const bits = 16 - Math.floor(log2Size(QQ.subtract(high, low)));
  return dyadic(toFixedPoint(midpoint(low, high), bits) | 1n, bits);
}
