import type { Span } from "../problem";
import type { Placed } from "../script";

/** With offsets in the file. */
export interface Edit extends Span {
  readonly text: string;
}

export const editIn = (statement: Placed, { start, end }: Span, text: string): Edit => ({
  start: statement.start + start,
  end: statement.start + end,
  text,
});

export const insertion = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** The edits are in the order of the text, and do not overlap. */
export const applyEdits = (text: string, edits: readonly Edit[]): string =>
  edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text).join("") +
  text.slice(edits.at(-1)?.end ?? 0);

export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";
