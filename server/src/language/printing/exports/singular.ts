import { enclose } from "../enclose";
import { asciiName, type Dialect, isSafe, type NamedRing } from "./dialect";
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

  declare({
    name,
    scratchName,
    characteristic,
    isIntegral,
    parameters,
    roots,
    variables,
    modulus,
    order,
    exponentBound,
  }) {
    if (variables.length === 0) return `ring ${name} = ${characteristic}, (unused_), dp;`;
    // Singular's fields have parameters or one root. Other roots become variables, which gives the same ring.
    const isNative = roots.length === 1 && parameters.length === 0 && Number(characteristic) < 2 ** 29;
    const adjoined = isNative ? [] : roots.toReversed();
    const base = isIntegral
      ? "integer"
      : Number(characteristic) < 2 ** 31
        ? characteristic
        : `integer, ${characteristic}`;
    const field = [base, ...parameters, ...(isNative ? [roots[0].name] : [])].join(", ");
    const blocks = [
      ...blocksOf(order).map(blockText),
      ...(adjoined.length > 0 ? [`lp(${adjoined.length})`] : []),
      ...(exponentBound ? [`L(${exponentBound})`] : []),
    ];
    const names = [...variables, ...adjoined.map((root) => root.name)];
    const relations = [...adjoined.map((root) => root.minimal), ...(modulus ?? [])];
    const cover = relations.length > 0 ? scratchName : name;
    return [
      `ring ${cover} = ${field.includes(",") ? `(${field})` : field}, (${names.join(", ")}), (${blocks.join(", ")});`,
      ...(isNative ? [`minpoly = ${roots[0].minimal};`] : []),
      ...(relations.length > 0 ? [`qring ${name} = std(ideal(${relations.join(", ")}));`] : []),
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
