// The lenses, and the requests that fill the panel.
import type { CancellationToken, ServerCapabilities } from "vscode-languageserver";
import { answer } from "./answers";
import { asked, type ServerContext } from "./context";
import { lenses } from "./lenses";
import { ANSWER_REQUEST, type Answer, type AnswerParams } from "./protocol";

export const panelCapabilities: ServerCapabilities = { codeLensProvider: {} };

export function registerPanelFeatures(context: ServerContext): void {
  const { connection, files, evaluator } = context;
  connection.onCodeLens(({ textDocument }) => {
    const file = files.get(textDocument.uri);
    return file ? lenses(file) : null;
  });
  connection.onRequest<Answer, void>(ANSWER_REQUEST, (params: AnswerParams, token: CancellationToken) =>
    asked(context, token, (demand) => answer(files.get(params.uri), params, evaluator, demand)),
  );
}
