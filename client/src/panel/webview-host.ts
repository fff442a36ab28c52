// A panel's host in VS Code.
import * as vscode from "vscode";
import type { Insertion } from "../../../server/src/lsp/panel-protocol";
import type { HostMessage } from "../messages";
import type { PanelHost } from "./host";
import { goTo } from "./places";

export class WebviewHost implements PanelHost {
  readonly goTo = goTo;

  constructor(
    readonly view: vscode.WebviewPanel,
    readonly openBeside: () => void,
  ) {}

  get isVisible(): boolean {
    return this.view.visible;
  }

  post(message: HostMessage): void {
    void this.view.webview.postMessage(message);
  }

  setTitle(title: string): void {
    this.view.title = title;
  }

  copy(text: string): PromiseLike<void> {
    return vscode.env.clipboard.writeText(text);
  }

  async insert({ uri, version, edit: { range, newText } }: Insertion): Promise<void> {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
    const edit = new vscode.WorkspaceEdit();
    edit.insert(vscode.Uri.parse(uri), new vscode.Position(range.start.line, range.start.character), newText);
    if (document?.version === version && (await vscode.workspace.applyEdit(edit))) return;
    void vscode.window.showWarningMessage("Nothing was inserted: the file has changed, or is read-only.");
  }

  async save(name: string, bytes: Uint8Array, beside?: string): Promise<void> {
    const file = beside ? vscode.Uri.parse(beside) : undefined;
    const isOnDisk = file && file.scheme !== "untitled";
    const folder = isOnDisk ? vscode.Uri.joinPath(file, "..") : vscode.workspace.workspaceFolders?.[0]?.uri;
    const extension = name.slice(name.lastIndexOf(".") + 1);
    const target = await vscode.window.showSaveDialog({
      defaultUri: folder && vscode.Uri.joinPath(folder, name),
      filters: { [extension.toUpperCase()]: [extension] },
    });
    try {
      if (target) await vscode.workspace.fs.writeFile(target, bytes);
    } catch (error) {
      void vscode.window.showErrorMessage(`The picture was not saved. ${error instanceof Error ? error.message : ""}`);
    }
  }
}
