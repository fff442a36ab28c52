// The entry of the extension in a browser, as on vscode.dev.
import { type ExtensionContext, Uri } from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";
import { start } from "./extension";

export { deactivate } from "./extension";

export function activate(context: ExtensionContext): Promise<void> {
  let server: Worker | undefined;
  async function startServer(): Promise<Worker> {
    server?.terminate();
    server = new Worker(Uri.joinPath(context.extensionUri, "dist", "browser", "server.js").toString(true));
    return server;
  }
  return start(context, (options) => new LanguageClient("lasker", "Lasker", startServer, options));
}
