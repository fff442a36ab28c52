// Says what is wrong with a statement that does not parse, from the text around the place where parsing stopped.
import { MAX_DIGITS, MAX_NAME_LENGTH, MAX_NESTING } from "../limits";
import { clip, Refusal, replaceWith } from "../problem";
import { GREATER, LESS } from "./angles";
import { FRACTION } from "./characters";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const EXAMPLES = new Map([
  ["ring", "A ring is declared like `ring R = QQ[x, y]`, and `order lex` may follow."],
  ["use", "`use` takes the name of a ring, as in `use R`."],
  ["ideal", "An ideal is declared like `ideal I = (x^2, x*y)`."],
  ["let", "A value is named like `let f = x^2 + 1`, and a function like `let f(i, j) = x^i + y^j`."],
  ["poly", "A polynomial is named like `poly f = x^2 + 1`."],
  ["matrix", "A matrix is named like `matrix M = [[a, b], [c, d]]`."],
]);

const TOKEN = /^(?:[\p{L}\d_]+|[=!]=|\*\*|\.\.|.)/su;
const OPERATOR_AT_END = /(?:[=!]=|\*\*|\.\.|[-+*/^&:=∈∉≠%√⊆⊇≤≥\uE000\uE001]|\b(?:in|not|assert|and|or|mod|then|else))$/;
const KNOWN_CHARACTER = /^[-+*/^&:=,.()[\]{}<>_\p{L}\d⁰¹²³⁴-⁹₀-₉¼-¾⅐-⅞∈∉≠%√∞⊆⊇≤≥\uE000\uE001]|^!=/u;
const unmarked = (text: string): string => text.replace(LESS, "<").replace(GREATER, ">");

const at = (start: number, length: number, message: string): Refusal =>
  new Refusal("syntax", message, { start, end: start + length });

export function checkBrackets(statement: string): void {
  const open: number[] = [];
  for (const { 0: bracket, index } of statement.matchAll(/[()[\]{}<>]/g)) {
    if (bracket in CLOSERS) {
      if (open.push(index) <= MAX_NESTING) continue;
      throw new Refusal("limit", `Brackets nest at most ${MAX_NESTING} deep.`, { start: index, end: index + 1 });
    }
    const opener = open.pop();
    if (opener === undefined) throw at(index, 1, `This \`${bracket}\` closes no bracket.${inequalityHint(bracket)}`);
    if (CLOSERS[statement[opener]] !== bracket) {
      throw at(
        index,
        1,
        `Expected \`${CLOSERS[statement[opener]]}\` to close \`${statement[opener]}\`, not \`${bracket}\`.`,
      );
    }
  }
  const unclosed = open.pop();
  if (unclosed === undefined) return;
  throw at(unclosed, 1, `This \`${statement[unclosed]}\` is never closed.${inequalityHint(statement[unclosed])}`);
}

const MANY_LETTERS = /[\w\x80-\uFFFF]{64}/;

export function checkWords(statement: string): void {
  const mayBeLong = statement.length > MAX_NAME_LENGTH && MANY_LETTERS.test(statement);
  for (const { 0: word, index } of mayBeLong ? statement.matchAll(/\d+|\p{L}[\p{L}\d_]*/gu) : []) {
    if (word.length <= MAX_NAME_LENGTH || (word[0] <= "9" && word.length <= MAX_DIGITS)) continue;
    const limit =
      word[0] <= "9" ? `a written number is ${MAX_DIGITS} digits` : `a word is ${MAX_NAME_LENGTH} characters`;
    throw new Refusal("limit", `The limit for ${limit}.`, { start: index, end: index + word.length });
  }
  const mixed = FRACTION.test(statement) && new RegExp(`(?<!\\d)(\\d+) *(${FRACTION.source})`).exec(statement);
  if (!mixed) return;
  const [sum, product] = [`(${mixed[1]} + ${mixed[2]})`, `${mixed[1]}*${mixed[2]}`];
  const span = { start: mixed.index, end: mixed.index + mixed[0].length };
  throw new Refusal(
    "ambiguous",
    `This can be read as \`${sum}\` or as \`${product}\`.`,
    span,
    [sum, product].map(replaceWith),
  );
}

const inequalityHint = (bracket: string): string =>
  "<>".includes(bracket) ? " Angle brackets enclose an ideal, as in `<x, y>`." : "";

export function explainFailure(statement: string, position: number): Refusal {
  const before = statement.slice(0, position).trimEnd();
  const rest = statement.slice(position).trimStart();
  const start = statement.length - rest.length;
  const token = TOKEN.exec(rest)?.[0] ?? "";
  const here = (message: string): Refusal =>
    token === "" ? at(before.length - 1, 1, message) : at(start, token.length, message);

  if (token !== "" && !KNOWN_CHARACTER.test(token)) return here(`${describeCharacter(token)} has no meaning here.`);
  const keyword = /^\w*/.exec(statement)?.[0] ?? "";
  const example = EXAMPLES.get(keyword);
  if (example && (keyword === "ring" || keyword === "use" || !before.includes("="))) return here(example);
  const operator = OPERATOR_AT_END.exec(before.slice(-8))?.[0];
  if (operator)
    return at(
      before.length - operator.length,
      operator.length,
      `Something is missing after \`${unmarked(operator)}\`.`,
    );
  const form = unfinishedForm(before, token);
  if (form) return here(form);
  if (token === "," && !/[,([<]$/.test(before)) {
    return here("Several values need brackets: `<f, g>` for an ideal, or `[f, g]` for a list.");
  }
  if (token === ",") return here("Something is missing before this comma.");
  if (/^\d/.test(token)) return here(`An operator or a comma is missing before \`${clip(token, 20)}\`.`);
  if (token === "<") return here("An operator or a comma is missing before this ideal.");
  if (token === "==" || token === "!=") return here("A comparison has two sides, one before and one after its sign.");
  return here(
    token === "" ? "The statement is not complete." : `\`${clip(unmarked(token), 20)}\` is out of place here.`,
  );
}

function unfinishedForm(before: string, token: string): string | undefined {
  const words = [...before.matchAll(/\b(?:for|in|if|then|else)\b/g)].map(([word]) => word);
  const last = words.at(-1);
  if (last === "for") return "A family is written like `[x^i for i in 1..3]`.";
  if (token === "for") return "A family needs brackets of its own, as in `[x^i for i in 1..3]`.";
  const isConditional = last === "then" || (last === "if" && !words.includes("for")) || /^(?:then|else)$/.test(token);
  return isConditional ? "A choice is written `if c then a else b`, with both branches." : undefined;
}

function describeCharacter(character: string): string {
  const codePoint = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return `The invisible character ${codePoint}`;
  return character < "\x7f" ? `\`${character}\`` : `\`${character}\` (${codePoint})`;
}
