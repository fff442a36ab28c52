import type { CodeLens } from "vscode-languageserver";
import { type OpenFile, rangeOf } from "./open-file";
import { QUESTIONS } from "./protocol";

/** Over each statement whose value is an ideal. */
export function lenses(file: OpenFile): CodeLens[] {
  return file.open.script.statements.flatMap((statement) => {
    const { term, syntax } = statement.checked;
    if (term?.type.kind !== "ideal") return [];
    const range = rangeOf(file, statement, "name" in syntax ? syntax.name : { start: 0, end: 0 });
    // No operand lies at the end of a statement, so that position stands for the whole of its value.
    const target = [file.document.uri, "name" in syntax ? range.start : file.document.positionAt(statement.end)];
    return QUESTIONS.map((title) => ({ range, command: { title, command: `lasker.${title}`, arguments: target } }));
  });
}
