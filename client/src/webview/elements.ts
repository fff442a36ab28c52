// Building blocks of the panel.
import { button, type Child, element, present, svg } from "./dom";
import { save, saved } from "./host";

export * from "./dom";

export const note = (...children: Child[]): HTMLElement => element("p", "note", ...children);

export const duration = (seconds: number): string =>
  seconds < 1 ? `${(1000 * seconds).toFixed(seconds < 0.01 ? 1 : 0)} ms` : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

export function table(className: string, heads: readonly Child[], ...rows: HTMLElement[]): HTMLElement {
  const head = element("thead", "", element("tr", "", ...heads.map((text) => element("th", "", text))));
  return element("div", "scroller", element("table", className, head, element("tbody", "", ...rows)));
}

export const row = (...cells: Child[]): HTMLElement =>
  element("tr", "", ...cells.map((cell) => element("td", "", cell)));

/** The content is made when the fold is first open, so what stays folded costs nothing. */
export function fold(className: string, summary: Child[], isOpen: boolean, content: () => Child[]): HTMLDetailsElement {
  const node = element("details", className, element("summary", "", ...summary));
  const fill = (): void => {
    if (node.open && node.childElementCount === 1) node.append(element("div", "content", ...content()));
  };
  node.open = isOpen;
  fill();
  node.addEventListener("toggle", fill);
  return node;
}

/** A fold that stays as the user leaves it, from one ideal to the next. */
export function section(title: string, content: () => Child[], isOpenAtFirst = true): HTMLElement {
  const node = fold("section", [element("h2", "", title)], saved().sections?.[title] ?? isOpenAtFirst, content);
  node.addEventListener("toggle", () => save({ sections: { ...saved().sections, [title]: node.open } }));
  return node;
}

/** The focus stays in the node if it was on a child that goes. */
export function refill(node: HTMLElement, ...children: Child[]): void {
  const hadFocus = node.contains(document.activeElement);
  node.replaceChildren(...present(children));
  if (!hadFocus) return;
  node.tabIndex = -1;
  node.focus({ preventScroll: true });
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Makes the buttons of a group one stop for the Tab key, with the arrow keys moving among them. */
export function toolbar(label: string, group: HTMLElement): HTMLElement {
  const buttons = (): HTMLElement[] => [...group.querySelectorAll<HTMLElement>("button:not([hidden]), [role=button]")];
  const enter = (target: EventTarget | null): void => {
    if (buttons().includes(target as HTMLElement))
      for (const each of buttons()) each.tabIndex = each === target ? 0 : -1;
  };
  Object.assign(group, { role: "toolbar", ariaLabel: label });
  enter(buttons()[0]);
  group.addEventListener("focusin", ({ target }) => enter(target));
  group.addEventListener("keydown", (event) => {
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    const all = buttons();
    all.at((all.indexOf(event.target as HTMLElement) + STEPS[event.key]) % all.length)?.focus();
  });
  return group;
}

const ICONS = {
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  home: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
};

export function iconButton(icon: keyof typeof ICONS, title: string, onClick: () => void): HTMLButtonElement {
  const node = button("icon", svg("svg", { viewBox: "0 0 16 16" }, svg("path", { d: ICONS[icon] })), onClick);
  return Object.assign(node, { title, ariaLabel: title });
}
