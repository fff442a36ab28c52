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
  declare({ name, scratchName: K, characteristic, isIntegral, parameters, roots, variables, modulus, order }) {
    const base = characteristic !== "0" ? `GF(${characteristic})` : isIntegral ? "ZZ" : "QQ";
    if (variables.length === 0) return `${name} = PolynomialRing(${base}, 0, "")`;
    const steps = [
      ...(parameters.length > 0
        ? [`${K}.<${parameters.join(", ")}> = PolynomialRing(${K})`, `${K} = ${K}.fraction_field()`]
        : []),
      ...roots.flatMap((root) => [
        `${root.name} = polygen(${K})`,
        `${K}.<${root.name}> = ${K}.extension(${root.minimal})`,
      ]),
    ];
    const declared = `${name}.<${variables.join(", ")}>`;
    const written = blocksOf(order).map(blockText).join(" + ");
    return [
      ...(steps.length > 0 ? [`${K} = ${base}`, ...steps] : []),
      `${declared} = PolynomialRing(${steps.length > 0 ? K : base}, ${variables.length}, order=${written})`,
      ...(modulus ? [`${declared} = ${name}.quotient(${name}.ideal([${modulus.join(", ")}]))`] : []),
    ].join("\n");
  },
  use: ({ name }) => `${name}.inject_variables(verbose=False)`,

  assign: (name, item, spell, ring) => `${name} = ${expression(item, spell, ring?.name)}`,
};

function blockText({ kind, size, rows, isLocal }: OrderBlock): string {
  const sign = isLocal ? "neg" : "";
  if (kind === "weights") return `TermOrder("${sign}wdegrevlex", (${rows[0].join(", ")},))`;
  if (kind === "matrix") return `TermOrder(matrix(${size}, [${rows.flat().join(", ")}]))`;
  return `TermOrder("${sign}${{ grevlex: "degrevlex", lex: "lex", grlex: "deglex" }[kind]}", ${size})`;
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
