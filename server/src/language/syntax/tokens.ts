// The words and symbols of a statement. Unlike the tree, they exist while the statement is still being typed.
import type { Span } from "../problem";
import { GREATER, LESS, markComparisons } from "./angles";
import { FRACTION } from "./characters";

export interface Token extends Span {
  /** A `<` or `>` is a symbol if it is a bracket. */
  readonly kind: "name" | "number" | "superscript" | "symbol" | "comparison";
  readonly text: string;
}

const INDICES = String.raw`\s*[\p{L}\d]+(?:\s*,\s*[\p{L}\d]+)*\s*`;
const NAME = String.raw`(?:\\mathbb(?:\{\p{L}\}| \p{L})|\\\p{L}+|∞|\p{L}(?:_?[\p{L}\d])*)(?:_\(${INDICES}\)|_\{${INDICES}\}|[₀-₉]+)?`;
const TOKEN = new RegExp(
  String.raw`(${NAME})|(\d+(?:\.\d+)?|\.\d+|${FRACTION.source})|([⁰¹²³⁴-⁹]+)|\*\*|[=!]=|\.\.|\S`,
  "gu",
);

/** `code` comes from `toCode`. Keywords are names here. */
export function tokenize(code: string): Token[] {
  return Array.from(
    markComparisons(code).matchAll(TOKEN),
    ({ 0: text, 1: name, 2: number, 3: raised, index }): Token => {
      if (text === code[index] || text.length > 1) {
        const kind = name ? "name" : number ? "number" : raised ? "superscript" : "symbol";
        return { kind, text, start: index, end: index + text.length };
      }
      const end = index + (text === LESS || text === GREATER ? 1 : 2);
      return { kind: "comparison", text: code.slice(index, end), start: index, end };
    },
  );
}

export const isOpener = ({ kind, text }: Token): boolean => kind === "symbol" && "([{<".includes(text);
export const isCloser = ({ kind, text }: Token): boolean => kind === "symbol" && ")]}>".includes(text);
