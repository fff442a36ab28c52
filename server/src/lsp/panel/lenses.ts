import type { CodeLens } from "vscode-languageserver";
import { type OpenFile, rangeOf } from "../open-file";
import { LENSES } from "../panel-protocol";
import { ANSWER_COMMAND } from "./plain-answers";
import { offsetOfValue } from "./subjects";

/** Over each statement whose value is an ideal. A client without a panel hands the command back to the server. */
export function lenses(file: OpenFile, hasPanel: boolean): CodeLens[] {
  return file.open.script.statements.flatMap((statement) => {
    const { term, syntax } = statement.checked;
    if (term?.type.kind !== "ideal") return [];
    const range = rangeOf(file, statement, "name" in syntax ? syntax.name : { start: 0, end: 0 });
    const target = [file.document.uri, file.document.positionAt(offsetOfValue(statement))];
    return LENSES.map((lens) => ({
      range,
      command: {
        title: lens === "more" ? "more…" : lens,
        command: hasPanel ? `lasker.${lens}` : ANSWER_COMMAND,
        arguments: hasPanel ? target : [...target, lens],
      },
    }));
  });
}
