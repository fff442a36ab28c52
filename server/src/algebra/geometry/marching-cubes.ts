// The sign changes of a function on a grid with uneven lines. Marching cubes needs no table here: the contours on the
// six faces of a cell link into polygons, and neighbouring cells agree because they share a face.
import { interpolate, type Polyline } from "./polylines";
import type { ScalarField } from "./scalar-field";
import type { Vector } from "./window";

/** For each axis, increasing values from -1 to 1. */
export type Grid = readonly (readonly number[])[];

const BISECTIONS = 6;
const MOST_PARTS = 5;

/** About `cells` cells along each axis, with lines through the landmarks and, as room allows, several between them. */
export function gridThrough(landmarks: readonly Vector[], size: number, cells: number): Grid {
  return Array.from({ length: size }, (_, axis) => {
    const inner = landmarks.map((point) => point[axis]).filter((x) => Math.abs(x) < 1);
    const sorted = [-1, ...inner.sort((a, b) => a - b), 1];
    const distinct = sorted.filter((x, k) => k === 0 || x - sorted[k - 1] > 1e-6);
    const knots = distinct.length <= cells ? distinct : [-1, 1];
    const fewest = Math.min(MOST_PARTS, Math.floor(cells / (knots.length - 1)));
    const lines = knots.slice(1).flatMap((to, k) => {
      const parts = Math.max(fewest, Math.ceil(((to - knots[k]) * cells) / 2));
      return Array.from({ length: parts }, (_, j) => knots[k] + ((to - knots[k]) * j) / parts);
    });
    return [...lines, 1];
  });
}

/** Segments, on a grid in the plane. */
export function contourSegments(field: ScalarField, grid: Grid): Polyline[] {
  const samples = new Samples(field, grid);
  return samples.mixedCells().flatMap((node) => samples.onFace(node, 0, 1));
}

/** Triangles, on a grid in space. */
export function contourTriangles(field: ScalarField, grid: Grid): Polyline[] {
  const samples = new Samples(field, grid);
  return samples.mixedCells().flatMap((node) => {
    // Seen from outside the cell all faces turn the same way, so each segment ends where another starts.
    const segments = samples.strides.flatMap((stride, axis) => {
      const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
      return [...samples.onFace(node, second, first), ...samples.onFace(node + stride, first, second)];
    });
    const next = new Map(segments);
    const triangles: Polyline[] = [];
    for (const [apex, second] of next) {
      for (let a = second, b = next.get(a) as Vector; ; a = b, b = next.get(a) as Vector) {
        next.delete(a);
        if (b === apex) break;
        triangles.push([apex, a, b]);
      }
    }
    return triangles;
  });
}

/** A function at the nodes of a grid, which are numbered along the first axis first. */
class Samples {
  readonly strides: readonly number[];
  private readonly values: Float64Array;
  private readonly rareSign: number;
  /** The nodes of the rarer sign and the zeros beside them. So a function that keeps its sign has no contour. */
  private readonly inside: Uint8Array;
  private readonly crossings = new Map<number, Vector>();

  constructor(
    private readonly field: ScalarField,
    private readonly grid: Grid,
  ) {
    const countBelow = (axis: number): number => grid.slice(0, axis).reduce((count, { length }) => count * length, 1);
    this.strides = grid.map((_, axis) => countBelow(axis));
    this.values = new Float64Array(countBelow(grid.length)).map((_, node) => field(this.position(node)));
    this.rareSign = this.values.reduce((sum, value) => sum + Math.sign(value), 0) > 0 ? -1 : 1;
    const isRare = (node: number): boolean => this.values[node] * this.rareSign > 0;
    this.inside = new Uint8Array(this.values.length).map((_, node) =>
      Number(this.values[node] === 0 ? this.neighbours(node).some(isRare) : isRare(node)),
    );
  }

  /** The lowest nodes of the cells with corners of both signs. */
  mixedCells(): number[] {
    const { grid, strides, values } = this;
    const corners = strides.reduce((all, stride) => all.flatMap((offset) => [offset, offset + stride]), [0]);
    const cells: number[] = [];
    for (let node = 0; node < values.length; node++) {
      if (!corners.some((offset) => this.isInside(node + offset) !== this.isInside(node))) continue;
      if (grid.every((lines, axis) => this.lineOf(node, axis) < lines.length - 1)) cells.push(node);
    }
    return cells;
  }

  /** Each segment runs from where the face's boundary enters the inside to where it leaves. */
  onFace(node: number, first: number, second: number): [Vector, Vector][] {
    const [s, t] = [this.strides[first], this.strides[second]];
    const corners = [node, node + s, node + s + t, node + t];
    const edges = [0, 1, 2, 3].filter((k) => this.isInside(corners[k]) !== this.isInside(corners[(k + 1) % 4]));
    const crossing = (k: number): Vector => this.crossing(corners[k], corners[(k + 1) % 4]);
    const centre = (): Vector => interpolate(this.position(node), this.position(corners[2]), 0.5);
    const turn = edges.length === 4 && this.field(centre()) * this.rareSign > 0 ? 3 : 1;
    return edges.flatMap((k, j): [Vector, Vector][] =>
      this.isInside(corners[k]) ? [] : [[crossing(k), crossing(edges[(j + turn) % edges.length])]],
    );
  }

  /** The same object for both directions of an edge. */
  private crossing(from: number, to: number): Vector {
    const key = Math.min(from, to) * 3 + this.strides.indexOf(Math.abs(to - from));
    const point = this.crossings.get(key) ?? (this.isInside(from) ? this.bisect(from, to) : this.bisect(to, from));
    this.crossings.set(key, point);
    return point;
  }

  private bisect(inside: number, outside: number): Vector {
    let [a, b] = [this.position(inside), this.position(outside)];
    let [atA, atB] = [this.values[inside], this.values[outside]];
    for (let k = 0; k < BISECTIONS; k++) {
      const middle = interpolate(a, b, 0.5);
      const value = this.field(middle);
      if (value * this.rareSign > 0) [a, atA] = [middle, value];
      else [b, atB] = [middle, value];
    }
    return [...interpolate(a, b, atA / (atA - atB) || 0)];
  }

  private isInside(node: number): boolean {
    return this.inside[node] === 1;
  }

  private neighbours(node: number): number[] {
    return this.strides.reduce(
      (nodes, stride, axis) => {
        const steps = [-1, 0, 1].filter((step) => this.grid[axis][this.lineOf(node, axis) + step] !== undefined);
        return nodes.flatMap((other) => steps.map((step) => other + step * stride));
      },
      [node],
    );
  }

  private lineOf(node: number, axis: number): number {
    return Math.floor(node / this.strides[axis]) % this.grid[axis].length;
  }

  private position(node: number): Vector {
    return this.grid.map((lines, axis) => lines[this.lineOf(node, axis)]);
  }
}
