import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { ANSWER_REQUEST, type Answer, type AnswerParams, QUESTIONS } from "../../../server/src/lsp/protocol";
import { Panel } from "../panel";

/** Call this before the client starts, so that it can tell the server that there is a panel. */
export function registerPanel(context: vscode.ExtensionContext, client: LanguageClient): void {
  const panel = new Panel(context.extensionUri);
  context.subscriptions.push(panel);
  for (const question of QUESTIONS) {
    const run = (uri: string, position: AnswerParams["position"]): Promise<void> =>
      panel.show(question, (token) => client.sendRequest<Answer>(ANSWER_REQUEST, { question, uri, position }, token));
    context.subscriptions.push(vscode.commands.registerCommand(`lasker.${question}`, run));
  }
}
