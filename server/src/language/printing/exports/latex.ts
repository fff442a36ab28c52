// Formulas for a document that loads amsmath and amssymb.
import { nameLatex, ringLatex, textLatex } from "../latex";
import type { Item, Portable, PortableRing } from "./portable";

const display = (formula: string): string => `\\[ ${formula} \\]`;

export function ringFormula({ characteristic, variables }: PortableRing): string {
  const field = characteristic ? ({ kind: "prime", p: characteristic } as const) : ({ kind: "rationals" } as const);
  return display(ringLatex({ field, variables }).replaceAll("\\allowbreak", ""));
}

export function valueFormulas({ item, primes, ring }: Portable, name?: string): string {
  const names = ring?.variables.map(nameLatex) ?? [];
  const write = (entry: Item): string => formula(entry, names);
  if (item.kind !== "list" || primes?.kind !== "list") {
    return display(name ? `${nameLatex(name)} = ${write(item)}` : write(item));
  }
  if (item.items.length === 0) return display("\\langle 1 \\rangle");
  const q = nameLatex(name ?? "Q").replace(/.*_.*/, "{$&}");
  const rows = item.items.map(
    (primary, i) => `  ${q}_{${i + 1}} &= ${write(primary)}, & \\sqrt{${q}_{${i + 1}}} &= ${write(primes.items[i])}`,
  );
  const intersection = display(item.items.map((_, i) => `${q}_{${i + 1}}`).join(" \\cap "));
  return `${intersection}\n\\begin{align*}\n${rows.join(" \\\\\n")}\n\\end{align*}`;
}

function formula(item: Item, names: readonly string[]): string {
  const spell = (polynomial: string): string => textLatex(polynomial, names);
  switch (item.kind) {
    case "boolean":
      return `\\text{${item.value}}`;
    case "infinity":
      return "\\infty";
    case "ideal":
      return `\\langle ${item.generators.map(spell).join(", ")} \\rangle`;
    case "matrix":
      return `\\begin{pmatrix} ${item.rows.map((row) => row.map(spell).join(" & ")).join(" \\\\ ")} \\end{pmatrix}`;
    case "list":
      return `\\left[ ${item.items.map((entry) => formula(entry, names)).join(",\\ ")} \\right]`;
    case "series":
      return spell(item.text.replace(/^\(?(.*?)\)?\/(\(1 - t\).*)$/, "\\frac{$1}{$2}"));
    case "prose":
      return solutionsFormula(item.text);
    default:
      return spell(item.text);
  }
}

const solutionsFormula = (text: string): string =>
  text
    .replace(/(?<=^\(|; \(|, )\S+ [=≈]/g, (start) => `${nameLatex(start.slice(0, -2))} ${start.at(-1)}`)
    .replaceAll("≈", "\\approx")
    .replace(/(?<=\d)e\+?(-?\d+)/g, " \\cdot 10^{$1}")
    .replace(/ with multiplicity |^no solutions$/g, "\\text{$&}")
    .replaceAll("; ", ";\\quad ");
