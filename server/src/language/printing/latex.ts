import type { Polynomial } from "../values/live";
import type { RingDescription } from "../values/ring";

/** Letters and digits are all that a name can pass on, so no name is ever read as a command. */
export function nameLatex(name: string): string {
  const [, stem, subscript = ""] = /^(.+?)(?:_\(?([^_()]+)\)?|(\d*))$/u.exec(name) ?? [name, name];
  const lowered = subscript || name.slice(stem.length);
  const escaped = stem.replace(/[^\p{L}\d]/gu, "\\_");
  return ([...stem].length === 1 ? escaped : `\\mathit{${escaped}}`) + (lowered ? `_{${lowered}}` : "");
}

export function polynomialLatex(f: Polynomial): string {
  const { field } = f.ring;
  const names = f.ring.names.map(nameLatex);
  const terms = f.coefficients.map((c, t) => {
    const [, minus, numerator, denominator] = /^(-?)([^/]*)\/?(.*)$/.exec(field.format(c)) ?? [];
    const powers = names.flatMap((name, i) => {
      const exponent = f.exponent(t, i);
      return exponent === 0 ? [] : exponent === 1 ? name : `${name}^{${exponent}}`;
    });
    const monomial = powers.join(names.some((name) => name.startsWith("\\mathit")) ? "\\," : " ");
    const number = denominator
      ? `\\tfrac{${numerator}}{${denominator}}`
      : numerator === "1" && monomial
        ? ""
        : numerator;
    return `${minus || (t > 0 ? "+" : "")} ${number} ${monomial}`;
  });
  return terms.join(" ").replace(/ +/g, " ").trim() || "0";
}

export function ringLatex({ field, variables }: RingDescription): string {
  return `${field.kind === "prime" ? `\\mathbb{F}_{${field.p}}` : "\\mathbb{Q}"}[${variables.map(nameLatex).join(",\\allowbreak ")}]`;
}
