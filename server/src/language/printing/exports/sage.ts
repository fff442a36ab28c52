import { enclose } from "../enclose";
import { asciiName, type Dialect, isSafe } from "./dialect";
import { blocksOf, type OrderBlock } from "./order-blocks";
import type { Item } from "./portable";

function safeName(name: string): string {
  const plain = asciiName(name);
  return isSafe(plain, ["lambda"]) || /^result_\d/.test(plain) ? plain : `${plain}_`;
}

export const SAGE: Dialect = {
  commentMark: "#",
  suffix: "_",
  variable: safeName,
  identifier: safeName,

  // With the number of variables given, even one variable makes a ring that has Gröbner bases.
  declare({ name, characteristic, variables, order }) {
    const field = characteristic ? `GF(${characteristic})` : "QQ";
    if (variables.length === 0) return `${name} = PolynomialRing(${field}, 0, "")`;
    const written = blocksOf(order).map(blockText).join(" + ");
    return `${name}.<${variables.join(", ")}> = PolynomialRing(${field}, ${variables.length}, order=${written})`;
  },

  use: ({ name }) => `${name}.inject_variables(verbose=False)`,

  assign: (name, item, spell, ring) => `${name} = ${expression(item, spell, ring?.name)}`,
};

function blockText({ kind, size, rows }: OrderBlock): string {
  if (kind === "weights") return `TermOrder("wdegrevlex", (${rows[0].join(", ")},))`;
  if (kind === "matrix") return `TermOrder(matrix(${size}, [${rows.flat().join(", ")}]))`;
  return `TermOrder("${{ grevlex: "degrevlex", lex: "lex", grlex: "deglex" }[kind]}", ${size})`;
}

function expression(item: Item, spell: (polynomial: string) => string, ring?: string): string {
  switch (item.kind) {
    case "boolean":
      return item.value ? "True" : "False";
    case "infinity":
      return "Infinity";
    case "number":
      return item.text;
    case "polynomial":
      return `${ring}(${spell(item.text)})`;
    case "ideal":
      return enclose(`${ring}.ideal([`, item.generators.map(spell), "])");
    case "matrix":
      return enclose(
        `matrix(${ring}, [`,
        item.rows.map((row) => `[${row.map(spell).join(", ")}]`),
        "])",
      );
    case "emptyMatrix":
      return `matrix(${ring}, ${item.rowCount}, ${item.columnCount})`;
    case "list":
      return enclose(
        "[",
        item.items.map((entry) => expression(entry, spell, ring)),
        "]",
      );
    default:
      return JSON.stringify(item.text);
  }
}
