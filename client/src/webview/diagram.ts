// The associated primes, a row for each dimension, with a line up from each prime to those that cover it.
import type { Parts, TypesetComponent } from "../../../server/src/lsp/panel-protocol";
import { button, type Child, element, note, refill, svg, toolbar } from "./elements";
import { pathThrough } from "./figures";
import { math } from "./formulas";
import type { Links } from "./links";
import { magnifiable } from "./viewport";

/** A row shows this many primes at first. */
const ROW_SIZE = 24;
/** Where there is room, a prime is written out if its LaTeX is this short. */
const LONGEST_LABEL = 40;
/** With more lines than this, they are faint until a prime is pointed at. */
const MOST_STRONG_LINES = 40;
/** In pixels, between a line and a prime that it passes. */
const CLEARANCE = 7;

type Containments = Parts["containments"];

export function diagram(components: readonly TypesetComponent[], containments: Containments, links: Links): Child[] {
  const inside = components.map((): number[] => []);
  for (const [inner, outer] of containments) inside[outer].push(inner);
  const rows = arrange(components, inside);
  const lines = svg("svg", { class: containments.length > MOST_STRONG_LINES ? "lines faint" : "lines" });

  function node(i: number): HTMLElement {
    const { primary, prime = primary, embedded } = components[i];
    const generators = prime.generators.join(", ");
    const label = generators.length <= LONGEST_LABEL && math(`{} = \\langle ${generators} \\rangle`);
    const chip = links.chip(i, embedded, math(links.prime(i)), label && element("span", "written", label));
    const relation = embedded ? `embedded, contains prime ${inside[i].map((k) => k + 1).join(", ")}` : "minimal";
    chip.title = chip.ariaLabel = `Prime ${i + 1}: dimension ${prime.dimension}, ${relation}`;
    return chip;
  }

  function level(row: readonly number[]): Child[] {
    const { dimension } = components[row[0]].primary;
    const holder = element("div", "level");
    const show = (size: number): void => {
      const more = row.length > size && button("link", `${row.length - size} more…`, () => show(4 * size));
      const group = element("div", "primes", ...row.slice(0, size).map(node), more);
      refill(holder, toolbar(`Primes of dimension ${dimension}`, group));
    };
    show(ROW_SIZE);
    return [note(`dim ${dimension}`), holder];
  }

  const figure = element("div", "diagram", lines, ...rows.flatMap(level));
  const [frame, tools] = magnifiable("primes", figure);
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      lines.replaceChildren();
      figure.classList.remove("terse");
      figure.classList.toggle("terse", figure.offsetWidth > frame.clientWidth);
      lines.append(...connections(figure, containments));
    }),
  );
  for (const observed of [frame, figure]) observer.observe(observed);
  return [
    frame,
    tools,
    note(containments.length > 0 ? "A line leads up to a larger prime." : "No prime contains another."),
  ];
}

/** A line that skips a row passes between its primes, so that it does not seem to end at one. */
function connections(figure: HTMLElement, containments: Containments): SVGElement[] {
  const origin = figure.getBoundingClientRect();
  const scale = figure.offsetWidth / origin.width;
  const rows = [...figure.querySelectorAll(".primes")].map((group, level) =>
    [...group.querySelectorAll<HTMLElement>(".chip")].map((chip) => {
      const { x, y, width, height } = chip.getBoundingClientRect();
      const box = new DOMRect(...[x - origin.x, y - origin.y, width, height].map((length) => scale * length));
      return { component: Number(chip.dataset.component), level, box, middle: box.x + box.width / 2 };
    }),
  );
  const nodes = new Map(rows.flat().map((node) => [node.component, node]));
  return containments.flatMap(([inner, outer]) => {
    const [low, high] = [nodes.get(inner), nodes.get(outer)];
    if (!low || !high) return [];
    const passages = rows.slice(high.level + 1, low.level).flatMap((row, k) => {
      const straight = high.middle + ((low.middle - high.middle) * (k + 1)) / (low.level - high.level);
      const { box } = row.find(({ box }) => box.left - CLEARANCE < straight && straight < box.right + CLEARANCE) ?? {};
      const x = !box ? straight : straight < box.x + box.width / 2 ? box.left - CLEARANCE : box.right + CLEARANCE;
      return [row[0].box.top, row[0].box.bottom].map((y) => [x, y]);
    });
    const d = pathThrough([[high.middle, high.box.bottom], ...passages, [low.middle, low.box.top]]);
    return svg("path", { d, "data-ends": `${inner} ${outer}` });
  });
}

/** From the lowest dimension down the page. Each prime stands near the mean place of those inside it. */
function arrange(components: readonly TypesetComponent[], inside: readonly (readonly number[])[]): number[][] {
  const dimensions = [...new Set(components.map(({ primary }) => primary.dimension))].sort((a, b) => b - a);
  const places = components.map(() => 0);
  const pull = (i: number): number =>
    inside[i].length > 0 ? inside[i].reduce((sum, inner) => sum + places[inner], 0) / inside[i].length : 1;
  const rows = dimensions.map((dimension) => {
    const row = [...components.keys()].filter((i) => components[i].primary.dimension === dimension);
    row.sort((i, j) => pull(i) - pull(j));
    for (const [k, i] of row.entries()) places[i] = (k + 0.5) / row.length;
    return row;
  });
  return rows.reverse();
}
