// Differential operators for people: `z*∂x^2 + 2*∂y`.
import type { Operator, Polynomial, Ring } from "../values/live";
import { nameLatex, textLatex } from "./latex";
import { numbered, symbolNames } from "./numbered";

function written(operator: Operator, spell: (f: Polynomial) => string, partial: (variable: number) => string): string {
  const summands = operator.map(({ orders, coefficient }) => {
    const factors = [...orders].flatMap((n, i) => (n === 0 ? [] : `${partial(i)}${n > 1 ? `^${n}` : ""}`));
    const text = spell(coefficient);
    if (factors.length === 0) return text;
    return `${coefficient.length > 1 ? `(${text})` : text}*`.replace(/^(-?)1\*$/, "$1") + factors.join("*");
  });
  return summands.join(" + ").replaceAll("+ -", "- ");
}

const ringOf = ([{ coefficient }]: Operator): Ring => coefficient.ring;

export const operatorText = (operator: Operator): string =>
  written(operator, String, (variable) => `∂${ringOf(operator).names[variable]}`);

export function operatorLatex(operator: Operator): string {
  const names = symbolNames(ringOf(operator)).map(nameLatex);
  const text = written(
    operator,
    (f) => `${numbered(f)}`,
    (variable) => `@${names.length + variable}`,
  );
  return textLatex(text, [...names, ...names.map((name) => `\\partial_{${name}}`)]);
}
