// Places in files, as the server names them.
import * as vscode from "vscode";
import type { Place } from "../../../server/src/lsp/panel-protocol";

export function cursorOf(editor: vscode.TextEditor | undefined): Place | undefined {
  if (editor?.document.languageId !== "ideal") return undefined;
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

export async function goTo({ uri, position: { line, character } }: Place, select: boolean): Promise<void> {
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
    selection: select ? new vscode.Range(line, character, line, character) : undefined,
  });
}
