import { enclose } from "../enclose";
import { asciiName, type Dialect, isSafe, type NamedRing, withoutTower } from "./dialect";
import { blocksOf, type OrderBlock } from "./order-blocks";
import type { Item } from "./portable";

const TYPES = { boolean: "int", polynomial: "poly", ideal: "ideal", matrix: "def", list: "list" };

export const SINGULAR: Dialect = {
  commentMark: "//",
  suffix: "_",

  variable(name) {
    const plain = asciiName(name);
    // Of the Greek letters, these name procedures in the libraries.
    return isSafe(plain, ["delta", "tau"]) ? plain : `${plain}_`;
  },

  identifier(name, variables) {
    const plain = asciiName(name);
    // Singular reads `R2` as a monomial where R is a variable.
    const isPlain = /^(result_\d+|[A-Za-z]\d*$)/.test(plain) && !variables.includes(plain[0]);
    return isPlain || (plain.includes("_") && /\d/.test(plain)) ? plain : `${plain}_`;
  },

  declare(given) {
    const ring = withoutTower(given, Number(given.characteristic) < 2 ** 29);
    const { name, characteristic, parameters, roots, variables, modulus, exponentBound } = ring;
    if (variables.length === 0) return `ring ${name} = ${characteristic}, (unused_), dp;`;
    const prime = Number(characteristic) < 2 ** 31 ? characteristic : `integer, ${characteristic}`;
    const field = [ring.isIntegral ? "integer" : prime, ...parameters, ...roots.map((root) => root.name)].join(", ");
    const blocks = [...blocksOf(ring.order).map(blockText), ...(exponentBound ? [`L(${exponentBound})`] : [])];
    const parts = [field.includes(",") ? `(${field})` : field, `(${variables.join(", ")})`, `(${blocks.join(", ")})`];
    return [
      `ring ${modulus ? ring.scratchName : name} = ${parts.join(", ")};`,
      ...roots.map((root) => `minpoly = ${root.minimal};`),
      ...(modulus ? [`qring ${name} = std(ideal(${modulus.join(", ")}));`] : []),
    ].join("\n");
  },
  use: ({ name }) => `setring ${name};`,

  assign(name, item, spell, ring) {
    const type = item.kind in TYPES ? TYPES[item.kind as keyof typeof TYPES] : "def";
    return `${type} ${name} = ${item.kind === "polynomial" ? spell(item.text) : expression(item, spell, ring)};`;
  },
};

function blockText({ kind, size, rows, isLocal }: OrderBlock): string {
  if (kind === "matrix") return `M(${rows.flat().join(", ")})`;
  const name = { grevlex: "d", lex: "l", grlex: "D", weights: "w" }[kind] + (isLocal ? "s" : "p");
  return `${name}(${kind === "weights" ? rows[0].join(", ") : size})`;
}

function expression(item: Item, spell: (polynomial: string) => string, ring?: NamedRing): string {
  switch (item.kind) {
    case "boolean":
      return item.value ? "1" : "0";
    case "infinity":
      return '"infinity"';
    case "number":
      // Singular has fractions only as elements of the current ring's field.
      if (!item.text.includes("/")) return item.text;
      return ring?.characteristic === "0" && !ring.isIntegral ? `number(${item.text})` : JSON.stringify(item.text);
    case "polynomial":
      return `poly(${spell(item.text)})`;
    case "ideal":
      return enclose("ideal(", item.generators.map(spell), ")");
    case "matrix": {
      const entries = item.rows.map((row) => row.map(spell).join(", "));
      return enclose("matrix(ideal(", entries, `), ${item.rows.length}, ${item.rows[0].length})`);
    }
    case "emptyMatrix":
      // Singular's matrices are never empty. A column of zeros spans the same submodule as no column.
      return item.rowCount > 0 ? `matrix(ideal(0), ${item.rowCount}, 1)` : `"a 0 x ${item.columnCount} matrix"`;
    case "list":
      return enclose(
        "list(",
        item.items.map((entry) => expression(entry, spell, ring)),
        ")",
      );
    default:
      return JSON.stringify(item.text);
  }
}
