// The bar at the foot of the page: what is computing, and what is wrong.
import { DiagnosticSeverity } from "vscode-languageserver-protocol";
import type { Activity } from "../../../server/src/lsp/protocol";
import { button, element } from "../webview/dom";
import type { CommandName } from "./commands";
import type { Editor } from "./editor/editor";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export class StatusBar {
  private readonly work = element("span", "work");
  private readonly problems = button("problems", "", () => this.run("problems"));
  readonly node = element(
    "footer",
    "",
    this.work,
    this.problems,
    button("limits", "Computed in this tab. A browser cannot limit its memory.", () => this.run("about")),
  );

  constructor(private readonly run: (command: CommandName) => void) {}

  show({ isBusy, files }: Activity, editor?: Editor): void {
    const count = editor?.diagnostics.filter(({ severity = 1 }) => severity <= DiagnosticSeverity.Warning).length ?? 0;
    Object.assign(this.problems, { textContent: counted(count, "problem"), hidden: count === 0 });
    const halted = files.find(({ uri }) => uri === editor?.uri)?.halted.length ?? 0;
    if (isBusy || files.some(({ computing }) => computing.length > 0))
      this.work.replaceChildren(button("", "Stop", () => this.run("stop")));
    else
      this.work.replaceChildren(
        halted > 0 ? button("", `Keep computing ${counted(halted, "statement")}`, () => this.run("keepComputing")) : "",
      );
  }
}
