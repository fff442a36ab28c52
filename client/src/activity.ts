// Shows what the server is computing: marks in the gutter, and a status bar item that stops it.
import * as vscode from "vscode";
import { type BaseLanguageClient, State } from "vscode-languageclient";
import {
  ACTIVITY_NOTIFICATION,
  type Activity,
  KEEP_COMPUTING_COMMAND,
  STOP_COMMAND,
} from "../../server/src/lsp/protocol";

const IDLE: Activity = { isBusy: false, files: [] };

export function registerActivity(context: vscode.ExtensionContext, client: BaseLanguageClient): void {
  const marks = { computing: gutterMark(context, "computing"), halted: gutterMark(context, "halted") };
  const item = vscode.window.createStatusBarItem("activity", vscode.StatusBarAlignment.Left);
  item.name = "Lasker";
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
    showStatus(item, activity, activityIn(vscode.window.activeTextEditor)?.halted.length ?? 0);
  }

  context.subscriptions.push(
    item,
    ...Object.values(marks),
    client.onNotification(ACTIVITY_NOTIFICATION, show),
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

function showStatus(item: vscode.StatusBarItem, { isBusy, files }: Activity, halted: number): void {
  const computing = files.reduce((sum, file) => sum + file.computing.length, 0);
  if (isBusy || computing > 0) {
    item.text = `$(loading~spin) Computing${computing > 0 ? ` ${statements(computing)}` : ""} $(debug-stop) Stop`;
    item.tooltip = "Stop everything that Lasker is computing";
    item.command = STOP_COMMAND;
  } else if (halted > 0) {
    item.text = `$(debug-continue) Keep computing ${statements(halted)}`;
    item.tooltip = "Go on with the unfinished statements of this file";
    item.command = KEEP_COMPUTING_COMMAND;
  } else {
    item.hide();
    return;
  }
  item.show();
}

const statements = (count: number): string => `${count} ${count === 1 ? "statement" : "statements"}`;
