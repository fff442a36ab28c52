// The associated primes, a row for each dimension, with a line up from each prime to those that cover it.
import type { Parts, TypesetComponent } from "../../../server/src/lsp/panel-protocol";
import { button, type Child, element, note, refill, svg, toolbar } from "./elements";
import { math } from "./formulas";
import type { Links } from "./links";

/** A row shows this many primes at a time. */
const ROW_SIZE = 40;
/** In a small diagram, a prime is written out if its LaTeX is this short. */
const LONGEST_LABEL = 24;
const MOST_LABELLED = 3;
/** With more lines than this, they are faint until a prime is pointed at. */
const MOST_STRONG_LINES = 40;

type Containments = Parts["containments"];

export function diagram(components: readonly TypesetComponent[], containments: Containments, links: Links): Child[] {
  const rows = arrange(components, containments);
  const isLabelled = rows.every((row) => row.length <= MOST_LABELLED);
  const nodes = new Map<number, HTMLElement>();
  const lines = svg("svg", { class: containments.length > MOST_STRONG_LINES ? "lines faint" : "lines" });
  const inside = components.map((): number[] => []);
  for (const [inner, outer] of containments) inside[outer].push(inner + 1);

  function node(i: number): HTMLElement {
    const { primary, prime = primary, embedded } = components[i];
    const generators = prime.generators.join(", ");
    const label = isLabelled && generators.length <= LONGEST_LABEL ? ` = \\langle ${generators} \\rangle` : "";
    const chip = links.chip(i, embedded, math(links.prime(i) + label));
    const relation = embedded ? `embedded, contains prime ${inside[i].join(", ")}` : "minimal";
    chip.title = chip.ariaLabel = `Prime ${i + 1}: dimension ${prime.dimension}, ${relation}`;
    nodes.set(i, chip);
    return chip;
  }

  function level(row: readonly number[], size = ROW_SIZE): HTMLElement {
    const more = button("link", `${row.length - size} more…`, () => refill(holder, level(row, size + 5 * ROW_SIZE)));
    const group = element("div", "primes", ...row.slice(0, size).map(node), row.length > size && more);
    const holder = element("div", "", toolbar(`Primes of dimension ${components[row[0]].primary.dimension}`, group));
    return holder;
  }

  const labelled = rows.flatMap((row) => [note(`dim ${components[row[0]].primary.dimension}`), level(row)]);
  const figure = element("div", "diagram", lines, ...labelled);
  new ResizeObserver(() => {
    const origin = figure.getBoundingClientRect();
    const rowOf = (i: number): number => rows.findIndex((row) => row.includes(i));
    const paths = containments.flatMap(([inner, outer]) => {
      const [low, high] = [inner, outer].map((i) => nodes.get(i)?.getBoundingClientRect());
      if (!low || !high) return [];
      const [x0, x1] = [low, high].map(({ left, width }) => left + width / 2 - origin.left);
      const [y0, y1] = [low.top - origin.top, high.bottom - origin.top];
      // A line that skips a row bows out, so that it does not seem to end there.
      const bow = rowOf(inner) - rowOf(outer) > 1 ? (x0 < origin.width / 2 ? -1 : 1) * 0.3 * origin.width : 0;
      const d = `M${x0} ${y0} Q${(x0 + x1) / 2 + bow} ${(y0 + y1) / 2} ${x1} ${y1}`;
      return svg("path", { d, "data-ends": `${inner} ${outer}` });
    });
    lines.replaceChildren(...paths);
  }).observe(figure);
  return [figure, note(containments.length > 0 ? "A line leads up to a larger prime." : "No prime contains another.")];
}

/** From the lowest dimension down the page. Each prime stands near the mean place of those below it. */
function arrange(components: readonly TypesetComponent[], containments: Containments): number[][] {
  const dimensions = [...new Set(components.map(({ primary }) => primary.dimension))].sort((a, b) => b - a);
  const places = new Map<number, number>();
  const rows = dimensions.map((dimension) => {
    const pulls = [...components.keys()]
      .filter((i) => components[i].primary.dimension === dimension)
      .map((i) => {
        const below = containments.flatMap(([inner, outer]) => (outer === i ? (places.get(inner) ?? []) : []));
        return { i, pull: below.length > 0 ? below.reduce((a, b) => a + b) / below.length : 1 };
      });
    const row = pulls.sort((a, b) => a.pull - b.pull).map(({ i }) => i);
    for (const [k, i] of row.entries()) places.set(i, (k + 0.5) / row.length);
    return row;
  });
  return rows.reverse();
}
