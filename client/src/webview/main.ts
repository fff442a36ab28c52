// The entry of the panel's page.
import type { Question } from "../../../server/src/lsp/protocol";
import type { PageMessage, PanelState } from "../messages";
import { decompositionPage, radicalPage } from "./answers";
import { button, element } from "./elements";

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void };

const editor = acquireVsCodeApi();
const ACTIVITIES: Record<Question, string> = { decompose: "Decomposing", radical: "Computing the radical" };
let clock: number | undefined;

function progressPage(question: Question, since: number): Node[] {
  const elapsed = element("span", "summary");
  elapsed.ariaHidden = "true";
  clock = window.setInterval(() => {
    elapsed.textContent = `${Math.max(0, Math.round((Date.now() - since) / 1000))} s`;
  }, 1000);
  const bar = element("div", "bar");
  bar.role = "progressbar";
  const cancel = button("Cancel", () => editor.postMessage("cancel"));
  return [element("div", "progress", element("p", "", `${ACTIVITIES[question]}… `, elapsed), bar, cancel)];
}

function pageOf(state: PanelState): Node[] {
  switch (state.kind) {
    case "computing":
      return progressPage(state.question, state.since);
    case "cancelled":
      return [element("p", "", "Cancelled.")];
    case "failure":
      return [element("p", "failure", state.message)];
    case "decomposition":
      return decompositionPage(state.subject, state.components);
    case "radical":
      return radicalPage(state.subject, state.radical, state.isRadical);
  }
}

window.addEventListener("message", ({ data }: MessageEvent<PanelState>) => {
  window.clearInterval(clock);
  document.querySelector("main")?.replaceChildren(...pageOf(data));
});
editor.postMessage("ready");
