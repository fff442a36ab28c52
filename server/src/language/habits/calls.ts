// Finds calls in text that need not parse: `f(a, b)`, Sage's `a.f(b)`, and Macaulay2's `f a`.
import type { Span } from "../problem";

export interface WrittenCall extends Span {
  readonly form: "plain" | "method" | "juxtaposed" | "bare";
  readonly name: string;
  readonly nameSpan: Span;
  /** The receiver of a method is the first. */
  readonly arguments: readonly string[];
}

const WORD = /(?<![\p{L}\d_\\])\p{L}[\p{L}\d_]+/gu;
const NOT_AN_ARGUMENT = /^(?:in|not|for|if|then|else|and|or|mod|order|list|do|to|meet)\b/;

/** The bracket at `opener` with its items. Undefined if it is not closed. */
export function bracketAt(code: string, opener: number): { end: number; items: string[] } | undefined {
  const open: string[] = [];
  const items: string[] = [];
  let from = opener + 1;
  for (let i = opener, previous = "("; i < code.length; i++) {
    const character = code[i];
    const closesAngle = character === ">" && open.at(-1) === "<";
    if ("([{".includes(character) || (character === "<" && "([{,=+*&:".includes(previous))) open.push(character);
    else if (")]}".includes(character) || closesAngle) open.pop();
    if (open.length === 0 || (open.length === 1 && character === ",")) {
      items.push(code.slice(from, i).trim());
      from = i + 1;
    }
    if (open.length === 0) return { end: i + 1, items: items.filter(Boolean) };
    if (character.trim()) previous = character;
  }
  return undefined;
}

/** Where the name, call or bracket starts that ends at `end`. */
export function operandBefore(code: string, end: number): number {
  let start = end;
  for (let depth = 0; start > 0; start--) {
    const character = code[start - 1];
    if (")]}>".includes(character)) depth++;
    else if (depth > 0 && "([{<".includes(character)) depth--;
    else if (depth === 0 && !/[\p{L}\d_]/u.test(character)) break;
  }
  return start;
}

/** The end of the argument in `f a`, which takes in indices, powers and further calls, but no product. */
function argumentEnd(code: string, start: number, isFunction: (name: string) => boolean): number | undefined {
  if (NOT_AN_ARGUMENT.test(code.slice(start, start + 8))) return undefined;
  const word = /^[\p{L}\d_]*/u.exec(code.slice(start, start + 200))?.[0] ?? "";
  let end = start + word.length;
  const gap = spacesAt(code, end);
  const inner = gap > 0 && isFunction(word) ? argumentEnd(code, end + gap, isFunction) : undefined;
  if (inner) return inner;
  for (;;) {
    const opens = /[([{]/.test(code[end] ?? "") || (end === start && code[end] === "<");
    const next = opens ? bracketAt(code, end)?.end : end + (/^\^\w*/.exec(code.slice(end, end + 40))?.[0].length ?? 0);
    if (!next || next === end) return end > start ? end : undefined;
    end = next;
  }
}

const spacesAt = (code: string, offset: number): number =>
  /^[ \t]*/.exec(code.slice(offset, offset + 20))?.[0].length ?? 0;

/** Every method, and every use of a word that `isFunction` accepts, in the order of the text. */
export function* callsIn(code: string, isFunction: (name: string) => boolean): Generator<WrittenCall> {
  for (const { 0: name, index } of code.matchAll(WORD)) {
    const isMethod = code[index - 1] === "." && /[\p{L}\d)\]>]/u.test(code[index - 2] ?? "");
    if (!isMethod && !isFunction(name)) continue;
    const nameSpan = { start: index, end: index + name.length };
    const after = nameSpan.end + spacesAt(code, nameSpan.end);
    if (code[after] === "(") {
      const bracket = bracketAt(code, after);
      const start = isMethod ? operandBefore(code, index - 1) : index;
      const receiver = isMethod ? [code.slice(start, index - 1)] : [];
      const form = isMethod ? "method" : "plain";
      if (bracket) yield { form, name, nameSpan, start, end: bracket.end, arguments: [...receiver, ...bracket.items] };
      else if (!isMethod) yield { form: "bare", name, nameSpan, ...nameSpan, arguments: [] };
    } else if (!isMethod) {
      const end = after > nameSpan.end || code[after] === "{" ? argumentEnd(code, after, isFunction) : undefined;
      yield end
        ? { form: "juxtaposed", name, nameSpan, start: index, end, arguments: [code.slice(after, end)] }
        : { form: "bare", name, nameSpan, ...nameSpan, arguments: [] };
    }
  }
}
