import type { CodeAction, CodeLens, Range } from "vscode-languageserver";
import { isListOfIdeals } from "../../evaluation/ideal-table";
import type { Placed } from "../../language/script";
import { type OpenFile, rangeOf, statementsIn } from "../open-file";
import { LENSES, type Lens } from "../panel-protocol";
import { habitsIn } from "../problems";
import { ANSWER_COMMAND } from "./plain-answers";
import { offsetOfValue } from "./subjects";

export const hasLenses = ({ checked: { term } }: Placed): boolean =>
  term !== undefined && (term.type.kind === "ideal" || isListOfIdeals(term));

/** A client without a panel hands the command back to the server. */
export function lenses(file: OpenFile, hasPanel: boolean, within?: Range): CodeLens[] {
  return statementsIn(file, within).flatMap((statement) => {
    const { term, syntax } = statement.checked;
    if (!term || !hasLenses(statement) || habitsIn(file).isPasted(statement)) return [];
    const range = rangeOf(file, statement, "name" in syntax ? syntax.name : { start: 0, end: 0 });
    const target = [file.document.uri, file.document.positionAt(offsetOfValue(statement))];
    return LENSES.filter((lens) => (lens === "table") === isListOfIdeals(term)).map((lens) => ({
      range,
      command: {
        title: lens === "more" ? "more…" : lens,
        command: hasPanel ? `lasker.${lens}` : ANSWER_COMMAND,
        arguments: hasPanel ? target : [...target, lens],
      },
    }));
  });
}

const ACTIONS: Record<Lens, string> = {
  decompose: "Decompose the ideal",
  radical: "Show its radical",
  more: "More about it…",
  table: "Show the table of these ideals",
};

/** The lenses of the statement at the cursor, for an editor that may show none. */
export const lensActions = (file: OpenFile, { start }: Range): CodeAction[] =>
  lenses(file, false, { start, end: start }).map(({ command }) => ({
    title: ACTIONS[command?.arguments?.[2] as Lens],
    command,
  }));
