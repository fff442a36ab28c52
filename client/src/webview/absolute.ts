// The primes that split over the complex numbers.
import type { TypesetAbsolute } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, note } from "./elements";
import { idealEquation, math } from "./formulas";
import type { Links } from "./links";
import { pager } from "./pager";

export function absolute(parts: readonly TypesetAbsolute[], links: Links): Child[] {
  if (parts.length === 0) return [note("Every prime stays prime over the complex numbers.")];
  const card = ({ component, noun, generators, field }: TypesetAbsolute): HTMLElement =>
    element(
      "div",
      "card absolute",
      element(
        "p",
        "",
        math(links.prime(component)),
        ` is prime over ℚ, and ${noun} over the complex numbers. With `,
        math(field),
        ", they are the conjugates of",
      ),
      idealEquation(`${links.prime(component)}'`, generators),
    );
  return [pager(parts.length, "primes", (indices) => indices.map((i) => card(parts[i]))).node];
}
