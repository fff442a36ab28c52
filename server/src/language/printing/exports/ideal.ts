import { enclose } from "../enclose";
import type { Dialect } from "./dialect";
import { blocksOf, type OrderBlock } from "./order-blocks";
import type { Item } from "./portable";

export const IDEAL: Dialect = {
  commentMark: "#",
  suffix: "0",
  variable: (name) => name,
  identifier: (name) => name,

  declare({ name, characteristic, isIntegral, parameters, roots, variables, modulus, order }) {
    const blocks = blocksOf(order);
    const written = blocks.map((block) => blockText(block, blocks.length > 1)).join(", ");
    const ending = order.isGrevlex ? "" : ` order ${blocks.length > 1 ? `block(${written})` : written}`;
    const base = characteristic !== "0" ? `GF(${characteristic})` : isIntegral ? "ZZ" : "QQ";
    const generators = [...parameters, ...roots.map((root) => `${root.name}: ${root.minimal}`)];
    const field = generators.length > 0 ? `${base}(${generators.join(", ")})` : base;
    return `ring ${name} = ${field}[${variables.join(", ")}]${modulus ? ` / <${modulus.join(", ")}>` : ""}${ending}`;
  },

  use: ({ name }) => `use ${name}`,

  assign(name, item, spell) {
    const keyword = item.kind === "ideal" ? "ideal" : item.kind === "polynomial" ? "poly" : "let";
    const statement = `${keyword} ${name} = ${expression(item, spell)}`;
    return isWritable(item) ? statement : statement.replace(/^/gm, "# ");
  },
};

function blockText({ kind, size, rows, isLocal }: OrderBlock, isOneOfMany: boolean): string {
  const name = isLocal ? `neg${kind}` : kind;
  if (kind === "weights") return `${name}(${rows[0].join(", ")})`;
  if (kind === "matrix") return `matrix([${rows.map((row) => `[${row.join(", ")}]`).join(", ")}])`;
  return isOneOfMany ? `${name}(${size})` : name;
}

const isWritable = (item: Item): boolean =>
  item.kind === "list" ? item.items.every(isWritable) : !["series", "prose", "emptyMatrix"].includes(item.kind);

function expression(item: Item, spell: (polynomial: string) => string): string {
  switch (item.kind) {
    case "boolean":
      return String(item.value);
    case "infinity":
      return "infinity";
    case "ideal":
      return enclose("<", item.generators.map(spell), ">");
    case "matrix":
      return enclose(
        "[",
        item.rows.map((row) => `[${row.map(spell).join(", ")}]`),
        "]",
      );
    case "emptyMatrix":
      return `a ${item.rowCount}×${item.columnCount} matrix`;
    case "list":
      return enclose(
        "[",
        item.items.map((entry) => expression(entry, spell)),
        "]",
      );
    default:
      return spell(item.text);
  }
}
