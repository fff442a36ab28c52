// The panels, their commands, and the events that they follow.
import * as vscode from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { LENSES, type Lens, type Place, QUESTIONS } from "../../../server/src/lsp/panel-protocol";
import type { Panels } from "../announcements";
import type { Memory } from "../messages";
import { PanelGroup } from "./group";
import { pageHtml } from "./page";
import { Panel as AnyPanel, FRESH } from "./panel";
import { cursorOf } from "./places";
import { WebviewHost } from "./webview-host";

type Panel = AnyPanel<WebviewHost>;

const VIEW_TYPE = "lasker.panel";

export function registerPanel(context: vscode.ExtensionContext, client: BaseLanguageClient): Panels {
  const { commands, window, workspace } = vscode;
  const assets = vscode.Uri.joinPath(context.extensionUri, "dist", "webview");
  const options: vscode.WebviewOptions = { enableScripts: true, localResourceRoots: [assets] };
  const panels = new PanelGroup<WebviewHost>({
    open,
    reveal: ({ host: { view } }) => view.visible || view.reveal(undefined, true),
    choose: (placeHolder, choices) => window.showQuickPick(choices, { placeHolder }),
  });

  function adopt(view: vscode.WebviewPanel, memory: Memory): Panel {
    const host = new WebviewHost(view, () => open({ ...panel.memory, isPinned: false }));
    const panel: Panel = new AnyPanel(host, memory, client);
    panels.add(panel);
    view.webview.onDidReceiveMessage((message) => panel.receive(message));
    view.onDidChangeViewState(() => panel.updateSoon());
    view.onDidDispose(() => {
      panel.dispose();
      panels.delete(panel);
    });
    view.webview.options = options;
    view.webview.html = pageHtml(view.webview, assets);
    return panel;
  }

  /** To the right of the other panels, or else of the editor. */
  function open(memory: Memory): Panel {
    const columns = [...panels].flatMap(({ host: { view } }) => (view.visible && view.viewColumn) || []);
    const viewColumn = columns.length > 0 ? Math.max(...columns) + 1 : vscode.ViewColumn.Beside;
    const features = { ...options, enableFindWidget: true, retainContextWhenHidden: true };
    const panel = adopt(
      window.createWebviewPanel(VIEW_TYPE, "Lasker", { viewColumn, preserveFocus: true }, features),
      memory,
    );
    panel.updateSoon();
    return panel;
  }

  async function deserializeWebviewPanel(view: vscode.WebviewPanel, state?: { memory?: Memory }): Promise<void> {
    const memory = state?.memory && state.memory.question in QUESTIONS ? state.memory : FRESH;
    const panel = adopt(view, memory);
    // The server knows only files that are open. If this one is gone, the panel says so.
    if (memory.place) await workspace.openTextDocument(vscode.Uri.parse(memory.place.uri)).then(undefined, () => {});
    panel.updateSoon();
  }

  /** A lens says where its ideal is. From the palette, the ideal is the one at the cursor. */
  async function click(lens: Lens, uri: unknown, position?: Place["position"]): Promise<void> {
    const place = typeof uri === "string" && position ? { uri, position } : cursorOf(window.activeTextEditor);
    if (!place) return void window.showInformationMessage("Put the cursor on an ideal in an .ideal file.");
    await panels.click(lens, place);
  }

  /** A second time, it moves the focus there. */
  function showPanel(): void {
    const cursor = cursorOf(window.activeTextEditor);
    const known = panels.follower ?? [...panels][0];
    known?.host.view.reveal(undefined, !known.host.view.visible);
    const panel = known ?? open(FRESH);
    if (cursor) panel.follow(cursor);
  }

  function togglePin(): void {
    const panel = [...panels].find(({ host }) => host.view.active) ?? panels.follower ?? [...panels].at(-1);
    panel?.setPinned(!panel.memory.isPinned);
    follow(window.activeTextEditor);
  }

  function follow(editor: vscode.TextEditor | undefined): void {
    panels.follow(cursorOf(editor));
  }

  function fileChanged({ uri }: vscode.TextDocument, changes?: readonly vscode.TextDocumentContentChangeEvent[]): void {
    if (changes?.length !== 0) panels.fileChanged(uri.toString(), changes);
  }

  context.subscriptions.push(
    ...LENSES.map((lens) => commands.registerCommand(`lasker.${lens}`, (uri, position) => click(lens, uri, position))),
    commands.registerCommand("lasker.showPanel", showPanel),
    commands.registerCommand("lasker.togglePin", togglePin),
    window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel }),
    window.onDidChangeActiveTextEditor(follow),
    window.onDidChangeTextEditorSelection(
      ({ textEditor }) => textEditor === window.activeTextEditor && follow(textEditor),
    ),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => fileChanged(document, contentChanges)),
    workspace.onDidOpenTextDocument(fileChanged),
    workspace.onDidCloseTextDocument(fileChanged),
    client.onDidChangeState(() => {
      for (const panel of panels) panel.updateSoon();
    }),
  );
  return panels;
}
