// The primes that split over the complex numbers.
import type { TypesetAbsolute } from "../../../server/src/lsp/panel-protocol";
import { type Child, element, note } from "./elements";
import { idealEquation, math } from "./formulas";
import type { Links } from "./links";
import { pager } from "./pager";

export function absolute(parts: readonly TypesetAbsolute[], links: Links): Child[] {
  if (parts.length === 0) return [note("Every prime stays prime over the complex numbers.")];
  const card = (part: TypesetAbsolute): HTMLElement =>
    element("div", "card absolute", ...conjugates(links.prime(part.component), part));
  return [pager(parts.length, "primes", (indices) => indices.map((i) => card(parts[i]))).node];
}

export const conjugates = (prime: string, { noun, generators, field }: Omit<TypesetAbsolute, "component">): Child[] => [
  element(
    "p",
    "",
    math(prime),
    ` is prime over ℚ, and ${noun} over the complex numbers. With `,
    math(field),
    ", they are the conjugates of",
  ),
  idealEquation(`${prime}'`, { generators }),
];
