// The row of open files.
import { button, element } from "../webview/dom";
import type { Files, OpenFile } from "./files";
import { closeButton } from "./notices";

export const tabs = Object.assign(element("nav", "tabs"), { ariaLabel: "Files" });

let drawn = "";

export function showTabs(files: Files, close: (file: OpenFile) => void, rename: () => void): void {
  const looks = JSON.stringify(files.list.map((file) => [file.uri, file.content.name, file === files.current]));
  if (looks === drawn) return;
  drawn = looks;
  tabs.replaceChildren(
    ...files.list.map((file) => {
      const { name } = file.content;
      const isCurrent = file === files.current;
      const label = button("", name, () => files.reveal(file.uri));
      if (isCurrent) Object.assign(label, { ariaCurrent: "true", title: "Double-click to rename", ondblclick: rename });
      const closer = Object.assign(
        closeButton(`Close ${name}`, () => close(file)),
        { tabIndex: isCurrent ? 0 : -1 },
      );
      return element("span", isCurrent ? "tab current" : "tab", label, closer);
    }),
  );
  tabs.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}
