// Between the protocol's lines and characters and the editor's offsets.
import type { ChangeSet, Text } from "@codemirror/state";
import type { Position, Range } from "vscode-languageserver-protocol";
import type { Change } from "../../panel/changes";

export function offsetOf(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function positionOf(text: Text, offset: number): Position {
  const { number, from } = text.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export const spanOf = (text: Text, { start, end }: Range): { from: number; to: number } => ({
  from: offsetOf(text, start),
  to: offsetOf(text, end),
});

export const rangeOf = (text: Text, { from, to }: { from: number; to: number }): Range => ({
  start: positionOf(text, from),
  end: positionOf(text, to),
});

/** The last first, so that each can be made after those before it. */
export function changesOf(before: Text, changes: ChangeSet): Change[] {
  const list: Change[] = [];
  changes.iterChanges((from, to, _, __, text) => list.push({ range: rangeOf(before, { from, to }), text: `${text}` }));
  return list.reverse();
}
