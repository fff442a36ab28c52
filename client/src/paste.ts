import * as vscode from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { CONVERT_REQUEST, type Converted, type ConvertParams } from "../../server/src/lsp/protocol";

const MOST_LINES = 12;

export async function pasteAsIdeal(client: BaseLanguageClient): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const source = await vscode.env.clipboard.readText();
  const prelude = editor.document.getText(new vscode.Range(new vscode.Position(0, 0), editor.selection.start));
  const params: ConvertParams = { source, prelude };
  const { text, leftOut, declarations } = await client.sendRequest<Converted>(CONVERT_REQUEST, params);
  if (declarations === 0)
    return void vscode.window.showWarningMessage(
      "The clipboard has no ring or ideal from Singular, Macaulay2, Sage, OSCAR, Magma or msolve.",
    );
  const startsLine = editor.selection.start.character === 0;
  await editor.edit((edit) => edit.replace(editor.selection, startsLine ? text : `\n${text}`));
  if (leftOut.length === 0) return;
  const lines = [...new Set(leftOut.map(({ line }) => line))];
  const shown = `${lines.slice(0, MOST_LINES).join(", ")}${lines.length > MOST_LINES ? ", …" : ""}`;
  void vscode.window.showInformationMessage(
    `Not converted, and kept as comments: line${lines.length > 1 ? "s" : ""} ${shown} of the clipboard.`,
  );
}
