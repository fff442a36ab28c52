// The entry of the extension in a browser, as on vscode.dev.
import { type ExtensionContext, Uri } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import { writingJson } from "../../server/src/lsp/protocol";
import { start } from "./extension";

export { deactivate } from "./extension";

export function activate(context: ExtensionContext): Promise<void> {
  let server: Worker | undefined;
  async function startServer(): Promise<MessageTransports> {
    server?.terminate();
    server = new Worker(Uri.joinPath(context.extensionUri, "dist", "browser", "server.js").toString(true));
    // Given the worker itself, the client would not know it for one: VS Code replaces the class.
    return { reader: new BrowserMessageReader(server), writer: writingJson(new BrowserMessageWriter(server)) };
  }
  return start(context, (options) => new LanguageClient("lasker", "Lasker", startServer, options));
}
