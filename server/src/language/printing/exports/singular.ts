import { enclose } from "../enclose";
import { asciiName, type Dialect, isSafe } from "./dialect";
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

  declare: ({ name, characteristic, variables, order }) =>
    variables.length === 0
      ? `ring ${name} = ${characteristic}, (unused_), dp;`
      : `ring ${name} = ${characteristic}, (${variables.join(", ")}), (${blocksOf(order).map(blockText).join(", ")});`,

  use: ({ name }) => `setring ${name};`,

  assign(name, item, spell) {
    const type = item.kind in TYPES ? TYPES[item.kind as keyof typeof TYPES] : "def";
    return `${type} ${name} = ${item.kind === "polynomial" ? spell(item.text) : expression(item, spell)};`;
  },
};

function blockText({ kind, size, rows }: OrderBlock): string {
  if (kind === "weights" || kind === "matrix") return `${kind === "matrix" ? "M" : "wp"}(${rows.flat().join(", ")})`;
  return `${{ grevlex: "dp", lex: "lp", grlex: "Dp" }[kind]}(${size})`;
}

function expression(item: Item, spell: (polynomial: string) => string): string {
  switch (item.kind) {
    case "boolean":
      return item.value ? "1" : "0";
    case "infinity":
      return '"infinity"';
    case "number":
      // A bare fraction would be read in the field of the current ring, if there is one.
      return item.text.replace(/^(.*)\/(.*)$/, "QQ($1)/QQ($2)");
    case "polynomial":
      return `poly(${spell(item.text)})`;
    case "ideal":
      return enclose("ideal(", item.generators.map(spell), ")");
    case "matrix": {
      const entries = item.rows.map((row) => row.map(spell).join(", "));
      return enclose("matrix(ideal(", entries, `), ${item.rows.length}, ${item.rows[0]?.length ?? 0})`);
    }
    case "list":
      return enclose(
        "list(",
        item.items.map((entry) => expression(entry, spell)),
        ")",
      );
    default:
      return JSON.stringify(item.text);
  }
}
