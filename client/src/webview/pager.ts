import { button, element } from "./elements";

const PAGE_SIZE = 10;

export interface Pager {
  readonly node: HTMLElement;
  /** Turns to the page that has this item. */
  turnTo(index: number): void;
}

/** Only the items of one page are ever drawn, so the length of a list does not matter. */
export function pager(count: number, noun: string, draw: (indices: number[]) => Node[], size = PAGE_SIZE): Pager {
  const pages = Math.max(1, Math.ceil(count / size));
  const end = (page: number): number => Math.min(count, (page + 1) * size);
  const body = element("div", "");
  const ranges = Array.from({ length: pages }, (_, page) => new Option(`${page * size + 1}–${end(page)}`));
  const choice = Object.assign(element("select", "", ...ranges), { ariaLabel: `Which ${noun} to show` });
  let current = -1;

  function show(page: number): void {
    if (page === current || page < 0 || page >= pages) return;
    current = choice.selectedIndex = page;
    previous.ariaDisabled = String(page === 0);
    next.ariaDisabled = String(page === pages - 1);
    body.replaceChildren(...draw(Array.from({ length: end(page) - page * size }, (_, i) => page * size + i)));
  }

  const previous = button("quiet", "Previous", () => show(current - 1));
  const next = button("quiet", "Next", () => show(current + 1));
  choice.addEventListener("change", () => show(choice.selectedIndex));
  show(0);
  const controls = pages > 1 && element("nav", "pager", previous, choice, `of ${count} ${noun}`, next);
  return { node: element("div", "", controls, body), turnTo: (index) => show(Math.floor(index / size)) };
}
