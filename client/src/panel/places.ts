// Places in files, as the server names them.
import * as vscode from "vscode";
import type { Place } from "../../../server/src/lsp/panel-protocol";

type Position = Place["position"];

export function cursorOf(editor: vscode.TextEditor | undefined): Place | undefined {
  if (editor?.document.languageId !== "ideal") return undefined;
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

/** Text that is typed at the position goes after it. */
export function afterChange(position: Position, { range, text }: vscode.TextDocumentContentChangeEvent): Position {
  const { start, end } = range;
  const at = new vscode.Position(position.line, position.character);
  if (at.isBeforeOrEqual(start)) return position;
  if (at.isBefore(end)) return { line: start.line, character: start.character };
  const lines = text.split("\n");
  const newEnd = (lines.length > 1 ? 0 : start.character) + lines[lines.length - 1].length;
  return {
    line: at.line + start.line + lines.length - 1 - end.line,
    character: at.line === end.line ? newEnd + at.character - end.character : at.character,
  };
}

/** Goes to the file's editor, and with `select` to the place in it. */
export async function goTo({ uri, position: { line, character } }: Place, select: boolean): Promise<void> {
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
    selection: select ? new vscode.Range(line, character, line, character) : undefined,
  });
}
