// `<` and `>` enclose an ideal or compare two things. This tells them apart, before anything counts brackets.
import { INFIX_WORDS } from "./tree";

/** What the grammar and the tokens see in place of a `<` or `>` that compares. */
export const LESS = "\uE000";
export const GREATER = "\uE001";

const WORDS = `(?:${["in", "not", "assert", ...INFIX_WORDS].join("|")})(?![\\p{L}\\d_₀-₉])`;
const KEYWORD_AT_END = new RegExp(`(?<![\\p{L}_])${WORDS}$`, "u");
const OPERAND_AT_END = /[\p{L}\p{N})\]}>∞]$/u;
const OPERAND_AHEAD = new RegExp(`\\s*(?!\\\\?${WORDS})[-\\p{L}\\p{N}(\\[{\\\\∞]`, "uy");
const OPERAND_ON_LINE = /[ \t]*[-\p{L}\p{N}([{<\\∞√]/uy;
/** Neither a filter nor the test of a conditional can end a generator, so a `>` that goes on inside them compares. */
const IN_FILTER = /\bfor\b.*(?:\bin\b|∈).*\bif\b/s;
const IN_TEST = /\bif\b(?!.*\bthen\b).*\S/s;
const BRANCHES_AHEAD = /[^>;]*?(?:>[^;]*?)?\bthen\b[^;]*?\belse\b[^;]*?>/y;
const REACH = 2000;

/** Follows the brackets of one statement, in one piece or several. */
export class Nesting {
  /** The offsets of the signs that compare. */
  readonly comparisons = new Set<number>();
  /** Negative after a closer too many. */
  depth = 0;
  private readonly openers: number[] = [];

  constructor(
    private readonly code: string,
    private readonly start = 0,
  ) {}

  pass(start: number, end: number): this {
    for (const { 0: bracket, index } of this.code.slice(start, end).matchAll(/[()[\]{}<>]/g)) {
      const at = start + index;
      if ("<>".includes(bracket) && this.compares(at)) this.comparisons.add(at);
      else if ("([{<".includes(bracket)) {
        this.openers.push(at);
        this.depth++;
      } else {
        this.openers.pop();
        this.depth--;
      }
    }
    return this;
  }

  private compares(at: number): boolean {
    const { code } = this;
    if (!this.followsOperand(at)) return false;
    if (code[at] === "<") return true;
    const isFollowedBy = (pattern: RegExp): boolean => matchesAt(pattern, code, at + 1);
    const orEqual = isFollowedBy(/=(?!=)/y);
    const opener = this.openers.at(-1);
    if (opener === undefined) return orEqual || isFollowedBy(OPERAND_ON_LINE);
    if (code[opener] !== "<") return orEqual || isFollowedBy(OPERAND_ON_LINE) || isFollowedBy(OPERAND_AHEAD);
    if (!orEqual && !isFollowedBy(OPERAND_AHEAD)) return false;
    const inside = code.slice(Math.max(opener, at - REACH), at);
    if (!inside.includes("if")) return false;
    const level = withoutBrackets(inside);
    if (IN_FILTER.test(level)) return orEqual || !this.endsLine(at) || this.openers.length > 1;
    return IN_TEST.test(level) && matchesAt(BRANCHES_AHEAD, code.slice(at + 1, at + REACH), 0);
  }

  private endsLine(at: number): boolean {
    return matchesAt(/[ \t]*[\r\n]/y, this.code, at + 1);
  }

  private followsOperand(at: number): boolean {
    let end = at;
    while (end > this.start && /\s/.test(this.code[end - 1])) end--;
    const before = this.code.slice(Math.max(this.start, end - 8), end);
    return OPERAND_AT_END.test(before) && !KEYWORD_AT_END.test(before) && !this.comparisons.has(end - 1);
  }
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function withoutBrackets(text: string): string {
  const flatter = text.replace(/[([{][^()[\]{}]*[)\]}]/g, " 0 ");
  return flatter === text ? text : withoutBrackets(flatter);
}

/** The statement with `LESS`, `GREATER`, `≤` and `≥` for the signs that compare, and every offset as it was. */
export function markComparisons(statement: string): string {
  if (!/[<>]/.test(statement)) return statement;
  const { comparisons } = new Nesting(statement).pass(0, statement.length);
  if (comparisons.size === 0) return statement;
  const marks: Record<string, string> = { "<": LESS, ">": GREATER, "<=": "≤ ", ">=": "≥ " };
  return statement.replace(/[<>]=?/g, (sign: string, at: number) => (comparisons.has(at) ? marks[sign] : sign));
}
