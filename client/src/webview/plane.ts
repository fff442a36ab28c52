// A picture in two variables.
import type { Picture, Piece } from "../../../server/src/lsp/panel-protocol";
import { svg } from "./elements";
import { figure, label, pathThrough, ticksIn } from "./figures";
import { type Links, standFor } from "./links";

const SIDE = 260;
const [TOP, RIGHT, BOTTOM] = [20, 22, 22];
const DIGIT_WIDTH = 6.2;

export function plane({ window, pieces }: Picture, variables: readonly string[], links: Links): HTMLElement {
  const [xTicks, yTicks] = window.map(ticksIn);
  const left = 10 + DIGIT_WIDTH * Math.max(...yTicks.map(({ text }) => text.length));
  const [width, height] = [left + SIDE + RIGHT, TOP + SIDE + BOTTOM];
  const along = (axis: number, value: number): number => {
    const fraction = (value - window[axis][0]) / (window[axis][1] - window[axis][0]);
    return SIDE * (axis === 0 ? fraction : 1 - fraction);
  };
  const place = ([x, y]: readonly number[]): number[] => [along(0, x), along(1, y)];
  const rule = (value: number, d: string): SVGElement => svg("path", { class: value === 0 ? "axis" : "grid", d });

  function draw({ component, embedded, curves, points, fillsSpace }: Piece): SVGElement {
    const group = svg(
      "g",
      { class: embedded ? "piece embedded" : "piece" },
      svg("title", {}, `Component ${component + 1}${embedded ? ", embedded" : ""}`),
      fillsSpace && svg("rect", { class: "everything", width: SIDE, height: SIDE }),
      ...curves.map((line) => svg("path", { class: "curve", d: pathThrough(line.map(place)) })),
      ...points.map(place).map(([cx, cy]) => svg("circle", { class: "point", cx, cy, r: embedded ? 6 : 4.5 })),
    );
    group.addEventListener("click", () => links.goTo(component));
    return standFor(component, group);
  }

  const drawing = svg(
    "svg",
    { viewBox: `${-left} ${-TOP} ${width} ${height}` },
    ...xTicks.flatMap(({ value, text }) => [
      rule(value, `M${along(0, value)} 0v${SIDE}`),
      svg("text", { x: along(0, value), y: SIDE + 12 }, text),
    ]),
    ...yTicks.flatMap(({ value, text }) => [
      rule(value, `M0 ${along(1, value)}h${SIDE}`),
      svg("text", { class: "before", x: -6, y: along(1, value) }, text),
    ]),
    svg("rect", { class: "frame", width: SIDE, height: SIDE }),
    // The inner drawing clips the curves. Smaller dimensions come later, and so lie on top.
    svg("svg", { width: SIDE, height: SIDE }, ...pieces.toSorted((a, b) => b.dimension - a.dimension).map(draw)),
  );
  return figure(
    "plane",
    "The real points in the plane",
    drawing,
    label(variables[0], (left + SIDE + RIGHT / 2 + 2) / width, (TOP + SIDE) / height),
    label(variables[1], left / width, (TOP / 2 - 2) / height),
  );
}
