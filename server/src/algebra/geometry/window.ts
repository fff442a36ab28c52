// The box that a picture shows. Drawing is done in its own coordinates, in which it is the cube [-1, 1]^n.
import { FINEST_BITS } from "./real-points";

export type Vector = readonly number[];

const MARGIN = 1.8;
/** The half-width where the landmarks give no scale. */
const DEFAULT_REACH = 2;
/** Axes share one scale unless that would make one of them this many times longer than it needs to be. */
const MOST_STRETCH = 40;
/** Doubles could not tell the points of a narrower window apart. */
const NARROWEST = 1e-8;
const FARTHEST = 1e150;

export const isDrawable = (point: Vector): boolean => point.every((x) => Math.abs(x) < FARTHEST);

export class Window {
  private constructor(
    readonly centre: Vector,
    /** Half the width along each axis. */
    readonly reach: Vector,
  ) {}

  static around(points: readonly Vector[], size: number): Window {
    const extents = Array.from({ length: size }, (_, i) => {
      const values = points.map((point) => point[i]).sort((a, b) => a - b);
      const [low, high] = [values[0] ?? 0, values.at(-1) ?? 0];
      const isFlat = high - low < 2 ** (16 - FINEST_BITS);
      return { middle: (low + high) / 2, needed: isFlat ? 0 : (MARGIN * (high - low)) / 2 };
    });
    const common = Math.max(...extents.map(({ needed }) => needed)) || DEFAULT_REACH;
    const reach = extents.map(({ middle, needed }) => {
      const wanted = needed === 0 || needed * MOST_STRETCH >= common ? common : needed;
      return Number(Math.max(wanted, NARROWEST * Math.abs(middle)).toPrecision(2));
    });
    // Short numbers suit the labels of the axes, and exact arithmetic.
    return new Window(
      extents.map(({ middle }, i) => roundBelow(middle, reach[i] / 20)),
      reach,
    );
  }

  static spanning(ranges: readonly Vector[]): Window {
    return new Window(
      ranges.map(([low, high]) => (low + high) / 2),
      ranges.map(([low, high]) => Math.max(high - low, NARROWEST * Math.abs(low + high)) / 2),
    );
  }

  get ranges(): [number, number][] {
    const [low, high] = [-1, 1].map((side) => this.publish(this.centre.map(() => side)));
    return low.map((x, i) => [x, high[i]]);
  }

  /** The bits after the binary point at which the narrowest axis is resolved into 2^relative parts. */
  bits(relative: number): number {
    return relative - Math.floor(Math.log2(Math.min(...this.reach)));
  }

  toUnit(point: Vector): number[] {
    return point.map((x, i) => Math.max(-FARTHEST, Math.min(FARTHEST, (x - this.centre[i]) / this.reach[i])));
  }

  /** Back from the unit cube, without the digits that no screen could show. */
  publish(point: Vector, resolution = 1e-6): number[] {
    return point.map((x, i) => roundBelow(this.centre[i] + x * this.reach[i], resolution * this.reach[i]));
  }
}

/** Rounds to the largest power of ten that is at most `unit`. */
function roundBelow(x: number, unit: number): number {
  const exponent = Math.floor(Math.log10(unit));
  return Number(`${Math.round(x / 10 ** exponent)}e${exponent}`);
}
