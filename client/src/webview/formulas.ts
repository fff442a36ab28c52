// LaTeX from the server, typeset by KaTeX.
import katex from "katex";
import { button, element, refill } from "./elements";

/** KaTeX is slow on longer input, and nobody reads a formula of that size. */
const LONGEST_FORMULA = 1500;
/** Generators are shown this many at a time, or fewer if they are long. */
const MOST_GENERATORS = 16;

export function math(latex: string): HTMLElement {
  const node = element("span", "math");
  katex.render(latex, node, { throwOnError: false, strict: "ignore" });
  return node;
}

/** `name = ⟨f, g⟩`, with a formula for each generator so that lines can break between them. */
export function idealEquation(name: string, generators: readonly string[]): HTMLElement {
  function from(first: number): Node[] {
    const shown = leading(generators.slice(first, first + MOST_GENERATORS), 1).map((generator, k) => {
      const i = first + k;
      const [before, after] = [i === 0 ? `${name} = \\langle ` : "", i === generators.length - 1 ? "\\rangle" : ","];
      return element("span", "generator", math(before + shortened(generator) + after), " ");
    });
    const next = first + shown.length;
    if (next === generators.length) return shown;
    const rest = element("span", "");
    rest.append(button("link", `${generators.length - next} more…`, () => refill(rest, ...from(next))));
    return [...shown, rest];
  }
  return element("div", "equation", ...from(0));
}

/** As many of the first pieces as fit in one formula. */
function leading(pieces: readonly string[], atLeast: number): string[] {
  let length = 0;
  return pieces.filter((piece, i) => {
    length += piece.length;
    return i < atLeast || length <= LONGEST_FORMULA;
  });
}

export function shortened(polynomial: string): string {
  if (polynomial.length <= LONGEST_FORMULA) return polynomial;
  const terms = polynomial.split(/ (?=[-+] )/);
  const kept = leading(terms, 0);
  const omission = `\\cdots \\text{ (${terms.length - kept.length} of ${terms.length} terms not shown)}`;
  return kept.length > 0 ? `${kept.join(" ")} + ${omission}` : omission;
}
