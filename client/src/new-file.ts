// Untitled files to start from: a small one, or a copy of an example.
import * as vscode from "vscode";

const TEMPLATE = `# Results appear as you type. Change a generator, or click "decompose".
ring R = QQ[x, y]
ideal I = (x^2, x*y)

radical(I)
`;

/** VS Code would name the file after its first line, so that line is empty. */
const untitled = (text: string): Thenable<vscode.TextDocument> =>
  vscode.workspace.openTextDocument({ language: "ideal", content: `\n${text}` });

export async function newIdealFile(): Promise<void> {
  const document = await untitled(TEMPLATE);
  const endOfIdeal = document.positionAt(document.getText().indexOf("x*y)") + "x*y".length);
  await vscode.window.showTextDocument(document, { selection: new vscode.Range(endOfIdeal, endOfIdeal) });
}

type Example = vscode.QuickPickItem & { readonly text?: string };

export async function openExample({ extensionUri }: vscode.ExtensionContext): Promise<void> {
  const examples = examplesIn(vscode.Uri.joinPath(extensionUri, "examples"));
  const chosen = await vscode.window.showQuickPick(examples, { placeHolder: "Which example?", matchOnDetail: true });
  if (chosen?.text) await vscode.window.showTextDocument(await untitled(chosen.text));
}

/** Each is described by the comment on its first line. */
async function examplesIn(folder: vscode.Uri): Promise<Example[]> {
  const entries = (await vscode.workspace.fs.readDirectory(folder)).sort(([a], [b]) => a.localeCompare(b));
  const [files, groups]: Example[][] = [[], []];
  for (const [name, type] of entries) {
    const uri = vscode.Uri.joinPath(folder, name);
    if (type === vscode.FileType.Directory) {
      groups.push({ label: name, kind: vscode.QuickPickItemKind.Separator }, ...(await examplesIn(uri)));
    } else if (name.endsWith(".ideal")) {
      const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
      const label = name.replace(/^\d+-|\.ideal$/g, "").replaceAll("-", " ");
      files.push({ label, detail: /^# (.*)/.exec(text)?.[1], text });
    }
  }
  return [...files, ...groups];
}
