import type { Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { OpenScript } from "../evaluation/open-script";
import type { Span } from "../language/problem";
import type { Placed } from "../language/script";

/** What every feature starts from. */
export interface OpenFile {
  readonly document: TextDocument;
  readonly open: OpenScript;
}

/** From a span within a statement. */
export const rangeOf = ({ document }: OpenFile, statement: Placed, { start, end }: Span): Range => ({
  start: document.positionAt(statement.start + start),
  end: document.positionAt(statement.start + end),
});

/** Those that touch the range, or all of them without one. */
export function statementsIn({ document, open }: OpenFile, range?: Range): readonly Placed[] {
  if (!range) return open.script.statements;
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  return open.script.statements.filter(({ start, end }) => start <= to && from <= end);
}
