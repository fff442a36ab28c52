// Connects the features to the protocol. It knows neither the transport nor how threads are made.
import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { OpenScript } from "../evaluation/open-script";
import { cacheCapabilities, registerClearCache } from "./clear-cache";
import { capabilitiesFor } from "./client-limits";
import type { ServerContext } from "./context";
import { Errands } from "./errands";
import { languageCapabilities, registerLanguageFeatures } from "./language-features";
import { type Connect, connectInTurn } from "./lifecycle";
import { liveCapabilities, registerLiveFeatures } from "./live/live-features";
import type { OpenFile } from "./open-file";
import { panelCapabilities, registerPanelFeatures } from "./panel/panel-features";
import { followSettings, type Settings } from "./settings";
import { mergeCapabilities, shareConnection } from "./shared-connection";
import { type Machine, Workers } from "./workers";

const CAPABILITIES: ServerCapabilities = {
  ...mergeCapabilities(liveCapabilities, languageCapabilities, panelCapabilities, cacheCapabilities),
  textDocumentSync: TextDocumentSyncKind.Incremental,
};

export function serve(connect: Connect, machine: Machine): void {
  const connection = connectInTurn(connect);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    start(connection, documents, machine, params);
    const capabilities = capabilitiesFor(params.capabilities, CAPABILITIES);
    return { serverInfo: { name: "Lasker", version }, capabilities };
  });
  documents.listen(connection);
  connection.listen();
}

function start(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  machine: Machine,
  params: InitializeParams,
): void {
  let settings = followSettings(connection, params, reconfigure);
  const workers = new Workers(machine, settings);
  const { evaluator } = workers;
  const files = new Map<string, OpenFile>();
  const listeners: ((uri: string) => void)[] = [];
  const context: ServerContext = {
    connection: shareConnection(connection, files, params.capabilities, CAPABILITIES),
    files,
    evaluator,
    errands: new Errands(files, evaluator),
    clientCapabilities: params.capabilities,
    initializationOptions: params.initializationOptions,
    get settings(): Settings {
      return settings;
    },
    onFileChange: (listener) => void listeners.push(listener),
  };
  registerLanguageFeatures(context);
  registerPanelFeatures(context);
  registerClearCache(context, machine);
  const onWork = registerLiveFeatures(context);

  documents.onDidChangeContent(({ document }) => {
    const { uri } = document;
    const open =
      files.get(uri)?.open ??
      new OpenScript({ evaluator, budget: () => settings.budget, onChange: (change) => onWork(uri, change) });
    files.set(uri, { document, open });
    open.update(document.getText());
    for (const listener of listeners) listener(uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    files.get(uri)?.open.close();
    files.delete(uri);
    for (const listener of listeners) listener(uri);
  });

  function reconfigure(changed: Settings): void {
    const before = settings;
    settings = changed;
    workers.configure(settings);
    for (const { open } of files.values()) {
      if (settings.memoryMegabytes > before.memoryMegabytes || settings.nodePath !== before.nodePath)
        open.retry("lost");
      if (settings.budget.unasked > before.budget.unasked) open.retry("paused");
    }
  }

  connection.onShutdown(() => {
    context.errands.stop();
    for (const { open } of files.values()) open.close();
    evaluator.dispose();
  });
}
