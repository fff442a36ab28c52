// Building blocks of the page. Strings become text nodes or go through KaTeX, and are never read as HTML.
import katex from "katex";

/** KaTeX is slow on longer input, and nobody reads a formula of that size. */
const LONGEST_FORMULA = 2000;
const MOST_GENERATORS_AT_FIRST = 24;

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

export function button(label: string, onClick: (self: HTMLElement) => void): HTMLElement {
  const node = element("button", "", label);
  node.addEventListener("click", () => onClick(node));
  return node;
}

export function math(latex: string): HTMLElement {
  const node = element("span", "");
  katex.render(latex, node, { throwOnError: false, strict: "ignore" });
  return node;
}

/** Shows the first `step` items, and a button for the next. */
export function paged<T>(
  items: readonly T[],
  step: number,
  render: (item: T, index: number) => Node,
  from = 0,
): Node[] {
  const nodes = items.slice(from, from + step).map((item, i) => render(item, from + i));
  const left = items.length - from - step;
  if (left <= 0) return nodes;
  return [
    ...nodes,
    button(`Show more (${left} left)`, (self) => self.replaceWith(...paged(items, step, render, from + step))),
  ];
}

/** `name = ⟨f, g⟩`, with a formula for each generator so that lines can break between them. */
export function idealEquation(name: string, generators: readonly string[]): HTMLElement {
  const pieces = paged(generators, MOST_GENERATORS_AT_FIRST, (generator, i) => {
    const [before, after] = [i === 0 ? `${name} = \\langle ` : "", i === generators.length - 1 ? "\\rangle" : ","];
    return element("span", "generator", math(`${before}{}${shortened(generator)}${after}`.replace("{}-", "{-}")), " ");
  });
  return element("div", "equation", ...pieces);
}

function shortened(polynomial: string): string {
  if (polynomial.length <= LONGEST_FORMULA) return polynomial;
  const terms = polynomial.split(/ (?=[-+] )/);
  let length = 0;
  const kept = terms.filter((term) => {
    length += term.length;
    return length <= LONGEST_FORMULA;
  });
  return `${kept.join(" ")} ${kept.length > 0 ? "+" : ""} \\cdots \\text{(${terms.length - kept.length} of ${terms.length} terms not shown)}`;
}
