// Formulas for a document that loads amsmath and amssymb.
import { coefficientsLatex, nameLatex, polynomialRingLatex, textLatex } from "../latex";
import type { Item, Portable, PortableRing } from "./portable";

/** The most that amsmath takes. */
const PMATRIX_COLUMNS = 10;

const display = (formula: string): string => `\\[ ${formula.replaceAll("\\allowbreak", "")} \\]`;

export function ringFormula({ characteristic, isIntegral, symbols, order, relations, modulus }: PortableRing): string {
  const spell = (polynomial: string): string => textLatex(polynomial, symbols.map(nameLatex));
  const base = coefficientsLatex(characteristic, isIntegral);
  const ring = polynomialRingLatex(base, symbols.slice(order.size), symbols.slice(0, order.size), order);
  const quotient = modulus ? `/\\langle ${modulus.map(spell).join(", ")} \\rangle` : "";
  return display([ring + quotient, ...relations.map((f) => `${spell(f)} = 0`)].join(",\\quad "));
}

export function valueFormulas({ item, primes, ring }: Portable, name?: string): string {
  const names = ring?.symbols.map(nameLatex) ?? [];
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
    case "matrix": {
      const entries = item.rows.map((row) => row.map(spell).join(" & ")).join(" \\\\ ");
      const { length } = item.rows[0];
      if (length <= PMATRIX_COLUMNS) return `\\begin{pmatrix} ${entries} \\end{pmatrix}`;
      return `\\left( \\begin{array}{${"c".repeat(length)}} ${entries} \\end{array} \\right)`;
    }
    case "emptyMatrix":
      return `0_{${item.rowCount} \\times ${item.columnCount}}`;
    case "list":
      return `\\left[ ${item.items.map((entry) => formula(entry, names)).join(",\\ ")} \\right]`;
    case "series":
      return spell(item.text.replace(/^\(?(.*?)\)?\/(\(1 - t\).*)$/, "\\frac{$1}{$2}").replace("{(1 - t)}", "{1 - t}"));
    case "prose":
      return item.latex;
    default:
      return spell(item.text);
  }
}
