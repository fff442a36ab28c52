import type { Span } from "../problem";

/** `ideal(f, g)` and `matrix(...)` are expressions, and may continue a statement. */
const STARTS_WITH_KEYWORD = /^(?:(?:ring|use|let|poly|assert)\b|(?:ideal|matrix)\b(?!\s*\())/;
const STARTS_WITH_OPERATOR = /^(?:[-+*/^&:,=∈≠]|!=|in\b)/;
const ENDS_WITH_OPERATOR = /(?:[-+*/^&:,=∈≠]|\bin|\bnot)$/;

/** Finds the statements in `code`, which is `text` without its comments. */
export function splitStatements(code: string, text: string): Span[] {
  const statements: { start: number; end: number }[] = [];
  let depth = 0;
  let state: "closed" | "may continue" | "must continue" = "closed";
  for (const { 1: piece, 2: terminator, index } of code.matchAll(/([^\r\n;]*)(;|\r\n?|\n|$)/g)) {
    const line = piece.trim();
    if (line !== "") {
      const start = index + piece.length - piece.trimStart().length;
      const end = start + line.length;
      const continues = state === "must continue" || (state === "may continue" && STARTS_WITH_OPERATOR.test(line));
      if (continues && !STARTS_WITH_KEYWORD.test(line)) statements[statements.length - 1].end = end;
      else {
        statements.push({ start, end });
        depth = 0;
      }
      depth += bracketBalance(line);
      state = depth > 0 || ENDS_WITH_OPERATOR.test(line.slice(-4)) ? "must continue" : "may continue";
    } else if (state === "may continue" && text.slice(index, index + piece.length).trim() === "") {
      // An empty line ends a complete statement, and a line of comment does not.
      state = "closed";
    }
    if (terminator === ";") state = "closed";
  }
  return statements;
}

const bracketBalance = (line: string): number =>
  (line.match(/[([{<]/g)?.length ?? 0) - (line.match(/[)\]}>]/g)?.length ?? 0);
