// The top of the page: the ideal, the questions, and the buttons for pinning. It outlasts sheets, and so does its focus.
import { ALL_QUESTIONS, QUESTIONS, type Question } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { button, element, toolbar } from "./elements";
import { math } from "./formulas";
import { tell } from "./host";

const TABS: Record<Question, string> = {
  decompose: "Primary",
  radical: "Radical",
  canonical: "Canonical",
  irreducible: "Irreducible",
  gorenstein: "Gorenstein",
  hull: "Hull",
  resolution: "Resolution",
  compare: "Algorithms",
};

const titled = (title: string, node: HTMLElement): HTMLElement => Object.assign(node, { title });

const heading = element("h1", "");
const source = button("source", "", () => tell({ kind: "revealSource" }));
const pin = titled(
  "Stay with this ideal when the cursor moves",
  button("quiet", "Pin", () => tell({ kind: "togglePin" })),
);
const beside = titled(
  "Pin this panel, and open another beside it",
  button("quiet", "Side by side", () => tell({ kind: "sideBySide" })),
);
const tabs = ALL_QUESTIONS.map((question) =>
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

export function showSubject({ subject, question }: Sheet): void {
  const { nameLatex, ringLatex, isTable, place } = subject;
  heading.replaceChildren(math(isTable ? `\\text{Ideals of } ${ringLatex}` : `${nameLatex} \\subseteq ${ringLatex}`));
  questions.hidden = isTable;
  back.hidden = place.entry === undefined;
  source.textContent = subject.source;
  source.title = `Go to ${subject.source}`;
  for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(ALL_QUESTIONS[i] === question);
}

export function showPinned(isPinned: boolean): void {
  pin.ariaPressed = String(isPinned);
  pin.textContent = isPinned ? "Pinned" : "Pin";
}
