// How a result was found, and whether it stands up to a check.
import type { Verification } from "../../../server/src/lsp/panel-protocol";
import { type Child, duration, element, note, section } from "./elements";
import type { Loader } from "./loader";

const list = (tag: "ol" | "ul", className: string, sentences: readonly string[]): HTMLElement =>
  element(tag, className, ...sentences.map((sentence) => element("li", "", sentence)));

export function derivation(loader: Loader): HTMLElement {
  const { question, subject } = loader.sheet;
  const { strategy, strategyTitle } = subject.written?.question === question ? subject.written : {};
  const content = (): Child[] => [
    strategy &&
      element("p", "", "By the strategy ", element("code", "", strategy), strategyTitle ? `: ${strategyTitle}.` : "."),
    !strategy &&
      question === "decompose" &&
      loader.part({ part: "steps", activity: "Retracing the steps" }, (steps) => [list("ol", "steps", steps)]),
    // The result itself has built on the work for hints and hovers, so only a new run can be timed.
    !subject.isModule &&
      loader.part({ part: "trial", activity: "Timing a new run" }, ({ seconds }) => [
        element("p", "", `A run from the generators took ${duration(seconds)}.`),
      ]),
  ];
  return section("How it was found", content, false);
}

export function verification({ valid, proved, reliedOn, failure }: Verification): Child[] {
  const verdict = valid ? "✓ Every check passed" : `✗ Not valid. ${failure}`;
  const report = element(
    "div",
    "verification",
    element("h2", valid ? "right" : "wrong", verdict),
    proved.length > 0 && note("Proved"),
    list("ul", "", proved),
    reliedOn.length > 0 && note("Relied on"),
    list("ul", "", reliedOn),
  );
  return [Object.assign(report, { role: "status" })];
}
