import type { Position, Range } from "vscode-languageserver-protocol";

export interface Change {
  readonly range: Range;
  readonly text: string;
}

const compare = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

/** Text that is typed at the position goes after it. */
export function afterChange(at: Position, { range: { start, end }, text }: Change): Position {
  if (compare(at, start) <= 0) return at;
  if (compare(at, end) < 0) return { line: start.line, character: start.character };
  const lines = text.split("\n");
  const newEnd = (lines.length > 1 ? 0 : start.character) + lines[lines.length - 1].length;
  return {
    line: at.line + start.line + lines.length - 1 - end.line,
    character: at.line === end.line ? newEnd + at.character - end.character : at.character,
  };
}
