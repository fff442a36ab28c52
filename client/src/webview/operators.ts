// The Noetherian operators on a component's card.
import type { Parts } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, fold, note } from "./elements";
import { copiedAs, math, shortened } from "./formulas";
import type { Links } from "./links";
import type { Loader } from "./loader";

/** Up to this multiplicity they are found without a click. */
const MOST_UNASKED = 8;

export function operators(component: number, multiplicity: string | undefined, links: Links, loader: Loader): Child {
  const isOpen = Number(multiplicity) <= MOST_UNASKED;
  function draw({ first, count }: Parts["operators"]): Child[] {
    const formulas = first.map(({ latex, source }, i) => {
      const [text, sign] = i + 1 < count ? [", ", "{,}\\;"] : ["", ""];
      return element("span", "generator", copiedAs(source + text, math(shortened(latex) + sign)), element("wbr", ""));
    });
    return [
      element("div", "equation", ...formulas, count > first.length && note(`and ${count - first.length} more`)),
      note(
        math(`f \\in ${links.primary(component)}`),
        " exactly when each of these takes ",
        math("f"),
        " into ",
        math(links.prime(component)),
        ".",
      ),
    ];
  }
  const budget = isOpen ? undefined : "brief";
  return fold("section operators", [element("span", "note", "Noetherian operators")], isOpen, () => [
    loader.part({ part: "operators", index: component, activity: "Finding the operators", budget }, draw),
  ]);
}
