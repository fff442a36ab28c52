import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { ANSWER_REQUEST, type Answer, type AnswerParams, QUESTIONS } from "../../server/src/lsp/protocol";
import { Panel } from "./panel";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc };
  const languageClient = new LanguageClient("lasker", "Lasker", server, { documentSelector: [{ language: "ideal" }] });
  const panel = new Panel(context.extensionUri);
  client = languageClient;
  context.subscriptions.push(panel);

  for (const question of QUESTIONS) {
    // A lens says where its ideal is. From the palette, the ideal is the one at the cursor.
    const run = (uri?: string, position?: AnswerParams["position"]): Promise<void> | undefined => {
      const target = typeof uri === "string" && position ? { uri, position } : cursor(languageClient);
      if (!target) return void vscode.window.showInformationMessage("Put the cursor on an ideal in an .ideal file.");
      return panel.show(question, (token) =>
        languageClient.sendRequest<Answer>(ANSWER_REQUEST, { question, ...target }, token),
      );
    };
    context.subscriptions.push(vscode.commands.registerCommand(`lasker.${question}`, run));
  }
  await languageClient.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();

function cursor({ code2ProtocolConverter: convert }: LanguageClient): Omit<AnswerParams, "question"> | undefined {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId !== "ideal") return undefined;
  return { uri: convert.asUri(editor.document.uri), position: convert.asPosition(editor.selection.active) };
}
