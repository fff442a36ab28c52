// The bar at the head of the page.
import { button, element } from "../webview/dom";
import { COMMANDS, type CommandName, type PageCommand } from "./commands";
import { keyLabel } from "./keys";

const BUTTONS = {
  example: "Examples",
  new: "New",
  open: "Open",
  save: "Save",
  list: "Commands",
  share: "Share",
} as const;

export function toolbar(run: (command: CommandName) => void): HTMLElement {
  const buttons = (Object.keys(BUTTONS) as (keyof typeof BUTTONS)[]).map((name) => {
    const { label, key }: PageCommand = COMMANDS[name];
    const node = button(name === "share" ? "primary" : "", BUTTONS[name], () => run(name));
    return Object.assign(node, { title: key ? `${label} (${keyLabel(key)})` : label });
  });
  const logo = Object.assign(element("img", ""), { src: "icon.svg", alt: "" });
  const motto = element("p", "", "Commutative algebra that answers as you type");
  return element("header", "", element("h1", "", logo, "Lasker"), motto, element("div", "", ...buttons));
}
