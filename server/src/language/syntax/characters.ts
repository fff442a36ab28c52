// Pasted mathematics, brought to the characters of the grammar.
import type { Span } from "../problem";

/** The character that stands for a scanned sum in the text that the grammar sees. */
export const PLACEHOLDER = "\uFFFC";

const COMMENT = /(?:#|\/\/)[^\r\n]*/g;

const REPLACEMENTS: readonly [RegExp, string][] = [
  [/[\v\f\u00A0\u2000-\u200B\u202F\u205F\u2060\u3000\uFEFF]/g, " "],
  [/[−–‐‑]/g, "-"],
  [/[·×⋅∙∗]|\\(?:cdot|times)(?![a-z])/g, "*"],
  [/[⟨\u2329\u3008]/g, "<"],
  [/[⟩\u232A\u3009]/g, ">"],
  [/∩/g, "&"],
  [/\uFFFC/g, "\uFFFD"],
];

/** Blanks comments and replaces typographic symbols. Every offset stays as it is in `text`. */
export function toCode(text: string): { code: string; comments: Span[] } {
  const comments: Span[] = [];
  let code = text.replace(COMMENT, (comment: string, start: number) => {
    comments.push({ start, end: start + comment.length });
    return " ".repeat(comment.length);
  });
  for (const [pattern, plain] of REPLACEMENTS) code = code.replace(pattern, (found) => plain.padEnd(found.length));
  return { code, comments };
}

export const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

function greekLetter(command: string): string | undefined {
  const index = GREEK_NAMES.split(" ").indexOf(command[0].toLowerCase() + command.slice(1));
  if (index < 0) return undefined;
  const letter = String.fromCharCode("α".charCodeAt(0) + index);
  return command[0] === command[0].toLowerCase() ? letter : letter.toUpperCase();
}

/** One spelling for each name: `x_{1}` and `x₁` are `x_1`, `x_{1, 2}` is `x_(1,2)`, and `\alpha` is `α`. */
export function standardName(written: string): string {
  if (/^\w+$/.test(written)) return written;
  return written
    .replace(/\s/g, "")
    .replace(/^\\([A-Za-z]+)/, (command, word) => greekLetter(word) ?? command)
    .replace(/[₀-₉]+$/, (digits) => `_${plainDigits(digits)}`)
    .replace(/_[({](.*)[)}]$/, (_, indices) => (indices.includes(",") ? `_(${indices})` : `_${indices}`));
}

/** From superscript or subscript digits. */
export const plainDigits = (digits: string): string => digits.normalize("NFKC");
