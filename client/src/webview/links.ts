// Everything that stands for one component has its colour, lights up with the rest, and leads to its card.
import { button, type Child, element } from "./elements";

/** As many as the style sheet has. */
const COLOURS = 8;

export const colourClass = (component: number): string => `colour-${component % COLOURS}`;

export function standFor<E extends HTMLElement | SVGElement>(component: number, node: E): E {
  node.classList.add(colourClass(component));
  node.dataset.component = String(component);
  return node;
}

export class Links {
  /** The letters for components and primes, which must not be the ideal's own. */
  private readonly letters: readonly string[];

  constructor(
    idealLatex: string,
    readonly goTo: (component: number) => void,
  ) {
    this.letters = /^[QP](_|$)/.test(idealLatex) ? ["\\mathfrak{q}", "\\mathfrak{p}"] : ["Q", "P"];
  }

  primary(component: number): string {
    return `${this.letters[0]}_{${component + 1}}`;
  }

  prime(component: number): string {
    return `${this.letters[1]}_{${component + 1}}`;
  }

  chip(component: number, isEmbedded: boolean, ...label: Child[]): HTMLElement {
    const node = button("chip", swatch(isEmbedded), () => this.goTo(component));
    node.append(element("span", "", ...label));
    node.title = `Go to component ${component + 1}`;
    return standFor(component, node);
  }
}

/** A ring for an embedded component and a disc for another, so that colour alone says nothing. */
export const swatch = (isEmbedded: boolean): HTMLElement => element("span", isEmbedded ? "swatch embedded" : "swatch");

export function lightUpTogether(root: HTMLElement): void {
  const light = ({ target }: Event): void => {
    const component = (target as Element).closest<HTMLElement>("[data-component]")?.dataset.component;
    for (const node of root.querySelectorAll(".lit")) node.classList.remove("lit");
    if (component === undefined) return;
    for (const node of root.querySelectorAll(`[data-component="${component}"], [data-ends~="${component}"]`)) {
      node.classList.add("lit");
    }
  };
  root.addEventListener("pointerover", light);
  root.addEventListener("focusin", light);
}
