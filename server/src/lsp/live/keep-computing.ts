// The offer to go on with work that has halted: a command, as a lens and as a code action.
import { CodeActionKind, type Command, Position, type Range } from "vscode-languageserver";
import type { Halt, StatementWork } from "../../evaluation/statement-work";
import type { Placed } from "../../language/script";
import type { ServerContext } from "../context";
import { shortly } from "../errands";
import { type OpenFile, rangeOf, statementsIn } from "../open-file";
import { KEEP_COMPUTING_COMMAND } from "../protocol";
import { steadily } from "../steady-lenses";

export const keepComputingCommand = ({ document }: OpenFile, statement: Placed, halt: Halt): Command => ({
  title: halt === "lost" ? "try again" : "keep computing",
  command: KEEP_COMPUTING_COMMAND,
  arguments: [document.uri, document.positionAt(statement.start)],
});

export function registerKeepComputing({ connection, files, errands }: ServerContext): void {
  const lensesOf = steadily(offers);
  connection.onCodeLens(({ textDocument }) => lensesOf(files.get(textDocument.uri)));
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    if (only && !only.includes(CodeActionKind.QuickFix)) return [];
    return offers(files.get(textDocument.uri), range).map(({ command }) => ({
      title: command.title.replace(/^./, (first) => first.toUpperCase()),
      kind: CodeActionKind.QuickFix,
      command,
    }));
  });
  connection.onExecuteCommand(({ command, arguments: target }) => {
    const [uri, position] = target ?? [];
    const file = files.get(uri);
    if (command !== KEEP_COMPUTING_COMMAND || !file) return;
    for (const statement of statementsIn(
      file,
      Position.is(position) ? { start: position, end: position } : undefined,
    )) {
      const work = file.open.workOn(statement.checked);
      if (!work?.halt) continue;
      const purpose = { title: titleOf(statement, work), file, statement };
      errands.start(
        purpose,
        (errand) => file.open.keepComputing(work, errand),
        () => failureOf(work),
      );
    }
  });
}

/** That of an ideal is the same as for its lens, so the two make one errand. */
function titleOf({ checked: { declares, code } }: Placed, { isSummed }: StatementWork): string {
  return isSummed ? `decompose ${shortly(declares?.name ?? code)}` : shortly(code.replace(/^(let|ideal)\s+/, ""));
}

const failureOf = ({ problems, halt }: StatementWork): string | undefined =>
  problems.find(({ severity }) => severity !== "note")?.message ?? (halt && "It needs more time than it was given.");

function offers(file: OpenFile | undefined, within?: Range): { range: Range; command: Command }[] {
  if (!file) return [];
  return statementsIn(file, within).flatMap((statement) => {
    const halt = file.open.workOn(statement.checked)?.halt;
    if (!halt) return [];
    return {
      range: rangeOf(file, statement, { start: 0, end: 0 }),
      command: keepComputingCommand(file, statement, halt),
    };
  });
}
