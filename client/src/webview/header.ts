// The top of the page: the ideal, the questions, and the buttons for pinning. It outlasts sheets, and so does its focus.
import { QUESTIONS, type Question } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { button, element, toolbar } from "./elements";
import { math } from "./formulas";
import { request, tell } from "./host";

const TABS: Record<Question, string> = {
  value: "Value",
  decompose: "Primary",
  radical: "Radical",
  canonical: "Canonical",
  irreducible: "Irreducible",
  hull: "Hull",
  resolution: "Resolution",
  compare: "Algorithms",
  // It comes and goes with the dimension, and in the last place that moves no other.
  gorenstein: "Gorenstein",
};
const ORDER = Object.keys(TABS) as Question[];

const titled = (title: string, node: HTMLElement): HTMLElement => Object.assign(node, { title });

const heading = element("h1", "");
const source = button("source", "", () => tell({ kind: "revealSource" }));
const pin = titled(
  "Stay with this value when the cursor moves",
  button("quiet", "Pin", () => tell({ kind: "togglePin" })),
);
const beside = titled(
  "Pin this panel, and open another beside it",
  button("quiet", "Side by side", () => tell({ kind: "sideBySide" })),
);
const tabs = ORDER.map((question) =>
  titled(
    QUESTIONS[question].title,
    button("tab", TABS[question], () => tell({ kind: "ask", question })),
  ),
);

const questions = toolbar("Questions", element("nav", "tabs", ...tabs));
const back = titled(
  "Back to the table of the list",
  button("quiet", "Table", () => tell({ kind: "entry" })),
);

export const header = element("header", "", element("div", "title", heading, back, pin, beside), source, questions);

/** The focus must not end up under the header. */
new ResizeObserver(() => document.documentElement.style.setProperty("--header", `${header.offsetHeight}px`)).observe(
  header,
);

let refused: readonly Question[] = ["gorenstein"];

export function showSubject(sheet: Sheet): void {
  const { subject, question } = sheet;
  const { nameLatex, ringLatex, isTable, place } = subject;
  const within = subject.isModule ? `\\operatorname{coker} ${nameLatex} \\text{ over }` : `${nameLatex} \\subseteq`;
  const ideal = question === "value" ? subject.value.heading : `${within} ${ringLatex}`;
  heading.replaceChildren(math(isTable ? `\\text{Ideals of } ${ringLatex}` : ideal));
  questions.hidden = isTable || subject.questions.length < 2;
  back.hidden = place.entry === undefined;
  source.textContent = subject.source;
  source.title = `Go to ${subject.source}`;
  showTabs(sheet);
  if (questions.hidden) return;
  void request(sheet.serial, { part: "refusals", budget: "unasked" }).then((reply) => {
    refused = reply.kind === "done" ? reply.value : [];
    showTabs(sheet);
  });
}

function showTabs({ subject, question }: Sheet): void {
  for (const [i, tab] of tabs.entries()) {
    const isCurrent = ORDER[i] === question;
    tab.ariaPressed = String(isCurrent);
    tab.tabIndex = isCurrent ? 0 : -1;
    tab.hidden = !isCurrent && (!subject.questions.includes(ORDER[i]) || refused.includes(ORDER[i]));
  }
}

export function showPinned(isPinned: boolean): void {
  pin.ariaPressed = String(isPinned);
  pin.textContent = isPinned ? "Pinned" : "Pin";
}
