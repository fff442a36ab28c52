// The associated primes, a row for each dimension, with a line up from each prime to those that cover it.
import { Graph, layout, type Point } from "@dagrejs/dagre";
import type { Parts, TypesetComponent } from "../../../server/src/lsp/panel-protocol";
import { button, type Child, element, note, refill, svg, toolbar } from "./elements";
import { pathThrough } from "./figures";
import { math } from "./formulas";
import type { Links } from "./links";
import { magnifiable } from "./viewport";

/** A row shows this many primes at first, or half as many if there are no lines to see. */
const ROW_SIZE = 16;
/** Where there is room, a prime is written out if its LaTeX is this short. */
const LONGEST_LABEL = 40;
/** With more lines than this, they are faint until a prime is pointed at. */
const MOST_STRONG_LINES = 40;
/** With more bends than this, it would take seconds to reduce the crossings. */
const MOST_UNTANGLED = 400;
/** In pixels, for the dimensions. */
const GUTTER = 52;

type Containments = Parts["containments"];

export function diagram(components: readonly TypesetComponent[], containments: Containments, links: Links): Child[] {
  const inside = components.map((): number[] => []);
  for (const [inner, outer] of containments) inside[outer].push(inner);
  const dimensions = [...new Set(components.map(({ primary }) => primary.dimension))].sort((a, b) => a - b);
  const rows = dimensions.map((dimension) =>
    [...components.keys()].filter((i) => components[i].primary.dimension === dimension),
  );
  const figure = element("div", "diagram");
  const [frame, tools] = magnifiable("primes", figure);
  const remark = note();
  let [rowSize, room] = [containments.length > 0 ? ROW_SIZE : ROW_SIZE / 2, 0];

  function chip(i: number): HTMLElement {
    const { primary, prime = primary, embedded } = components[i];
    const generators = prime.generators.join(", ");
    const label = generators.length <= LONGEST_LABEL && math(`{} = \\langle ${generators} \\rangle`);
    const node = links.chip(i, embedded, math(links.prime(i)), label && element("span", "written", label));
    const relation = embedded ? `embedded, contains prime ${inside[i].map((k) => k + 1).join(", ")}` : "minimal";
    node.title = node.ariaLabel = `Prime ${i + 1}: dimension ${prime.dimension}, ${relation}`;
    return node;
  }

  function fill(): void {
    const shown = rows.map((row) => row.slice(0, rowSize));
    const lines = svg("svg", { class: containments.length > MOST_STRONG_LINES ? "lines faint" : "lines" });
    const chips = new Map(shown.flat().map((i) => [i, chip(i)]));
    const labels = dimensions.map((dimension) => element("span", "note", `dim ${dimension}`));
    figure.replaceChildren(lines, ...labels, toolbar("Primes", element("div", "", ...chips.values())));
    place(figure, room, { rows: shown, chips, labels, lines, containments });

    const left = components.length - chips.size;
    const showMore = (): void => {
      rowSize *= 2;
      fill();
    };
    const meaning = containments.length > 0 ? "A line leads up to a larger prime. " : "No prime contains another. ";
    refill(remark, meaning, left > 0 && button("link", `${left} more…`, showMore));
  }

  new ResizeObserver(async () => {
    if (frame.clientWidth === 0 || frame.clientWidth === room) return;
    const isFirst = room === 0;
    room = frame.clientWidth;
    fill();
    // The chips are measured, and their fonts load only once they are on the page.
    if (isFirst && document.fonts.status === "loading") await document.fonts.ready.then(fill);
  }).observe(frame);
  return [frame, tools, remark];
}

interface Drawing {
  readonly rows: readonly (readonly number[])[];
  readonly chips: ReadonlyMap<number, HTMLElement>;
  readonly labels: readonly HTMLElement[];
  readonly lines: SVGElement;
  readonly containments: Containments;
}

function place(figure: HTMLElement, room: number, drawing: Drawing): void {
  const { rows, chips, labels, lines } = drawing;
  const span = (row: readonly number[]): number =>
    row.reduce((sum, i) => sum + (chips.get(i)?.offsetWidth ?? 0) + 14, GUTTER);
  figure.classList.remove("terse");
  figure.classList.toggle(
    "terse",
    rows.some((row) => span(row) > 1.1 * room),
  );
  const graph = laidOut(drawing);
  const { width = 0, height = 0 } = graph.graph();
  const left = GUTTER + Math.max(0, (room - GUTTER - width) / 2);
  Object.assign(figure.style, { width: `${Math.max(room, GUTTER + width)}px`, height: `${height}px` });
  for (const [i, chip] of chips) {
    const { x, y } = graph.node(`${i}`);
    Object.assign(chip.style, { left: `${left + x}px`, top: `${y}px` });
  }
  for (const [k, [first]] of rows.entries()) labels[k].style.top = `${graph.node(`${first}`).y}px`;
  for (const edge of graph.edges()) {
    const [high, low] = [graph.node(edge.v), graph.node(edge.w)];
    // A bend lies between two rows, and then one in the row that the line passes.
    const passages = graph
      .edge(edge)
      .points.slice(1, -1)
      .filter((_: Point, k: number) => k % 2 === 1);
    const points: Point[] = [
      { x: high.x, y: high.y + high.height / 2 },
      ...passages.flatMap(({ x, y }: Point) => [
        { x, y: y - high.height / 2 },
        { x, y: y + high.height / 2 },
      ]),
      { x: low.x, y: low.y - low.height / 2 },
    ];
    lines.append(
      svg("path", { d: pathThrough(points.map(({ x, y }) => [left + x, y])), "data-ends": `${edge.w} ${edge.v}` }),
    );
  }
}

/** Dagre orders and spaces the rows, and leads each line between the primes that it passes. */
function laidOut({ rows, chips, containments }: Drawing): Graph {
  const levels = new Map(rows.flatMap((row, level) => row.map((i) => [`${i}`, level])));
  // Dagre keeps the odd ranks for the labels of edges.
  const ranker = (ranked: Graph): void => {
    for (const name of ranked.nodes()) ranked.node(name).rank = 2 * (levels.get(name) ?? -1);
  };
  const graph = new Graph().setGraph({ ranker, nodesep: 14, edgesep: 8, ranksep: 36, marginx: 4, marginy: 8 });
  for (const [i, { offsetWidth, offsetHeight }] of chips)
    graph.setNode(`${i}`, { width: offsetWidth, height: offsetHeight });
  let bends = 0;
  // Where the order makes no difference, the last line comes leftmost.
  for (const [inner, outer] of containments.toReversed()) {
    if (!chips.has(inner) || !chips.has(outer)) continue;
    graph.setEdge(`${outer}`, `${inner}`, {});
    bends += (levels.get(`${inner}`) ?? 0) - (levels.get(`${outer}`) ?? 0);
  }
  return layout(graph, { disableOptimalOrderHeuristic: bends > MOST_UNTANGLED });
}
