// Every algorithm on one ideal: its time, and whether it agrees with the others.
import type { Contest, Trial } from "../../../server/src/lsp/panel-protocol";
import { button, type Child, counted, duration, element, note } from "./elements";
import { tell } from "./host";
import type { Loader } from "./loader";

export function comparison(loader: Loader): Child[] {
  if (!loader.sheet.isAsked) {
    const start = button("", "Compare algorithms", () => tell({ kind: "ask", question: "compare" }));
    return [element("div", "setback", element("span", "", "This runs every algorithm on the ideal."), start)];
  }
  const method = note(
    "They run in turn, each from the generators. A quick one is timed by the best of three runs. ",
    "Decompositions are compared by what is unique in them: their primes and their isolated components.",
  );
  const contests = loader.part({ part: "contests", activity: "Starting" }, (all) =>
    all.map((each) => contest(each, loader)),
  );
  return [contests, method];
}

function contest({ builtin, strategies, titles }: Contest, loader: Loader): HTMLElement {
  const verdict = Object.assign(element("span", "verdict"), { role: "status" });
  const finished: (Trial & { name: string; bar: HTMLElement; agreement: HTMLElement })[] = [];

  function judge(): void {
    const [first] = finished;
    const slowest = Math.max(...finished.map(({ seconds }) => seconds));
    for (const entry of finished) {
      entry.bar.style.width = `${(100 * entry.seconds) / slowest}%`;
      const agrees = entry.essence === first.essence;
      entry.agreement.textContent = entry === first ? "" : agrees ? "agrees" : `differs from ${first.name}`;
      entry.agreement.className = agrees ? "agreement" : "agreement wrong";
    }
    const allAgree = finished.every(({ essence }) => essence === first.essence);
    verdict.className = allAgree ? "verdict right" : "verdict wrong";
    if (finished.length === 1) return;
    verdict.textContent = allAgree
      ? `✓ ${counted(finished.length, "result")} agree`
      : "✗ The results differ, which is a bug.";
  }

  const entries = [undefined, ...strategies].flatMap((strategy) => {
    const name = strategy ?? "the default";
    const outcome = loader.part({ part: "trial", builtin, strategy, activity: "Running" }, (trial) => {
      const [bar, agreement] = [element("span", ""), element("span", "")];
      finished.push({ ...trial, name, bar, agreement });
      judge();
      const time = element("span", "time", duration(trial.seconds));
      return [element("div", "trial", time, element("span", "meter", bar), agreement)];
    });
    return [
      element(
        "span",
        "",
        strategy ? titles[strategy] : "Lasker’s own choice",
        " ",
        strategy && element("code", "note", strategy),
      ),
      outcome,
    ];
  });
  const heading = element("h2", "", element("code", "", builtin), " ", verdict);
  return element("section", "contest", heading, element("div", "entries", ...entries));
}
