// Shows what the server is computing: marks in the gutter, the status bar, and a word when a job ends.
import * as vscode from "vscode";
import { type BaseLanguageClient, State } from "vscode-languageclient";
import { ACTIVITY_NOTIFICATION, type Activity, ENDING_NOTIFICATION } from "../../server/src/lsp/protocol";
import { announce, type Panels } from "./announcements";
import { StatusBar } from "./status-bar";

const IDLE: Activity = { isBusy: false, files: [], jobs: [] };

export function registerActivity(context: vscode.ExtensionContext, client: BaseLanguageClient, panels: Panels): void {
  const marks = { computing: gutterMark(context, "computing"), halted: gutterMark(context, "halted") };
  const statusBar = new StatusBar();
  let activity = IDLE;

  const activityIn = (editor?: vscode.TextEditor): Activity["files"][number] | undefined =>
    editor && activity.files.find(({ uri }) => uri === client.code2ProtocolConverter.asUri(editor.document.uri));

  function show(latest = activity): void {
    activity = latest;
    for (const editor of vscode.window.visibleTextEditors) {
      const file = activityIn(editor);
      // Marks move with the text, so the old ones are nearer the truth than lines of another version.
      if (file && file.version !== editor.document.version) continue;
      for (const kind of ["computing", "halted"] as const) {
        editor.setDecorations(marks[kind], file?.[kind].map((line) => new vscode.Range(line, 0, line, 0)) ?? []);
      }
    }
    statusBar.show(activity, activityIn(vscode.window.activeTextEditor)?.halted.length ?? 0);
  }

  context.subscriptions.push(
    statusBar,
    ...Object.values(marks),
    client.onNotification(ACTIVITY_NOTIFICATION, show),
    client.onNotification(ENDING_NOTIFICATION, (ending) => void announce(ending, panels)),
    client.onDidChangeState(({ newState }) => newState === State.Stopped && show(IDLE)),
    vscode.window.onDidChangeVisibleTextEditors(() => show()),
    vscode.window.onDidChangeActiveTextEditor(() => show()),
  );
}

function gutterMark({ extensionUri }: vscode.ExtensionContext, name: string): vscode.TextEditorDecorationType {
  const icon = (theme: string): vscode.ThemableDecorationRenderOptions => ({
    gutterIconPath: vscode.Uri.joinPath(extensionUri, "media", `${name}-${theme}.svg`),
    gutterIconSize: "75%",
  });
  return vscode.window.createTextEditorDecorationType({
    light: icon("light"),
    dark: icon("dark"),
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
}
