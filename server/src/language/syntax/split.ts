import type { Span } from "../problem";
import { Nesting } from "./angles";

/** `ideal(f, g)` and `matrix(...)` are expressions, and may continue a statement. */
const STARTS_WITH_KEYWORD = /^(?:(?:ring|use|let|poly|assert)\b|(?:ideal|matrix)\b(?!\s*\())/;
const STARTS_WITH_OPERATOR = /^(?:[-+*/^&:,=∈∉≠%⊆⊇≤≥]|[!<>]=|\.\.|in\b)/;
const ENDS_WITH_OPERATOR = /(?:[-+*/^&:,=∈∉≠%⊆⊇≤≥]|\.\.|\bin|\bnot)$/;
const STARTS_WITH_WORD = /^\\?(?:and|or|mod|then|else)(?![\p{L}\p{N}_])/u;
const ENDS_WITH_WORD = /(?<![\p{L}\p{N}_])\\?(?:and|or|mod|if|then|else)$/u;
const DEFINES_FUNCTION = /^let\s+[^\s=(]*[^\s=(_]\s*\(/;

/**
 * Finds the statements in `code`, which is `text` without its comments. `and`, `else` and their like join two lines
 * unless they are names, which `isName` says for the scope after the statements that have been given so far.
 */
export function* statementsIn(code: string, text: string, isName: (word: string) => boolean): Generator<Span> {
  let statement: { start: number; end: number } | undefined;
  let nesting = new Nesting(code);
  let state: "closed" | "may continue" | "must continue" = "closed";
  const isOperator = (word: string | undefined): boolean => {
    if (!word || !statement) return false;
    const head = code.slice(statement.start, Math.min(statement.end, statement.start + 200));
    const declaresIt = /^(?:ring|use)\b/.test(head) || /^(?:let|poly|matrix|ideal)\s+(\w+)/.exec(head)?.[1] === word;
    return DEFINES_FUNCTION.test(head) || !(declaresIt || isName(word));
  };
  for (const { 1: piece, 2: terminator, index } of code.matchAll(/([^\r\n;]*)(;|\r\n?|\n|$)/g)) {
    const line = piece.trim();
    if (line !== "") {
      const start = index + piece.length - piece.trimStart().length;
      const end = start + line.length;
      const continues =
        state === "must continue" ||
        (state === "may continue" && (STARTS_WITH_OPERATOR.test(line) || isOperator(STARTS_WITH_WORD.exec(line)?.[0])));
      if (statement && continues && !STARTS_WITH_KEYWORD.test(line)) statement.end = end;
      else {
        if (statement) yield statement;
        statement = { start, end };
        nesting = new Nesting(code, start);
      }
      const tail = line.slice(-6);
      const isOpen = nesting.pass(start, end).depth > 0 || ENDS_WITH_OPERATOR.test(tail);
      state = isOpen || isOperator(ENDS_WITH_WORD.exec(tail)?.[0]) ? "must continue" : "may continue";
    } else if (state === "may continue" && text.slice(index, index + piece.length).trim() === "") {
      // An empty line ends a complete statement, and a line of comment does not.
      state = "closed";
    }
    if (terminator === ";") state = "closed";
  }
  if (statement) yield statement;
}

/** For a caller that knows no scope. */
export const splitStatements = (code: string, text: string): Span[] => [...statementsIn(code, text, () => false)];
