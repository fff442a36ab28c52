// Polylines in the coordinates of a window.
import type { Vector } from "./window";

export type Polyline = readonly Vector[];

export const distance = (a: Vector, b: Vector): number => Math.hypot(...a.map((x, i) => x - b[i]));

export const interpolate = (a: Vector, b: Vector, t: number): Vector =>
  t === 1 ? b : a.map((x, i) => x + t * (b[i] - x));

export function distanceToSegment(point: Vector, a: Vector, b: Vector): number {
  const along = a.reduce((sum, x, i) => sum + (point[i] - x) * (b[i] - x), 0) / distance(a, b) ** 2;
  return distance(point, interpolate(a, b, Math.max(0, Math.min(1, along || 0))));
}

/** The same line, with no segment longer than `longest`. */
export function subdivide(line: Polyline, longest: number): Polyline {
  const rest = line.slice(1).flatMap((end, k) => {
    const parts = Math.ceil(distance(line[k], end) / longest);
    return Array.from({ length: parts }, (_, j) => interpolate(line[k], end, (j + 1) / parts));
  });
  return [line[0], ...rest];
}

/** Whether the box with these opposite corners lies outside the unit cube. */
export const missesCube = (a: Vector, b: Vector): boolean =>
  a.some((x, i) => Math.min(x, b[i]) > 1 || Math.max(x, b[i]) < -1);

/** The parts inside the unit cube. */
export function clip(line: Polyline): Polyline[] {
  const parts: Vector[][] = [];
  for (const [k, b] of line.slice(1).entries()) {
    const a = line[k];
    let [enter, leave] = [0, 1];
    for (const [i, x] of a.entries()) {
      if (x === b[i]) continue;
      const crossings = [(-1 - x) / (b[i] - x), (1 - x) / (b[i] - x)];
      [enter, leave] = [Math.max(enter, Math.min(...crossings)), Math.min(leave, Math.max(...crossings))];
    }
    if (enter >= leave || missesCube(a, b)) continue;
    if (enter > 0 || parts.at(-1)?.at(-1) !== a) parts.push([interpolate(a, b, enter)]);
    parts[parts.length - 1].push(interpolate(a, b, leave));
  }
  return parts;
}

/** Chains polylines whose ends are within the tolerance, and closes those that come back to their start. */
export function join(lines: readonly Polyline[], tolerance: number): Polyline[] {
  const unused = lines.toReversed();
  const chains: Polyline[] = [];
  const extend = (chain: Vector[]): Vector[] => {
    for (;;) {
      const touches = (end: Vector): boolean =>
        end.every((x, i) => Math.abs(x - chain[chain.length - 1][i]) <= tolerance);
      if (chain.length > 2 && touches(chain[0])) return chain.with(-1, chain[0]);
      const index = unused.findLastIndex((line) => touches(line[0]) || touches(line[line.length - 1]));
      if (index < 0) return chain;
      const [line] = unused.splice(index, 1);
      chain.push(...(touches(line[0]) ? line : line.toReversed()).slice(1));
    }
  };
  for (let line = unused.pop(); line; line = unused.pop()) chains.push(extend(extend([...line]).reverse()));
  return chains;
}
