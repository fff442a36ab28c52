import type { CodeAction, CodeLens, Range } from "vscode-languageserver";
import { isListOfIdeals } from "../../evaluation/ideal-table";
import type { Placed } from "../../language/script";
import { type OpenFile, rangeOf, statementsIn } from "../open-file";
import type { Lens } from "../panel-protocol";
import { habitsIn } from "../problems";
import { ANSWER_COMMAND } from "./plain-answers";
import { offsetOfValue } from "./subjects";

export const hasLenses = (statement: Placed): boolean => lensesFor(statement).length > 0;

/** A client without a panel hands the command back to the server. */
export function lenses(file: OpenFile, hasPanel: boolean, within?: Range): CodeLens[] {
  return statementsIn(file, within).flatMap((statement) => {
    const { syntax } = statement.checked;
    if (!hasLenses(statement) || habitsIn(file).isPasted(statement)) return [];
    const range = rangeOf(file, statement, "name" in syntax ? syntax.name : { start: 0, end: 0 });
    const target = [file.document.uri, file.document.positionAt(offsetOfValue(statement))];
    return lensesFor(statement).map((lens) => ({
      range,
      command: {
        title: lens === "more" ? "more…" : lens,
        command: hasPanel ? `lasker.${lens}` : ANSWER_COMMAND,
        arguments: hasPanel ? target : [...target, lens],
      },
    }));
  });
}

function lensesFor({ checked: { term, syntax } }: Placed): Lens[] {
  if (!term) return [];
  if (term.type.kind === "ideal") return ["decompose", "radical", "more"];
  if (term.type.kind === "matrix" && "name" in syntax) return ["decompose", "resolution"];
  return isListOfIdeals(term) ? ["table"] : [];
}

const ACTIONS: Record<Lens, string> = {
  decompose: "Decompose the ideal",
  radical: "Show its radical",
  more: "More about it…",
  resolution: "Resolve its cokernel",
  table: "Show the table of these ideals",
};

const isForMatrix = ({ command }: CodeLens): boolean => command?.title === "resolution";

/** The lenses of the statement at the cursor, for an editor that may show none. */
export const lensActions = (file: OpenFile, { start }: Range): CodeAction[] =>
  lenses(file, false, { start, end: start }).map(({ command }, _, all) => ({
    title: ACTIONS[command?.arguments?.[2] as Lens].replace("the ideal", all.some(isForMatrix) ? "the module" : "$&"),
    command,
  }));
