import type { Position, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { OpenScript } from "../evaluation/open-script";
import { type Term, termsAt } from "../language/checking/term";
import type { Span } from "../language/problem";
import { type Placed, statementAt } from "../language/script";

/** What every feature starts from. */
export interface OpenFile {
  readonly document: TextDocument;
  readonly open: OpenScript;
}

export interface FoundIdeal {
  readonly statement: Placed;
  readonly term: Term;
  readonly name?: string;
  /** Within the statement. */
  readonly span: Span;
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

/** The innermost ideal at a position. All of a declaration up to its value stands for that value. */
export function idealAt({ document, open }: OpenFile, position: Position): FoundIdeal | undefined {
  const offset = document.offsetAt(position);
  const statement = statementAt(open.script, offset);
  if (!statement?.checked.term) return undefined;
  const { term: whole, syntax } = statement.checked;
  const term = termsAt(whole, offset - statement.start).findLast(({ type }) => type.kind === "ideal");
  const declared = "name" in syntax ? syntax.name : undefined;
  if (term) {
    const name = term.kind === "reference" ? term.name : term === whole ? declared?.name : undefined;
    return { statement, term, name, span: term };
  }
  if (whole.type.kind !== "ideal") return undefined;
  return { statement, term: whole, name: declared?.name, span: declared ?? whole };
}
