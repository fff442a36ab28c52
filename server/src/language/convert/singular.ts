// Declarations in Singular's language.
import { isPrimeInteger } from "../../algebra/coefficients/primality";
import { expanded, listed, type Piece, piecesOf, type Translation, unwrapped, withFunctions } from "./foreign";

const FUNCTIONS = {
  ideal: "ideal",
  intersect: "intersect",
  quotient: "quotient",
  radical: "radical",
  std: "groebner",
  groebner: "groebner",
  diff: "diff",
};

const ORDERS = new Map(
  "dp:grevlex lp:lex Dp:grlex ds:neggrevlex ls:neglex Ds:neggrlex wp:weights ws:negweights M:matrix"
    .split(" ")
    .map((pair) => pair.split(":") as [string, string]),
);

export function fromSingular(text: string): Translation[] {
  const pieces = piecesOf(text, /\/\/(.*)|\/\*([\s\S]*?)\*\//, (mark) => mark !== "\n");
  let ring = "";
  const names = new Set<string>();
  return pieces.map((piece, i): Translation => {
    if (piece.isComment) return piece;
    const source = withSubscripts(piece.text.replace(/^>\s*/, ""));
    const [, keyword, name, value] = /^(?:(\w+)\s+)?(\w+(?:_\([\d,]+\))?)\s*(?:=(?!=)([\s\S]*))?$/.exec(source) ?? [];
    const entering = (statement: string | undefined): Translation => ({ ...piece, statement, changesRing: true });
    if (keyword === "ring") {
      ring = name;
      for (const word of value?.match(/\w+/g) ?? []) names.add(word);
      const written = ringOf(value ?? "32003, (x, y, z), dp", minimalPolynomial(pieces, i));
      return entering(written && `ring ${name} = ${written}`);
    }
    if (keyword === "qring") {
      const modulus = value && expressionOf(value.replace(/^\s*(?:std|groebner)\b/, ""), names);
      const statement = modulus && `ring ${name} = ${ring} / ${modulus}`;
      ring = name;
      return entering(statement);
    }
    if (keyword === "setring") ring = name;
    if (keyword === "setring") return entering(`use ${name}`);
    if (/^(?:q?ring|setring|keepring)\b/.test(source)) return entering(undefined);
    // The ring before it has taken this in.
    if (name === "minpoly") return follows(pieces, i, /^ring\b/) ? { ...piece, statement: "" } : entering(undefined);
    const expression = value && expressionOf(value, names);
    const assigns = name ?? /^(\w+)\s*\[[\s\S]*=/.exec(source)?.[1];
    names.add(name);
    const isWanted = expression && (keyword === "ideal" || keyword === "poly");
    return { ...piece, assigns, statement: isWanted ? `${keyword} ${name} = ${expression}` : undefined };
  });
}

/** Singular reads `2xy` and `3/2` as one word each, so a power or a division takes all of it: `2x^2` is 4x². */
function expressionOf(written: string, names: ReadonlySet<string>): string | undefined {
  const word = /(?<![\w.])(?:\d+\/\d+\w*|\w+)(?![\w(])/g;
  const grouped = written.replace(word, (text: string, at: number) => {
    const isAtom = /^(?:\d+|[A-Za-z])$/.test(text) || text.includes("_") || names.has(text);
    const isBound =
      /[/^]\s*$/.test(written.slice(Math.max(0, at - 9), at)) ||
      /^\s*(?:\^|\*\*)/.test(written.slice(at + text.length, at + text.length + 9));
    return isBound && !isAtom ? `(${text})` : text;
  });
  // Its ideals are indexed in an order of its own.
  return /[[:]/.test(written) ? undefined : withFunctions(grouped, FUNCTIONS);
}

const follows = (pieces: readonly Piece[], i: number, pattern: RegExp): boolean =>
  pattern.test(pieces.findLast((piece, j) => j < i && !piece.isComment)?.text ?? "");

function minimalPolynomial(pieces: readonly Piece[], ring: number): string | undefined {
  const next = pieces.find((piece, j) => j > ring && !piece.isComment);
  return /^minpoly\s*=([\s\S]*)$/.exec(next?.text ?? "")?.[1];
}

/** `x(1)(2)` is `x_(1,2)`, and `x(1..3)` is `x_1..x_3`. */
const withSubscripts = (text: string): string =>
  text.replace(
    /\b([A-Za-z]\w*)((?:\(\s*\d+(?:\s*(?:\.\.|,)\s*\d+)*\s*\))+)/g,
    (whole, name: string, groups: string) => {
      if (ORDERS.has(name) || ["GF", ...Object.keys(FUNCTIONS)].includes(name)) return whole;
      const ranges = groups
        .replace(/\s/g, "")
        .split(/[(),]/)
        .filter(Boolean)
        .map((range) => range.split(".."));
      const at = (end: number): string =>
        `${name}_${ranges.length > 1 ? `(${ranges.map((range) => range.at(end))})` : ranges[0].at(end)}`;
      return at(0) === at(-1) ? at(0) : `${at(0)}..${at(-1)}`;
    },
  );

function ringOf(definition: string, minimal?: string): string | undefined {
  const parts = listed(definition);
  if (parts.length === 1)
    return /^(?:QQ|ZZ(?:\/\d+)?)\[[\w\s,.()]+\]$/.test(parts[0]) && !minimal ? parts[0] : undefined;
  if (parts.length !== 3) return undefined;
  const variables = listed(unwrapped(parts[1]));
  const [field, order] = [fieldOf(listed(unwrapped(parts[0])), minimal), orderOf(parts[2], variables)];
  return field && order && `${field}[${variables.join(", ")}]${order === "grevlex" ? "" : ` order ${order}`}`;
}

function fieldOf([first, ...names]: readonly string[], minimal?: string): string | undefined {
  if (first === "integer" || first === "ZZ") {
    if (
      minimal ||
      names.length > 2 ||
      !names.every((n) => /^\d{1,3}$/.test(n) || (names.length === 1 && /^\d+$/.test(n)))
    )
      return undefined;
    return names.length === 0 ? "ZZ" : `ZZ/${BigInt(names[0]) ** BigInt(names[1] ?? 1)}`;
  }
  const size = /^(?:ZZ\/)?(\d{1,10})$/.exec(first === "QQ" ? "0" : first)?.[1];
  if (!size) return undefined;
  if (size !== "0" && !isPrimeInteger(BigInt(size)))
    return names.join() === "a" && !minimal ? `GF(${size})` : undefined;
  const prime = size === "0" ? "QQ" : `GF(${size})`;
  if (!minimal) return names.length > 0 ? `${prime}(${names.join(", ")})` : prime;
  const written = expressionOf(minimal, new Set(names));
  return names.length === 1 && written ? `${prime}(${names[0]}: ${written})` : undefined;
}

function orderOf(written: string, variables: readonly string[]): string | undefined {
  const blocks = listed(unwrapped(written)).filter((block) => block !== "c" && block !== "C");
  let left = expanded(variables).length;
  const translated = blocks.map((block, i) => {
    const [, short = "", inner] = /^(\w+)\s*(?:\(([-\d\s,]+)\))?$/.exec(block) ?? [];
    const [name, numbers] = [ORDERS.get(short), inner ? listed(inner) : []];
    if (name === "matrix") {
      const size = Math.sqrt(numbers.length);
      left -= size;
      const rows = Array.from({ length: size }, (_, r) => `[${numbers.slice(r * size, (r + 1) * size).join(", ")}]`);
      return Number.isInteger(size) ? `matrix([${rows.join(", ")}])` : undefined;
    }
    const isWeighted = name?.endsWith("weights");
    // The last block takes all the variables that are left, and another without a size takes one.
    const size = isWeighted ? numbers.length : i === blocks.length - 1 ? left : Number(numbers[0] ?? 1);
    left -= size;
    return name && (isWeighted ? `${name}(${numbers.join(", ")})` : blocks.length > 1 ? `${name}(${size})` : name);
  });
  if (translated.includes(undefined)) return undefined;
  return translated.length === 1 ? translated[0] : `block(${translated.join(", ")})`;
}
