// What a prime over QQ is over the complex numbers, in words and formulas.
import type { AbsoluteParts } from "../values/value";
import { spelled } from "./exports/spelled";
import { nameLatex, textLatex } from "./latex";

/** "2 lines". */
export function conjugatesNoun({ conjugates, dimension, shown: { degree } }: AbsoluteParts): string {
  const nouns =
    degree === 1 ? ["points", "lines", "planes"] : ["points", degree === 2 ? "conics" : "curves", "surfaces"];
  return `${conjugates} ${nouns[dimension] ?? "components"}`;
}

export function absoluteText(parts: AbsoluteParts): string {
  const { conjugates, field, shown } = parts;
  const ideal = (generators: readonly string[]): string => `<${spelled(generators.join(", "), shown.names) || 0}>`;
  if (conjugates === 1) return `${ideal(shown.prime)} is absolutely prime`;
  return `${ideal(shown.prime)} is ${conjugatesNoun(parts)}, the conjugates of ${ideal(shown.component)} over ${field}`;
}

/** One component, and the equation of the field's generator. */
export function absoluteLatex({
  generator,
  minimalPolynomial,
  shown,
}: AbsoluteParts): [generators: string[], field?: string] {
  const names = shown.names.map(nameLatex);
  const equation =
    generator && textLatex(`${minimalPolynomial?.replaceAll(generator, "@0")} = 0`, [nameLatex(generator)]);
  return [shown.component.map((f) => textLatex(f, names)), equation];
}
