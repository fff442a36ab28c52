// The words and symbols of a statement. Unlike the tree, they exist while the statement is still being typed.
import type { Span } from "../problem";
import { FRACTION } from "./characters";

export interface Token extends Span {
  readonly kind: "name" | "number" | "superscript" | "symbol";
  readonly text: string;
}

const INDICES = String.raw`\s*[\p{L}\d]+(?:\s*,\s*[\p{L}\d]+)*\s*`;
const NAME = String.raw`(?:\\mathbb(?:\{\p{L}\}| \p{L})|\\\p{L}+|\p{L}(?:_?[\p{L}\d])*)(?:_\(${INDICES}\)|_\{${INDICES}\}|[₀-₉]+)?`;
const TOKEN = new RegExp(
  String.raw`(${NAME})|(\d+(?:\.\d+)?|\.\d+|${FRACTION.source})|([⁰¹²³⁴-⁹]+)|\*\*|[=!]=|\.\.|\S`,
  "gu",
);

/** `code` comes from `toCode`. Keywords are names here. */
export function tokenize(code: string): Token[] {
  return Array.from(code.matchAll(TOKEN), ({ 0: text, 1: name, 2: number, 3: superscript, index }) => ({
    kind: name ? "name" : number ? "number" : superscript ? "superscript" : "symbol",
    text,
    start: index,
    end: index + text.length,
  }));
}

export const isOpener = ({ text }: Token): boolean => text.length === 1 && "([{<".includes(text);
export const isCloser = ({ text }: Token): boolean => text.length === 1 && ")]}>".includes(text);
