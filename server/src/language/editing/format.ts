// The formatter. It only changes the white space between tokens, and keeps the author's line breaks.
import type { Span } from "../problem";
import type { Script } from "../script";
import { isCloser, isOpener } from "../syntax/tokens";
import { type Edit, lineBreakOf } from "./edits";
import { type Resolved, resolve } from "./resolution";
import { spacesIn } from "./spacing";

/** A comment after a longer line of code is not aligned with its neighbours. */
const WIDEST_ALIGNED = 72;

/** Text that is kept as it is: a token, a comment, a semicolon, or a whole statement that does not parse. */
interface Piece extends Span {
  readonly kind: "code" | "comment" | "semicolon" | "opener" | "closer";
  /** Whether a space sets it off from what is before it on the line. */
  readonly isSpaced: boolean;
  readonly continuesStatement: boolean;
}

export function format(script: Script, text: string, indentation: string): Edit[] {
  const pieces = piecesOf(script, text);
  const gaps: Span[] = [...pieces, { start: text.length }].map(({ start }, i) => ({
    start: pieces[i - 1]?.end ?? 0,
    end: start,
  }));
  const oldGaps = gaps.map(({ start, end }) => text.slice(start, end));
  const lineBreak = lineBreakOf(text);
  const newGaps = [...layOut(pieces, oldGaps, lineBreak, indentation), pieces.length > 0 ? lineBreak : ""];
  // A gap holds the letters of a LaTeX command that the code has as spaces.
  for (const [i, gap] of oldGaps.entries()) if (/[!-~]/.test(gap)) newGaps[i] = gap;
  alignComments(pieces, newGaps, text);
  return gaps.flatMap((gap, i) => (oldGaps[i] === newGaps[i] ? [] : { ...gap, text: newGaps[i] }));
}

function piecesOf(script: Script, text: string): Piece[] {
  const code = resolve(script).flatMap((resolved) => codePieces(resolved, text));
  const comments = script.comments.map(({ start, end }) => ({
    start,
    end: start + text.slice(start, end).trimEnd().length,
  }));
  const semicolons = Array.from(text.matchAll(/(?<!\\);/g), ({ index }) => ({ start: index, end: index + 1 }));
  const others = (spans: Span[], kind: Piece["kind"]): Piece[] =>
    spans.map((span) => ({ ...span, kind, isSpaced: kind === "comment", continuesStatement: false }));
  const sorted = [...code, ...others(comments, "comment"), ...others(semicolons, "semicolon")].sort(
    (a, b) => a.start - b.start,
  );
  // A comment may lie inside a piece of code, and a semicolon inside a comment.
  const pieces: Piece[] = [];
  for (const piece of sorted) if (piece.start >= (pieces.at(-1)?.end ?? 0)) pieces.push(piece);
  for (let i = pieces.length - 2; i >= 0; i--) {
    if (pieces[i].kind === "comment")
      pieces[i] = { ...pieces[i], continuesStatement: pieces[i + 1].continuesStatement };
  }
  return pieces;
}

function codePieces(resolved: Resolved, text: string): Piece[] {
  const { statement, tokens } = resolved;
  // `\cdot` is a star and four spaces in the code that tokens come from.
  const wholeCommand = (end: number): number =>
    text[end - 1] === "\\" ? end + (/^(?:cdot|times)(?![a-z])/.exec(text.slice(end, end + 6))?.[0].length ?? 0) : end;
  if (statement.checked.syntax.kind === "unparsed") {
    const end = wholeCommand(statement.end);
    return [{ start: statement.start, end, kind: "code", isSpaced: true, continuesStatement: false }];
  }
  const spaces = spacesIn(resolved);
  const isCommand = tokens.map(({ end }) => text[statement.start + end - 1] === "\\");
  return tokens.map((token, i) => ({
    start: statement.start + token.start,
    end: wholeCommand(statement.start + token.end),
    kind: isOpener(token) ? "opener" : isCloser(token) ? "closer" : "code",
    isSpaced: spaces[i] || isCommand[i] || isCommand[i - 1],
    continuesStatement: i > 0,
  }));
}

/** The white space before each piece. */
function layOut(
  pieces: readonly Piece[],
  oldGaps: readonly string[],
  lineBreak: string,
  indentation: string,
): string[] {
  const levelsOfOpeners: number[] = [];
  let level = 0;
  return pieces.map(({ kind, isSpaced, continuesStatement }, i) => {
    const startsLine = /[\r\n]/.test(oldGaps[i]);
    const levelOfOpener = (kind === "closer" ? levelsOfOpeners.pop() : levelsOfOpeners.at(-1)) ?? 0;
    if (startsLine) level = !continuesStatement ? 0 : kind === "closer" ? levelOfOpener : levelOfOpener + 1;
    if (kind === "opener") levelsOfOpeners.push(level);
    if (i === 0) return "";
    if (!startsLine) return isSpaced ? " " : "";
    // An empty line may be what ends a statement, so one is always kept.
    const hasEmptyLine = /\n\s*\n/.test(oldGaps[i].replace(/\r\n?/g, "\n"));
    return lineBreak.repeat(hasEmptyLine ? 2 : 1) + indentation.repeat(level);
  });
}

/** Comments at the ends of consecutive lines start in one column. */
function alignComments(pieces: readonly Piece[], gaps: string[], text: string): void {
  const runs: { index: number; width: number }[][] = [];
  let [line, width, lastAlignedLine] = [0, 0, -2];
  const advance = (written: string): void => {
    const lines = written.split(/\r\n?|\n/);
    line += lines.length - 1;
    width = (lines.length > 1 ? 0 : width) + lines[lines.length - 1].length;
  };
  for (const [index, { kind, start, end }] of pieces.entries()) {
    if (kind === "comment" && gaps[index] === " ") {
      gaps[index] = "  ";
      if (width <= WIDEST_ALIGNED) {
        if (lastAlignedLine !== line - 1) runs.push([]);
        runs[runs.length - 1].push({ index, width });
        lastAlignedLine = line;
      }
    }
    advance(gaps[index] + text.slice(start, end));
  }
  for (const run of runs) {
    const widest = run.reduce((most, comment) => Math.max(most, comment.width), 0);
    for (const comment of run) gaps[comment.index] += " ".repeat(widest - comment.width);
  }
}
