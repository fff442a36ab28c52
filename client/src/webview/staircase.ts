// The staircase of a leading ideal: a cell for each standard monomial, and a dot for each generator.
import type { Staircase, TypesetStaircase } from "../../../server/src/lsp/panel-protocol";
import { type Child, counted, note, svg } from "./elements";
import { figure, label, pathThrough } from "./figures";
import { idealEquation } from "./formulas";
import { magnifiable } from "./viewport";

type Point = readonly number[];

const MOST_NUMBERS = 9;

export function staircase(
  { count, shape, ...leads }: TypesetStaircase,
  name: string,
  variables: readonly string[],
): Child[] {
  return [
    ...(shape
      ? magnifiable("staircase", (variables.length === 2 ? flat : solid)(shape, variables))
      : [note("It has too many steps to draw.")]),
    idealEquation(`\\operatorname{in}(${name})`, leads),
    note(
      count ? `${counted(count, "standard monomial")}.` : "Infinitely many standard monomials.",
      shape && !count && " Faint cells go on for ever.",
      shape && " Dots are generators.",
      shape && !shape.isToScale && " Not to scale.",
    ),
  ];
}

/** The cells that get a number on their axis. The last is left out, since it has no end. */
const numbered = (ticks: readonly number[]): number[] =>
  [...ticks.keys()].filter((k) => k < ticks.length - 1 && k % Math.ceil(ticks.length / MOST_NUMBERS) === 0);

const polygon = (className: string, points: readonly Point[]): SVGElement =>
  svg("path", { class: className, d: `${pathThrough(points)}Z` });

const generatorDot = ([cx, cy]: Point, r: number): SVGElement => svg("circle", { class: "corner", cx, cy, r });

/** Fits the view around some points. The names stand at the first of them. */
function framed(extent: readonly Point[], variables: readonly string[], parts: readonly SVGElement[]): HTMLElement {
  const [left, top] = [0, 1].map((i) => Math.min(...extent.map((point) => point[i])) - 12);
  const [right, bottom] = [0, 1].map((i) => Math.max(...extent.map((point) => point[i])) + 12);
  const [width, height] = [right - left, bottom - top];
  const names = variables.map((name, i) => label(name, (extent[i][0] - left) / width, (extent[i][1] - top) / height));
  const drawing = svg("svg", { viewBox: `${left} ${top} ${width} ${height}` }, ...parts);
  const node = figure("staircase", "The staircase of the leading ideal", drawing, ...names);
  node.style.maxWidth = `${1.1 * width}px`;
  return node;
}

function flat({ ticks, heights, corners }: Staircase, variables: readonly string[]): HTMLElement {
  const [columns, rows] = ticks.map(({ length }) => length);
  const unit = Math.min(30, 240 / Math.max(columns, rows));
  const at = (i: number, j: number): Point => [i * unit, -j * unit];
  const cells = heights.flatMap(([height], i) =>
    Array.from({ length: rows }, (_, j) => {
      const kind = j >= height ? "inside" : i === columns - 1 || j === rows - 1 ? "cell endless" : "cell";
      return polygon(kind, [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]);
    }),
  );
  const numbers = [
    ...numbered(ticks[0]).map((i) => svg("text", { x: (i + 0.5) * unit, y: 11 }, `${ticks[0][i]}`)),
    ...numbered(ticks[1]).map((j) => svg("text", { class: "before", x: -6, y: -(j + 0.5) * unit }, `${ticks[1][j]}`)),
  ];
  const dots = corners.map(([i, j]) => generatorDot(at(i + 0.5, j + 0.5), Math.min(4, unit / 3)));
  const margin = 6 * String(ticks[1].at(-1)).length;
  const extent = [
    [columns * unit + 12, 0],
    [0, -rows * unit - 12],
    [-margin, 8],
  ];
  return framed(extent, variables, [...cells, ...numbers, ...dots]);
}

/** Seen from outside along the diagonal, so that no face hides another. */
function solid({ ticks, heights, corners }: Staircase, variables: readonly string[]): HTMLElement {
  const sizes = ticks.map(({ length }) => length);
  const unit = Math.min(26, 130 / Math.max(...sizes));
  const at = ([i, j, k]: Point): Point => [0.866 * unit * (j - i), unit * ((i + j) / 2 - k)];
  const isStandard = ([i, j, k]: Point): boolean => k < (heights[i]?.[j] ?? 0);
  const cubes = heights.flatMap((row, i) =>
    row.flatMap((height, j) => Array.from({ length: height }, (_, k) => [i, j, k])),
  );
  const faces = cubes.flatMap((cube) =>
    [0, 1, 2].flatMap((axis) => {
      const next = cube.with(axis, cube[axis] + 1);
      if (isStandard(next)) return [];
      const square = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map((step) => step.toSpliced(axis, 0, 0).map((d, i) => next[i] + d));
      const isEndless = cube.some((cell, i) => cell === sizes[i] - 1);
      return polygon(`cell face-${axis}${isEndless ? " endless" : ""}`, square.map(at));
    }),
  );
  const onAxis = (axis: number, length: number): Point => at([0, 0, 0].with(axis, length));
  const axes = sizes.map((size, axis) =>
    svg("path", { class: "axis", d: pathThrough([[0, 0], onAxis(axis, size + 30 / unit)]) }),
  );
  const dots = corners.map((corner) => generatorDot(at(corner), Math.min(4, unit / 3)));
  const ends = sizes.map((size, axis) => onAxis(axis, size + 42 / unit));
  const lowest = Math.max(0, ...cubes.map(([i, j]) => at([i + 1, j + 1, 0])[1]));
  return framed([...ends, ...corners.map(at), [0, lowest]], variables, [...axes, ...faces, ...dots]);
}
