// The extension, on any platform. Its entries say how the server is started.
import * as vscode from "vscode";
import { type BaseLanguageClient, type LanguageClientOptions, State } from "vscode-languageclient";
import { KEEP_COMPUTING_COMMAND } from "../../server/src/lsp/protocol";
import { registerActivity } from "./activity";
import { newIdealFile, openExample } from "./new-file";
import { registerPanel } from "./panel/register";
import { pasteAsIdeal } from "./paste";
import { reportWidths } from "./widths";

let client: BaseLanguageClient | undefined;

const OPTIONS: LanguageClientOptions = {
  // Without a scheme, so that untitled and virtual files count.
  documentSelector: [{ language: "ideal" }],
  initializationOptions: () => ({ lasker: vscode.workspace.getConfiguration("lasker"), activity: true, panel: true }),
  middleware: {
    // From the palette or the status bar, the file is the active one.
    executeCommand(command, target, next) {
      const uri = vscode.window.activeTextEditor?.document.uri;
      const isForActiveFile = command === KEEP_COMPUTING_COMMAND && target.length === 0 && uri;
      return next(command, isForActiveFile ? [client?.code2ProtocolConverter.asUri(uri)] : target);
    },
  },
};

export async function start(
  context: vscode.ExtensionContext,
  connect: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  client = connect(OPTIONS);
  context.subscriptions.push(vscode.commands.registerCommand("lasker.newFile", newIdealFile));
  context.subscriptions.push(vscode.commands.registerCommand("lasker.openExample", openExample));
  context.subscriptions.push(
    vscode.commands.registerCommand("lasker.pasteAsIdeal", pasteAsIdeal.bind(undefined, client)),
  );
  context.subscriptions.push(vscode.commands.registerCommand("lasker.restartServer", restart.bind(undefined, client)));
  registerActivity(context, client, registerPanel(context, client));
  reportWidths(context, client);
  await client.start();
}

/** Also for a server that hangs, or that has crashed too often to be started again by itself. */
async function restart(client: BaseLanguageClient): Promise<void> {
  if (client.state === State.Starting) return;
  // A server that does not answer is killed.
  await client.stop().catch(() => {});
  await client.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
