// The menu that copies one ideal or one polynomial, or puts it into the file.
import type { Snippet } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { button, element, iconButton, toolbar } from "./elements";
import { request, tell } from "./host";

interface Offer extends Snippet {
  readonly latex: string;
}

const TOAST_MILLISECONDS = 2500;

const menu = Object.assign(element("div", "menu"), { popover: "auto" });
const toast = Object.assign(element("div", "toast"), { role: "status" });
export const overlays = [menu, toast];

let sheet: Sheet | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** A menu that is open belongs to the sheet that goes. */
export function offerFrom(shown: Sheet | undefined): void {
  sheet = shown;
  menu.togglePopover(false);
}

export function say(text: string): void {
  clearTimeout(timer);
  toast.textContent = text;
  timer = setTimeout(() => toast.replaceChildren(), TOAST_MILLISECONDS + 30 * text.length);
}

/** Without a snippet, the whole result. */
export async function insert(snippet?: Snippet): Promise<void> {
  if (!sheet) return;
  const reply = await request(sheet.serial, { part: "insertion", snippet, budget: "brief" });
  if (reply.kind !== "done") return say(reply.message);
  tell({ kind: "insert", insertion: reply.value });
  say(`Inserted as ${reply.value.name}`);
}

function copy(text: string): void {
  tell({ kind: "copy", text });
  say("Copied");
}

function open({ kind, source, latex }: Offer, anchor: HTMLElement): void {
  const item = (label: string, act: () => void): HTMLElement =>
    button("item", label, () => {
      menu.hidePopover();
      act();
    });
  const items = [
    item("Copy", () => copy(source)),
    item("Copy as LaTeX", () => copy(latex)),
    item("Insert into the file", () => insert({ kind, source })),
  ];
  menu.replaceChildren(toolbar(`This ${kind}`, element("div", "", ...items)));
  menu.togglePopover(true);
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = menu;
  menu.style.left = `${Math.max(4, Math.min(left, document.documentElement.clientWidth - width - 4))}px`;
  menu.style.top = `${Math.max(4, bottom + height + 8 < innerHeight ? bottom + 4 : top - height - 4)}px`;
  items[0].focus({ preventScroll: true });
}

export function menuButton(offer: Offer): HTMLElement {
  const node: HTMLElement = iconButton("copy", `Copy or insert this ${offer.kind}`, () => open(offer, node));
  return node;
}

/** It is no real button, since that could neither break into lines nor be selected. */
export function offering(offer: Offer, node: HTMLElement): HTMLElement {
  Object.assign(node, { role: "button", tabIndex: 0, title: "Copy or insert", ariaLabel: offer.source.slice(0, 200) });
  node.addEventListener("click", () => getSelection()?.isCollapsed !== false && open(offer, node));
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    open(offer, node);
  });
  return node;
}

// Escape closes the menu, and must not also leave the panel.
menu.addEventListener("keydown", (event) => event.stopPropagation());
window.addEventListener("wheel", () => menu.togglePopover(false), { passive: true });
