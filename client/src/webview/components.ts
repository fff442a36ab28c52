// The components of a decomposition, a card for each.
import type { TypesetComponent, TypesetIdeal } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, fold, present } from "./elements";
import { idealEquation, math } from "./formulas";
import { type Links, standFor, swatch } from "./links";
import type { Loader } from "./loader";
import { matrix } from "./matrix";
import { operators } from "./operators";
import { type Pager, pager } from "./pager";

/** Among several components, one with more LaTeX than this starts folded. */
const LONGEST_OPEN = 1200;

export const fact = (text: string, explanation = "", className = ""): HTMLElement =>
  Object.assign(element("span", `fact ${className}`, text), { title: explanation });

const idealFacts = ({ dimension, degree }: TypesetIdeal): Child[] =>
  dimension < 0
    ? [fact("the whole ring")]
    : [fact(`dimension ${dimension}`), degree !== undefined && fact(`degree ${degree}`)];

export const factLine = (facts: readonly Child[]): HTMLElement =>
  element("span", "facts", ...present(facts).flatMap((node) => [node, " "]));

/** For an ideal that is not a component. */
export const idealCard = (name: string | undefined, ideal: TypesetIdeal): HTMLElement =>
  element("div", "card", factLine(idealFacts(ideal)), idealEquation(name, ideal));

export class Cards {
  private indices?: readonly number[];
  private readonly pages: Pager;
  readonly node: HTMLElement;

  constructor(
    private readonly components: readonly TypesetComponent[],
    private readonly links: Links,
    private readonly loader?: Loader,
  ) {
    this.pages = pager(components.length, "components", (indices) => indices.map((i) => this.card(i)));
    this.node = this.pages.node;
  }

  goTo(component: number): void {
    this.pages.turnTo(component);
    const card = this.cardOf(component);
    if (card) card.open = true;
    card?.querySelector("summary")?.focus({ preventScroll: true });
    card?.scrollIntoView({ block: "center" });
  }

  setNilpotencyIndices(indices: readonly number[]): void {
    this.indices = indices;
    for (const card of this.node.querySelectorAll<HTMLElement>(".card")) {
      card.querySelector(".facts")?.replaceWith(this.facts(Number(card.dataset.component)));
    }
  }

  private cardOf(component: number): HTMLDetailsElement | null {
    return this.node.querySelector(`.card[data-component="${component}"]`);
  }

  private card(i: number): HTMLElement {
    const { links, components, loader } = this;
    const { primary, prime, embedded, submodule, multiplicity, hasOperators } = components[i];
    const length = [...(submodule?.rows.flat() ?? primary.generators), ...(prime?.generators ?? [])].join().length;
    const isOpen = components.length === 1 || length <= LONGEST_OPEN;
    const summary = [swatch(embedded), math(links.primary(i)), this.facts(i)];
    const card = fold(embedded ? "card embedded" : "card", summary, isOpen, () => [
      ...(submodule
        ? matrix(submodule, links.primary(i), "\\operatorname{im}\\,")
        : [idealEquation(prime ? links.primary(i) : `${links.primary(i)} = ${links.prime(i)}`, primary)]),
      prime && idealEquation(submodule ? links.prime(i) : `${links.prime(i)} = \\sqrt{${links.primary(i)}}`, prime),
      hasOperators && loader && operators(i, multiplicity, links, loader),
    ]);
    return standFor(i, card);
  }

  private facts(i: number): HTMLElement {
    const { primary, prime, multiplicity, embedded, submodule } = this.components[i];
    const index = this.indices?.[i];
    const facts = [
      embedded ? fact("embedded", "Its prime contains another associated prime.", "strong") : undefined,
      prime
        ? !embedded && fact("primary", "", "strong")
        : fact("prime", "Its multiplicity and its nilpotency index are 1.", "strong"),
      ...idealFacts(submodule ? { ...primary, degree: undefined } : primary),
      prime &&
        multiplicity !== undefined &&
        fact(`multiplicity ${multiplicity}`, "The length of the quotient by Q, at its prime."),
      prime && index !== undefined && fact(`nilpotency index ${index}`, "The least power of the prime inside Q."),
    ];
    return factLine(facts);
  }
}
