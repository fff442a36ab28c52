import type { Coordinate } from "../../algebra/geometry/solution";
import type { MonomialOrder } from "../../algebra/polynomial/order";
import { generatorNames } from "../values/field";
import type { RingDescription } from "../values/ring";
import { greekName } from "./exports/dialect";

/** Letters and digits are all that a name can pass on, so no name is ever read as a command. */
export function nameLatex(name: string): string {
  const [, stem, subscript = ""] = /^(.+?)(?:_\(?([^_()]+)\)?|(\d*))$/u.exec(name) ?? [name, name];
  const lowered = subscript || name.slice(stem.length);
  const top = [...stem].length === 1 ? lettersLatex(stem) : `\\mathit{${lettersLatex(stem)}}`;
  return top + (lowered ? `_{${lettersLatex(lowered)}}` : "");
}

/** TeX has no commands for the Greek letters that look like Latin ones. */
const LOOKALIKES = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo";

function lettersLatex(text: string): string {
  return text.replace(/[^A-Za-z\d,]/gu, (c) => {
    const greek = greekName(c);
    if (greek) return LOOKALIKES.includes(c) ? LOOKALIKES[LOOKALIKES.indexOf(c) + 1] : `{\\${greek}}`;
    return /\p{L}/u.test(c) ? `\\text{${c}}` : "\\_";
  });
}

/** From a polynomial as text, in which `@i` stands for the variable whose LaTeX is `names[i]`. */
export function textLatex(polynomial: string, names: readonly string[]): string {
  return polynomial
    .replace(/(?<![\d@^])(\d+)\/(\d+)/g, "\\tfrac{$1}{$2}")
    .replace(/\^(\d+)/g, "^{$1}")
    .replaceAll("*", names.some((name) => name.startsWith("\\mathit")) ? "\\," : " ")
    .replace(/@(\d+)/g, (_, i) => names[i]);
}

/** With more variables than `most`, the middle ones are left out. */
export function ringLatex(ring: RingDescription, most = Infinity): string {
  const { field, variables, order, quotient } = ring;
  if (quotient) {
    const { cover, text } = quotient;
    const modulus = /^\d+$/.test(text)
      ? text
      : /^\p{L}\w*$/u.test(text)
        ? nameLatex(text)
        : "\\langle \\cdots \\rangle";
    return `${ringLatex(cover, most)}/${modulus}`;
  }
  let prime = field;
  while ("base" in prime) prime = prime.base;
  const base = coefficientsLatex(prime.kind === "prime" ? `${prime.p}` : "0", prime.kind === "integers");
  return polynomialRingLatex(base, generatorNames(field), variables, order, most);
}

export const coefficientsLatex = (characteristic: string, isIntegral: boolean): string =>
  characteristic === "0" ? `\\mathbb{${isIntegral ? "Z" : "Q"}}` : `\\mathbb{F}_{${characteristic}}`;

export function polynomialRingLatex(
  base: string,
  generators: readonly string[],
  variables: readonly string[],
  { local }: MonomialOrder,
  most = Infinity,
): string {
  const list = (all: readonly string[]): string => {
    const names = all.map(nameLatex);
    return (names.length > most ? [...names.slice(0, 3), "\\ldots", ...names.slice(-1)] : names).join(",\\allowbreak ");
  };
  const field = generators.length > 0 ? `${base}(${list(generators)})` : base;
  const localized =
    local?.length === variables.length ? `_{\\langle ${list(variables)} \\rangle}` : local ? "_{>}" : "";
  return `${field}[${list(variables)}]${localized}`;
}

export function coordinateLatex({ re, im }: Coordinate): string {
  const [real, imaginary] = [re, im].map((part) => textLatex(part, []).replace(/e\+?(-?\d+)$/, " \\cdot 10^{$1}"));
  if (im === "0") return real;
  return re === "0" ? `${imaginary}\\,\\mathrm{i}` : `${real} + ${imaginary}\\,\\mathrm{i}`.replace("+ -", "- ");
}
