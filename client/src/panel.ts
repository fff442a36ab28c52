// The panel beside the editor. It shows the answer to the last question, and owns the request for it.
import * as vscode from "vscode";
import type { Answer, Question } from "../../server/src/lsp/protocol";
import type { PageMessage, PanelState } from "./messages";

const TITLES: Record<Question, string> = { decompose: "Primary decomposition", radical: "Radical" };

export class Panel implements vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  private state?: PanelState;
  private request?: vscode.CancellationTokenSource;

  constructor(private readonly extensionUri: vscode.Uri) {}

  async show(question: Question, ask: (token: vscode.CancellationToken) => Promise<Answer>): Promise<void> {
    this.request?.cancel();
    const request = new vscode.CancellationTokenSource();
    this.request = request;
    this.panel ??= this.create();
    this.panel.title = TITLES[question];
    if (!this.panel.visible) this.panel.reveal(undefined, true);
    this.display({ kind: "computing", question, since: Date.now() });

    const answer = ask(request.token).catch((error: Error): Answer => ({ kind: "failure", message: error.message }));
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: TITLES[question] },
      () => answer,
    );
    const state = await answer;
    if (!request.token.isCancellationRequested) this.display(state);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private display(state: PanelState | undefined): void {
    this.state = state;
    if (state) void this.panel?.webview.postMessage(state);
  }

  private create(): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, "dist", "webview");
    const panel = vscode.window.createWebviewPanel(
      "lasker.panel",
      "Lasker",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [assets] },
    );
    panel.webview.onDidReceiveMessage((message: PageMessage) => {
      // The page is loaded anew each time that its tab comes to the front.
      if (message === "ready") return this.display(this.state);
      if (this.state?.kind !== "computing") return;
      this.request?.cancel();
      this.display({ kind: "cancelled" });
    });
    panel.onDidDispose(() => {
      this.request?.cancel();
      this.panel = undefined;
    });
    panel.webview.html = page(panel.webview, assets);
    return panel;
  }
}

/** Nothing from a user's file is part of this text. Results arrive as messages. */
function page(webview: vscode.Webview, assets: vscode.Uri): string {
  const asset = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(assets, name));
  const own = webview.cspSource;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${own}; style-src ${own}; font-src ${own}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${asset("style.css")}">
<title>Lasker</title>
</head>
<body><main aria-live="polite"></main><script src="${asset("main.js")}"></script></body>
</html>`;
}
