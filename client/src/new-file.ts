import * as vscode from "vscode";

const TEMPLATE = `# Results appear as you type. Change a generator, or click "decompose".
ring R = QQ[x, y]
ideal I = (x^2, x*y)

radical(I)
`;

export async function newIdealFile(): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language: "ideal", content: TEMPLATE });
  const endOfIdeal = document.positionAt(TEMPLATE.indexOf(")\n"));
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(endOfIdeal, endOfIdeal) });
}
