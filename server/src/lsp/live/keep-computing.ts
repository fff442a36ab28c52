// The offer to go on with work that has halted: a command, as a lens and as a code action.
import { CodeActionKind, type Command, Position, type Range } from "vscode-languageserver";
import type { Halt } from "../../evaluation/statement-work";
import type { Placed } from "../../language/script";
import type { ServerContext } from "../context";
import { type OpenFile, rangeOf, statementsIn } from "../open-file";
import { KEEP_COMPUTING_COMMAND } from "../protocol";
import { steadily } from "../steady-lenses";

export const keepComputingCommand = ({ document }: OpenFile, statement: Placed, halt: Halt): Command => ({
  title: halt === "lost" ? "try again" : "keep computing",
  command: KEEP_COMPUTING_COMMAND,
  arguments: [document.uri, document.positionAt(statement.start)],
});

export function registerKeepComputing({ connection, files }: ServerContext): void {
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
    file.open.keepComputing(statementsIn(file, Position.is(position) ? { start: position, end: position } : undefined));
  });
}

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
