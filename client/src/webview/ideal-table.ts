// A list of ideals as a table of their invariants. Rows fill in one after another, and each leads to its ideal.
import {
  type Budget,
  COLUMNS,
  cellsOf,
  type Row,
  type Setback,
  setbackIn,
} from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { type Child, counted, element, note, refill, table } from "./elements";
import { tell } from "./host";
import { progress, setback } from "./loader";
import { pager } from "./pager";
import { Watch } from "./watch";

export function idealTable(length: number, sheet: Sheet): Child[] {
  if (length === 0) return [note("The list is empty.")];
  let shown = new AbortController();
  const { node } = pager(length, "ideals", (indices) => {
    shown.abort();
    shown = new AbortController();
    return page(indices, sheet, shown.signal);
  });
  return [node, note(`${counted(length, "ideal")}. Choose a row for its decomposition.`)];
}

function page(indices: readonly number[], sheet: Sheet, turned: AbortSignal): Node[] {
  const lines = indices.map((index) => line(index + 1));
  const heads = COLUMNS.map(({ head, meaning }) => Object.assign(element("span", "", head), { title: meaning }));
  const status = element("div", "part");
  const unfinished = new Set(lines);

  let watches: Watch<"row">[] = [];
  const closeAll = (): void => {
    for (const watch of watches) watch.close();
  };
  turned.addEventListener("abort", closeAll);

  async function load(budget: Budget): Promise<void> {
    closeAll();
    const own: Watch<"row">[] = [];
    watches = own;
    const meter = progress("Computing", () => own.at(-1)?.cancel());
    refill(status, meter.node);
    meter.start();
    const gaps = new Map<unknown, Setback | undefined>();
    let isOver = false;
    for (const next of [...unfinished]) {
      const watch = new Watch(sheet.serial, { part: "row", index: next.place, budget }, (update) => {
        if (update.kind === "done") next.show(update.value.row);
        gaps.set(next, setbackIn(update));
        if (update.kind === "done" && !gaps.get(next)) unfinished.delete(next);
        // The work on a row that had halted goes on elsewhere.
        if (isOver && update.kind === "running") void load("unasked");
      });
      own.push(watch);
      const gap = setbackIn(await watch.settled);
      if (turned.aborted || watches !== own) return;
      // One row that takes long has had all the time that was not asked for.
      if (gap?.kind === "cancelled" || (gap?.kind === "paused" && budget === "unasked")) break;
    }
    isOver = true;
    const first = [...gaps.values()].find(Boolean);
    refill(status, first && setback(first, "The rest", () => load("requested")));
  }

  void load(sheet.isAsked ? "brief" : "unasked");
  return [table("ideals", ["", ...heads], ...lines.map(({ node }) => node)), status];
}

function line(place: number): { place: number; node: HTMLElement; show(row: Row): void } {
  // A click or a key on the button reaches the row.
  const label = element("button", "link", `${place}`);
  const cells = COLUMNS.map(() => element("td", ""));
  const node = element("tr", "", element("td", "", label), ...cells);
  node.addEventListener("click", () => tell({ kind: "entry", place }));
  function show(row: Row): void {
    label.textContent = label.title = row.label ?? `${place}`;
    for (const [i, text] of cellsOf(row).entries()) {
      cells[i].textContent = text;
      cells[i].className = text === "…" ? "unknown" : COLUMNS[i].head === "embedded" && text !== "0" ? "notable" : "";
    }
  }
  show({});
  return { place, node, show };
}
