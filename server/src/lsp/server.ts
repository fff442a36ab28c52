// Connects the features to the protocol. It knows neither the transport nor how threads are made.
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { Cancelled, Demand, PRIORITY } from "../evaluation/demand";
import type { Evaluator } from "../evaluation/evaluator";
import { type Budgets, OpenScript } from "../evaluation/open-script";
import { answer } from "./answers";
import { findings } from "./diagnostics";
import { hover } from "./hover";
import { lenses } from "./lenses";
import type { OpenFile } from "./open-file";
import { ANSWER_REQUEST, type Answer, type AnswerParams } from "./protocol";
import { quickFixes } from "./quick-fixes";

/** Results that arrive this close together are published as one. */
const PUBLISH_MILLISECONDS = 10;

export function serve(connection: Connection, evaluator: Evaluator, budgets: Budgets): void {
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, OpenFile>();
  const unpublished = new Set<string>();

  function publishSoon(uri: string): void {
    if (unpublished.has(uri)) return;
    unpublished.add(uri);
    setTimeout(() => {
      unpublished.delete(uri);
      const file = files.get(uri);
      const diagnostics = file ? findings(file).map(({ diagnostic }) => diagnostic) : [];
      void connection.sendDiagnostics({ uri, version: file?.document.version, diagnostics });
    }, PUBLISH_MILLISECONDS);
  }

  function withFile<T>({ uri }: { uri: string }, feature: (file: OpenFile) => T): T | null {
    const file = files.get(uri);
    return file ? feature(file) : null;
  }

  documents.onDidChangeContent(({ document }) => {
    const { uri } = document;
    const open = files.get(uri)?.open ?? new OpenScript(evaluator, budgets, () => publishSoon(uri));
    files.set(uri, { document, open });
    open.update(document.getText());
    publishSoon(uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    files.get(uri)?.open.close();
    files.delete(uri);
    publishSoon(uri);
  });

  connection.onInitialize(() => ({
    serverInfo: { name: "Lasker", version },
    capabilities: {
      textDocumentSync: TextDocumentSyncKind.Incremental,
      hoverProvider: true,
      codeLensProvider: {},
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    },
  }));
  connection.onHover(({ textDocument, position }) => withFile(textDocument, (file) => hover(file, position)));
  connection.onCodeLens(({ textDocument }) => withFile(textDocument, lenses));
  connection.onCodeAction(({ textDocument, range }) => withFile(textDocument, (file) => quickFixes(file, range)));
  connection.onRequest<Answer, void>(ANSWER_REQUEST, async (params: AnswerParams, token: CancellationToken) => {
    const demand = new Demand(PRIORITY.click, budgets.click);
    if (token.isCancellationRequested) demand.cancel();
    token.onCancellationRequested(() => demand.cancel());
    try {
      return await answer(files.get(params.uri), params, evaluator, demand);
    } catch (error) {
      throw error instanceof Cancelled ? new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled") : error;
    }
  });
  connection.onShutdown(() => evaluator.dispose());

  documents.listen(connection);
  connection.listen();
}
