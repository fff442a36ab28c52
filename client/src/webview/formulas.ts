// LaTeX from the server, typeset by KaTeX.
import katex from "katex";
import type { Formula, TypesetGenerators } from "../../../server/src/lsp/panel-protocol";
import { button, element, refill, toolbar } from "./elements";
import { menuButton, offering } from "./snippets";

/** KaTeX is slow on longer input, and nobody reads a formula of that size. */
const LONGEST_FORMULA = 1500;
/** About two lines. */
const LONGEST_BRIEF = 220;
/** Generators are shown this many at a time, or fewer if they are long. */
const MOST_GENERATORS = 16;

export function math(latex: string): HTMLElement {
  const node = element("span", "math");
  katex.render(latex, node, { throwOnError: false, strict: "ignore" });
  return node;
}

/** A selection that takes in the node has this text in its place. */
export function copiedAs(text: string | undefined, node: HTMLElement): HTMLElement {
  if (text !== undefined) node.dataset.text = text;
  return node;
}

/** A polynomial that a click offers to copy or insert. */
export const polynomial = (formula: Formula, shown = shortened(formula.latex)): HTMLElement =>
  offering({ kind: "polynomial", ...formula }, copiedAs(formula.source, math(shown)));

/** `name = ⟨f, g⟩`, with a formula for each generator so that lines can break between them. */
export function idealEquation(
  name: string | undefined,
  { generators, sources }: TypesetGenerators,
  isBrief = false,
): HTMLElement {
  const { length } = generators;
  const closing = (i: number): HTMLElement =>
    i === length - 1 ? copiedAs(">", math("\\rangle")) : copiedAs(", ", math("{,}\\,"));

  function from(first: number): Node[] {
    const room = isBrief && first === 0 ? LONGEST_BRIEF : LONGEST_FORMULA;
    const shown = leading(generators.slice(first, first + MOST_GENERATORS), 1, room).map((latex, k) => {
      const source = sources?.[first + k];
      const formula =
        source === undefined ? math(shortened(latex)) : polynomial({ latex, source }, shortened(latex, room));
      return element("span", "generator", formula, closing(first + k), element("wbr", ""));
    });
    const next = first + shown.length;
    if (next === length) return shown;
    // A copy of what is selected must be the whole ideal.
    const rest = copiedAs(sources && `${sources.slice(next).join(", ")}>`, element("span", ""));
    const unfold = (): void => {
      delete rest.dataset.text;
      refill(rest, ...from(next));
    };
    rest.append(button("link", `${length - next} more…`, unfold));
    return [...shown, rest];
  }

  const formula = element("div", "equation", name && math(`${name} = {}`), copiedAs("<", math("\\langle")), ...from(0));
  if (!sources) return formula;
  const menu = menuButton({
    kind: "ideal",
    source: `<${sources.join(", ")}>`,
    latex: `\\langle ${generators.join(", ")} \\rangle`,
  });
  return toolbar("An ideal and its generators", element("div", "offered", menu, formula));
}

/** As many of the first pieces as fit in one formula. */
function leading(pieces: readonly string[], atLeast: number, room: number): string[] {
  let length = 0;
  return pieces.filter((piece, i) => {
    length += piece.length;
    return i < atLeast || length <= room;
  });
}

export function shortened(polynomial: string, room = LONGEST_FORMULA): string {
  if (polynomial.length <= room) return polynomial;
  if (/^-?\d+$/.test(polynomial)) {
    const digits = polynomial.replace("-", "").length;
    return `${polynomial.slice(0, 20)} \\cdots ${polynomial.slice(-20)} \\text{ (${digits} digits)}`;
  }
  const terms = polynomial.split(/ (?=[-+] )/);
  const kept = leading(terms, 0, room);
  const omission = `\\cdots \\text{ (${terms.length - kept.length} of ${terms.length} terms not shown)}`;
  return kept.length > 0 ? `${kept.join(" ")} + ${omission}` : omission;
}
