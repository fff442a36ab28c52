// Declarations in Macaulay2's language.
import { expanded, listed, piecesOf, type Translation, unwrapped, withFunctions } from "./foreign";

const FUNCTIONS = {
  ideal: "ideal",
  intersect: "intersect",
  radical: "radical",
  saturate: "saturate",
  minors: "minors",
};
const NAME = String.raw`\p{L}[\p{L}\d]*`;
const ASSIGNMENT = new RegExp(String.raw`^(${NAME})\s*:?=(?![=>])\s*([\s\S]+)$`, "u");

export function fromMacaulay2(text: string): Translation[] {
  const fields = new Map<string, string>();
  const rings = new Set<string>();
  // A pasted transcript has prompts, and outputs that run up to the next one.
  const isTranscript = /^i\d+ :/m.test(text);
  const input = isTranscript
    ? text.replace(/^o\d+ [=:][\s\S]*?(?=^i\d+ :|(?![\s\S]))/gm, (output) => output.replace(/[^\r\n]/g, ""))
    : text;
  const ends = (mark: string, before: string): boolean =>
    mark === ";" || (mark === "\n" && !/[-+*/^=,:]$/.test(before));
  return piecesOf(input.replace(/^i\d+ :/gm, ""), /--(.*)|-\*([\s\S]*?)\*-/, ends).map((piece): Translation => {
    if (piece.isComment) return piece;
    const used = new RegExp(String.raw`^use[\s(]+(${NAME})\)?$`, "u").exec(piece.text)?.[1];
    if (used) return { ...piece, statement: `use ${used}`, changesRing: true };
    const [, name, value = piece.text] = ASSIGNMENT.exec(piece.text) ?? [];
    const field = fieldOf(value, fields);
    if (name && field) {
      fields.set(name, field);
      return { ...piece, statement: "" };
    }
    fields.delete(name);
    const [, cover, modulus] = new RegExp(String.raw`^(${NAME})\s*/([\s\S]+)$`, "u").exec(value) ?? [];
    if (rings.has(cover) || /(?<!\^)\[/.test(value.replace(/"[^"]*"/g, ""))) {
      const ideal = rings.has(cover) && expressionOf(modulus);
      const ring = rings.has(cover) ? ideal && `${cover} / ${ideal}` : ringOf(value, fields);
      rings.add(name ?? "R");
      return { ...piece, statement: ring ? `ring ${name ?? "R"} = ${ring}` : undefined, changesRing: true };
    }
    rings.delete(name);
    const expression = name && !isSequence(value) && expressionOf(value);
    return { ...piece, assigns: name, statement: expression ? `let ${name} = ${expression}` : undefined };
  });
}

const isSequence = (value: string): boolean => listed(unwrapped(value.replace(/"[^"]*"/g, ""))).length > 1;

function expressionOf(written: string): string | undefined {
  const called = written
    .replace(/\bmonomialIdeal\b/g, "ideal")
    .replace(/\bideal\s*(?:"([^"]*)"|\(\s*"([^"]*)"\s*\))/g, "ideal($1$2)")
    .replace(/\bideal\s*\{([^{}]*)\}/g, "ideal($1)")
    .replace(
      /\bmatrix\s*\{(\s*\{[^{}]*\}(?:\s*,\s*\{[^{}]*\})*\s*)\}/g,
      (_, rows) => `[${rows.replaceAll("{", "[").replaceAll("}", "]")}]`,
    )
    .replace(/^\s*(ideal|radical)\s+(\p{L}[\p{L}\d]*|\[[\s\S]*\])\s*$/u, "$1($2)");
  // Between two names, a space is a call and `**` a tensor product.
  return /[\p{L}\d)]\s+[\p{L}\d]|\*\*/u.test(called) ? undefined : withFunctions(called, FUNCTIONS);
}

function fieldOf(written: string, fields: ReadonlyMap<string, string>): string | undefined {
  const text = unwrapped(written);
  if (/^(?:QQ|ZZ(?:\s*\/\s*\d+)?)$/.test(text)) return text.replace(/\s/g, "");
  const size = /^GF\s*(?:(\d+)|\(\s*(\d+(?:\s*[,^]\s*\d+)?)\s*\))$/.exec(text);
  if (size) return `GF(${(size[1] ?? size[2]).replace(/\s*,\s*/, "^")})`;
  const [, base, parameters] = /^frac\s*\(([^[\]]+)\[([\w\s,]+)\]\s*\)$/.exec(text) ?? [];
  const prime = base && fieldOf(base, fields);
  return prime ? `${prime === "ZZ" ? "QQ" : prime}(${listed(parameters).join(", ")})` : fields.get(text);
}

function ringOf(written: string, fields: ReadonlyMap<string, string>): string | undefined {
  const [, base, inner, modulus] = /^([\s\S]+?)\[([^[\]]*)\]\s*(?:\/([^[\]]+))?$/.exec(written) ?? [];
  const field = base && fieldOf(base, fields);
  const ideal = modulus && expressionOf(modulus);
  if (!field || (modulus && !ideal)) return undefined;
  const items = listed(inner);
  const variables = items.filter((item) => !item.includes("=>")).map((item) => item.replace(/\s/g, ""));
  const options = items.filter((item) => item.includes("=>")).map((item) => item.replace(/\s/g, ""));
  const order = orderOf(
    options.filter((option) => !/^(?:MonomialSize=>|MonomialOrder=>GRevLex$)/.test(option)),
    expanded(variables).length,
  );
  if (order === undefined || variables.some((variable) => !/^[\p{L}\d_(),.]+$/u.test(variable))) return undefined;
  return `${field}[${variables.join(", ")}]${ideal ? ` / ${ideal}` : ""}${order && ` order ${order}`}`;
}

/** Empty for the default. */
function orderOf([option, other]: readonly string[], size: number): string | undefined {
  if (!option || other) return other ? undefined : "";
  const weights = /^Degrees=>\{([\d,]+)\}$/.exec(option)?.[1];
  if (weights) return `weights(${listed(weights).join(", ")})`;
  const written = /^MonomialOrder=>(.+)$/.exec(option)?.[1];
  if (written === "Lex" || written === "GLex") return written === "Lex" ? "lex" : "grlex";
  const eliminated = /^Eliminate\(?(\d+)\)?$/.exec(written ?? "")?.[1];
  if (eliminated) {
    const row = (entry: (k: number) => number): string =>
      `[${Array.from({ length: size }, (_, k) => entry(k)).join(", ")}]`;
    const ties = Array.from({ length: size - 1 }, (_, r) => row((k) => (k === size - 1 - r ? -1 : 0)));
    return `matrix([${[row((k) => Number(k < Number(eliminated))), row(() => 1), ...ties].join(", ")}])`;
  }
  const blocks = listed(unwrapped(written ?? "")).map((block) => {
    const [, kind, size] = /^(?:(Lex|GRevLex)=>)?(\d+)$/.exec(block) ?? [];
    return size && `${kind === "Lex" ? "lex" : "grevlex"}(${size})`;
  });
  return blocks.every(Boolean) ? `block(${blocks.join(", ")})` : undefined;
}
