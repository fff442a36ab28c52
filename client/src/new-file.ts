// Untitled files to start from: a small one, or a copy of an example.
import * as vscode from "vscode";
import { EXAMPLES, endOfIdeal, TEMPLATE } from "./examples";

/** VS Code would name the file after its first line, so that line is empty. */
const untitled = (text: string): Thenable<vscode.TextDocument> =>
  vscode.workspace.openTextDocument({ language: "ideal", content: `\n${text}` });

export async function newIdealFile(): Promise<void> {
  const document = await untitled(TEMPLATE);
  const cursor = document.positionAt(endOfIdeal(document.getText()));
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(cursor, cursor) });
}

export async function openExample(): Promise<void> {
  const items = EXAMPLES.flatMap((example, i): (vscode.QuickPickItem & { text?: string })[] =>
    example.folder === (EXAMPLES[i - 1]?.folder ?? "")
      ? [example]
      : [{ label: example.folder, kind: vscode.QuickPickItemKind.Separator }, example],
  );
  const chosen = await vscode.window.showQuickPick(items, { placeHolder: "Which example?", matchOnDetail: true });
  if (chosen?.text) await vscode.window.showTextDocument(await untitled(chosen.text));
}
