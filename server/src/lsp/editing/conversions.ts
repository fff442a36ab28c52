// Offers to convert a pasted script, or a statement with an error that the converter can read.
import { convert } from "../../language/convert";
import { SYSTEM_NAMES } from "../../language/dictionary";
import { likeliestSystemOf } from "../../language/dictionary/recognize";
import { type Edit, lineBreakOf } from "../../language/editing/edits";
import type { PastedScript } from "../../language/habits";
import type { Span } from "../../language/problem";
import type { Placed } from "../../language/script";

export interface Repair {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A statement that follows on the same line gets a line of its own. */
function replacing({ start, end }: Span, converted: string, text: string): Edit[] {
  const isFollowed = /^[ \t]*[^\s#/]/.test(text.slice(end, end + 100));
  return [{ start, end, text: (isFollowed ? converted : converted.trimEnd()).replaceAll("\n", lineBreakOf(text)) }];
}

/** What the converter leaves out stays as comments. */
export function scriptConversion(pasted: PastedScript, text: string): Repair {
  const { start, end, system } = pasted;
  const { text: converted, leftOut } = convert(text.slice(start, end), undefined, text.slice(0, start));
  const kept = leftOut.length === 1 ? "1 statement as a comment" : `${leftOut.length} statements as comments`;
  return {
    title: `Convert from ${SYSTEM_NAMES[system]}${leftOut.length > 0 ? `, keeping ${kept}` : ""}`,
    edits: replacing(pasted, converted, text),
  };
}

/** Only if all of it is converted. */
export function statementConversions(statement: Placed, text: string): Repair[] {
  const source = text.slice(statement.start, statement.end) + (text[statement.end] === ";" ? ";" : "");
  const system = likeliestSystemOf(source);
  if (!system) return [];
  const { text: converted, leftOut, declarations } = convert(source, undefined, text.slice(0, statement.start));
  if (leftOut.length > 0 || declarations === 0) return [];
  const span = { start: statement.start, end: statement.start + source.length };
  return [{ title: `Convert from ${SYSTEM_NAMES[system]}`, edits: replacing(span, converted, text) }];
}
