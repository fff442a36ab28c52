// Pasted mathematics, brought to the characters of the grammar.
import type { Span } from "../problem";

/** The character that stands for a scanned sum in the text that the grammar sees. */
export const PLACEHOLDER = "\uFFFC";

const COMMENT = /(?:#|\/\/)[^\r\n]*/g;

const SIZED = String.raw`(?:\\(?:left|right|[bB]igg?[lr]?)[ \t]*)`;
const command = (names: string): string => String.raw`\\(?:${names})(?![A-Za-z])`;

/** A replacement is padded with spaces, on the left if it starts with one. A pair of brackets then spans its commands. */
const REPLACEMENTS: readonly (readonly [RegExp, string])[] = (
  [
    [String.raw`[\v\f\u0085\u00A0\u00AD\u2000-\u200F\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF]`, " "],
    [String.raw`\$|\\[,;:! ]|${command("q?quad")}`, " "],
    ["[−–‐‑]", "-"],
    [`[·×⋅∙∗\u2062]|${command("cdot|times")}`, "*"],
    ["[⁄∕÷]", "/"],
    [`[⟨\u2329\u3008]|${SIZED}?${command("langle")}|${SIZED}<`, "<"],
    [`[⟩\u232A\u3009]|${SIZED}?${command("rangle")}|${SIZED}>`, " >"],
    [String.raw`${SIZED}\(`, "("],
    [String.raw`${SIZED}\)`, " )"],
    [String.raw`${SIZED}\[`, "["],
    [String.raw`${SIZED}\]`, " ]"],
    [String.raw`${SIZED}?\\\{`, "{"],
    [String.raw`${SIZED}?\\\}`, " }"],
    [`∩|${command("cap")}`, "&"],
    [command("in"), "∈"],
    [command("neq?"), "≠"],
    [command("notin"), "∉"],
    [`⩽|${command("leq?")}`, "≤"],
    [`⩾|${command("geq?")}`, "≥"],
    [command("subseteq"), "⊆"],
    [command("supseteq"), "⊇"],
    [command("sqrt"), "√"],
    [command("infty"), "∞"],
    [command("bmod"), "%"],
    [command("[dt]frac"), String.raw`\frac`],
    ["[\uFFFC\uE000\uE001]", "\uFFFD"],
  ] as const
).map(([pattern, plain]) => [new RegExp(pattern, "g"), plain]);

/** Each pattern above needs one of these characters. */
const TYPOGRAPHIC = /[$\\]|[^ -~\t\r\n]/;

const padded = (plain: string, length: number): string =>
  plain[0] === " " ? plain.trim().padStart(length) : plain.padEnd(length);

/** `½` and its like. */
export const FRACTION = /[¼-¾⅐-⅞]/;

/** Blanks comments and replaces typographic symbols. Every offset stays as it is in `text`. */
export function toCode(text: string): { code: string; comments: Span[] } {
  const comments: Span[] = [];
  let code = text.replace(COMMENT, (comment: string, start: number) => {
    comments.push({ start, end: start + comment.length });
    return " ".repeat(comment.length);
  });
  if (TYPOGRAPHIC.test(code))
    for (const [pattern, plain] of REPLACEMENTS) code = code.replace(pattern, (found) => padded(plain, found.length));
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

const BLACKBOARD = new Map([...["Cℂ", "Qℚ", "Rℝ", "Zℤ"].map((pair) => [pair[0], pair[1]] as const), ["F", "𝔽"]]);
/** Bold and italic letters, as a PDF has them. Other styles stand for other things. */
const MATHEMATICAL_LETTER = /[ℎ\u{1D400}-\u{1D49B}\u{1D6A8}-\u{1D755}]/gu;

/** One spelling for each name: `x_{1}` and `x₁` are `x_1`, `x_{1, 2}` is `x_(1,2)`, `\alpha` is `α`, and `𝑥` is `x`. */
export function standardName(written: string): string {
  if (/^\w+$/.test(written)) return written;
  if (written === "∞") return "infinity";
  return written
    .replace(/\s/g, "")
    .replace(/^\\mathbb\{?(.)\}?|^\\([CQRZ])\2?(?![A-Za-z])/, (whole, a, b) => BLACKBOARD.get(a ?? b) ?? whole)
    .replace(MATHEMATICAL_LETTER, (letter) => letter.normalize("NFKC"))
    .replace(/^\\([A-Za-z]+)/, (command, word) => greekLetter(word) ?? command)
    .replace(/[₀-₉]+$/, (digits) => `_${plainDigits(digits)}`)
    .replace(/_[({](.*)[)}]$/, (_, indices) => (indices.includes(",") ? `_(${indices})` : `_${indices}`));
}

/** From superscript or subscript digits. */
export const plainDigits = (digits: string): string => digits.normalize("NFKC");
