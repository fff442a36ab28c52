import { enclose } from "../enclose";
import { asciiName, type Dialect, isSafe, type NamedRing, withoutTower } from "./dialect";
import { blocksOf, type OrderBlock } from "./order-blocks";
import type { Item } from "./portable";

const INDEXED = /^([A-Za-z])_(?:0|[1-9]\d{0,8}|\((?:(?:0|[1-9]\d{0,8})[,)])+)$/;

/** An underscore is an operator, and `o1`, `o2`, ... are overwritten by the outputs. */
function symbol(name: string): string {
  const plain = asciiName(name)
    .replace(/(?<=\d)_(?=\d)/g, "'")
    .replaceAll("_", "");
  return isSafe(plain, ["pi", "zeta"]) && !/^o\d+$/.test(plain) ? plain : `${plain}'`;
}

/** A letter cannot take an index while it has a value, which an earlier ring may have given it. */
function freeStems({ symbols: variables }: NamedRing): string {
  const stems = new Set(variables.flatMap((variable) => INDEXED.exec(variable)?.[1] ?? []));
  return [...stems].map((stem) => `${stem} = symbol ${stem};\n`).join("");
}

export const MACAULAY2: Dialect = {
  commentMark: "--",
  suffix: "'",

  variable(name, all) {
    const stem = INDEXED.exec(name)?.[1];
    // Rings and results are named by capitals.
    return stem && stem === stem.toLowerCase() && !all.includes(stem) ? name : symbol(name);
  },

  identifier(name, variables) {
    if (/^result_\d+/.test(name)) return name.replaceAll("_", "");
    const plain = symbol(name);
    return variables.some((variable) => variable.startsWith(`${plain}_`)) ? `${plain}'` : plain;
  },

  declare(given) {
    const ring = withoutTower(given);
    const { name, scratchName, characteristic, isIntegral, parameters, roots, variables, modulus, order } = ring;
    const options = [
      ...(order.isGrevlex ? [] : [`MonomialOrder => {${blocksOf(order).map(blockText).join(", ")}}`]),
      ...(order.local ? ["Global => false"] : []),
    ];
    const base = characteristic !== "0" ? `ZZ/${characteristic}` : isIntegral ? "ZZ" : "QQ";
    const steps = [
      ...(parameters.length > 0 ? [`frac(${scratchName}[${parameters.join(", ")}])`] : []),
      ...roots.map((root) => `toField(${scratchName}[${root.name}] / ideal(${root.minimal}))`),
    ];
    const field = steps.length > 0 ? [base, ...steps].map((step) => `${scratchName} = ${step};\n`).join("") : "";
    const quotient = modulus
      ? `\n${name} = ${name} / ideal(${modulus.map((f) => `promote(${f}, ${name})`).join(", ")});`
      : "";
    return `${freeStems(ring)}${field}${name} = ${field ? scratchName : base}[${[...variables, ...options].join(", ")}];${quotient}`;
  },
  use: (ring) => `${freeStems(ring)}use ${ring.name};`,

  assign(name, item, spell, ring) {
    const hasVariable = (f: string): boolean =>
      [...f.matchAll(/@(\d+)/g)].some(([, i]) => Number(i) < (ring?.variables.length ?? 0));
    // A constant would be taken for an integer or a rational number.
    const inRing = (f: string): string => (hasVariable(f) ? spell(f) : `promote(${spell(f)}, ${ring?.name})`);
    return `${name} = ${expression(item, inRing, ring?.name)};`;
  },
};

function blockText({ kind, size, rows, isLocal }: OrderBlock): string {
  if (isLocal) {
    const weights = kind === "lex" ? Array.from({ length: size }, (_, k) => [...new Array(k).fill(0), 1]) : rows;
    const negated = weights.map((row) => `Weights => {${row.map((w) => 0 - w).join(", ")}}`);
    return [
      ...negated,
      `${kind === "grevlex" || kind === "weights" ? "GRevLex" : "Lex"} => ${kind === "weights" ? `{${rows[0].join(", ")}}` : size}`,
    ].join(", ");
  }
  if (kind === "grevlex") return `GRevLex => ${size}`;
  if (kind === "weights") return `GRevLex => {${rows[0].join(", ")}}`;
  return [...rows.map((row) => `Weights => {${row.join(", ")}}`), `Lex => ${size}`].join(", ");
}

function expression(item: Item, spell: (polynomial: string) => string, ring?: string): string {
  switch (item.kind) {
    case "boolean":
      return String(item.value);
    case "infinity":
      return "infinity";
    case "number":
      return item.text;
    case "polynomial":
      return spell(item.text);
    case "ideal":
      return enclose("ideal(", item.generators.map(spell), ")");
    case "matrix":
      return enclose(
        "matrix{",
        item.rows.map((row) => `{${row.map(spell).join(", ")}}`),
        "}",
      );
    case "emptyMatrix":
      return `map(${ring}^${item.rowCount}, ${ring}^${item.columnCount}, 0)`;
    case "list":
      return enclose(
        "{",
        item.items.map((entry) => expression(entry, spell, ring)),
        "}",
      );
    default:
      return JSON.stringify(item.text);
  }
}
