// What is certain of a decomposition that is not finished. Its parts have no numbers yet, since more may come between them.
import type { Finding, SoFar } from "../../../server/src/lsp/panel-protocol";
import { fact, factLine } from "./components";
import { counted, element, note } from "./elements";
import { idealEquation } from "./formulas";
import { pager } from "./pager";

export function soFar({ primes, hasAllMinimal }: SoFar): HTMLElement {
  const rest = hasAllMinimal ? "All minimal primes are here, and embedded ones may follow." : "More may follow.";
  return element(
    "div",
    "so-far",
    element(
      "div",
      "headline",
      element("strong", "", `${counted(primes.length, "associated prime")} so far`),
      note(rest),
    ),
    pager(primes.length, "primes", (indices) => indices.map((i) => card(primes[i]))).node,
  );
}

function card({ prime, component, dimension, embedded }: Finding): HTMLElement {
  const facts = factLine([
    fact(embedded ? "embedded" : "minimal", "", "strong"),
    fact(`dimension ${dimension}`),
    !component && fact("its component is still to come"),
  ]);
  const equations = component?.primary
    ? [idealEquation("Q", component.primary), idealEquation("P = \\sqrt{Q}", prime)]
    : [idealEquation(component ? "Q = P" : "P", prime)];
  return element("div", embedded ? "card embedded" : "card", facts, ...equations);
}
