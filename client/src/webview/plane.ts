// A picture in two variables. Wherever it is zoomed or panned to, the curves are traced again.
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Picture, Piece } from "../../../server/src/lsp/panel-protocol";
import { svg } from "./elements";
import { figure, label, moveLabel, numberText, pathThrough } from "./figures";
import { type Links, standFor } from "./links";
import { controls } from "./viewport";

type Axis = ScaleLinear<number, number>;

/** Gives nothing if it has failed. */
export type Retrace = (window: Picture["window"]) => Promise<Picture | undefined>;

const SIDE = 260;
const [TOP, RIGHT, BOTTOM] = [20, 22, 22];
const DIGIT_WIDTH = 6.2;
/** Doubles must still tell the pixels apart. */
const FINEST = 1e-7;

function ticksOn(axis: Axis): { at: number; value: number; text: string }[] {
  const ticks = (count: number) =>
    axis.ticks(count).map((value) => ({ at: axis(value), value, text: numberText(value) }));
  return ticks(4).some(({ text }) => text.length > 6) ? ticks(2) : ticks(4);
}

export function plane(first: Picture, variables: readonly string[], links: Links, retrace: Retrace): HTMLElement[] {
  const home = [scaleLinear(first.window[0], [0, SIDE]), scaleLinear(first.window[1], [SIDE, 0])];
  let [x, y] = home;
  let picture = first;
  let [isTracing, isMoving] = [false, false];
  let asked = `${first.window}`;
  const grid = svg("g", {});
  // The inner drawing clips the curves.
  const inner = svg("svg", { class: "clipped", width: SIDE, height: SIDE });
  const drawing = svg("svg", {}, grid, svg("rect", { class: "frame", width: SIDE, height: SIDE }), inner);
  const names = variables.map((name) => label(name, 0, 0));
  const node = figure("plane", "The real points in the plane", drawing, ...names);
  const place = (point: readonly number[]): number[] => [x(point[0]), y(point[1])];

  function shapes({ component, embedded, curves, points, fillsSpace }: Piece): SVGElement {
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

  /** Shades what lies outside the window that has been traced, so that a curve does not seem to end there. */
  function untraced(): SVGElement | false {
    const within = (at: number): number => Math.max(0, Math.min(SIDE, at));
    const [[left, right], [bottom, top]] = [x, y].map((axis, i) => picture.window[i].map((end) => within(axis(end))));
    const d = `M0 0H${SIDE}V${SIDE}H0ZM${left} ${top}V${bottom}H${right}V${top}Z`;
    return Math.min(right - left, bottom - top) < SIDE - 1 && svg("path", { class: "untraced", d });
  }

  function draw(): void {
    const rule = (value: number, d: string): SVGElement => svg("path", { class: value === 0 ? "axis" : "grid", d });
    grid.replaceChildren(
      ...ticksOn(x).flatMap(({ at, value, text }) => [
        rule(value, `M${at} 0v${SIDE}`),
        svg("text", { x: at, y: SIDE + 12 }, text),
      ]),
      ...ticksOn(y).flatMap(({ at, value, text }) => [
        rule(value, `M0 ${at}h${SIDE}`),
        svg("text", { class: "before", x: -6, y: at }, text),
      ]),
    );
    // Smaller dimensions come later, and so lie on top.
    inner.replaceChildren(
      untraced() || "",
      ...picture.pieces.toSorted((a, b) => b.dimension - a.dimension).map(shapes),
    );
  }

  /** Not during a drag, or the picture would slip under the pointer. */
  function fitNumbers(): void {
    const left = 10 + DIGIT_WIDTH * Math.max(4, ...ticksOn(y).map(({ text }) => text.length));
    const [width, height] = [left + SIDE + RIGHT, TOP + SIDE + BOTTOM];
    drawing.setAttribute("viewBox", `${-left} ${-TOP} ${width} ${height}`);
    moveLabel(names[0], (left + SIDE + RIGHT / 2 + 2) / width, (TOP + SIDE) / height);
    moveLabel(names[1], left / width, (TOP / 2 - 2) / height);
  }

  /** One tracing at a time, since to cancel one would cost its worker and all that it knows. */
  async function settle(): Promise<void> {
    fitNumbers();
    const window = [x, y].map((axis) => axis.domain() as [number, number]);
    if (isTracing || `${window}` === asked) return;
    [isTracing, asked] = [true, `${window}`];
    const traced = await retrace(window);
    isTracing = false;
    if (!traced) return;
    picture = traced;
    draw();
    if (!isMoving) await settle();
  }

  const deepest = Math.min(1e6, ...first.window.map(([low, high]) => (high - low) / (FINEST * Math.abs(low + high))));
  const tools = controls({
    name: "real-points",
    drawing: node,
    frame: node,
    surface: drawing,
    scales: [1e-6, Math.max(1, deepest)],
    onZoom(transform) {
      [x, y] = [transform.rescaleX(home[0]), transform.rescaleY(home[1])];
      isMoving = true;
      draw();
    },
    onRest() {
      isMoving = false;
      void settle();
    },
  });
  tools.behaviour.extent([
    [0, 0],
    [SIDE, SIDE],
  ]);
  fitNumbers();
  draw();
  return [node, tools.node];
}
