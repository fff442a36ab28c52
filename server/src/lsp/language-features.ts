// The features of an ordinary language server, which work in any editor.
import { CodeActionKind, type ServerCapabilities } from "vscode-languageserver";
import type { ServerContext } from "./context";
import { hover } from "./hover";
import { quickFixes } from "./quick-fixes";

export const languageCapabilities: ServerCapabilities = {
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

export function registerLanguageFeatures({ connection, files }: ServerContext): void {
  connection.onHover(({ textDocument, position }) => {
    const file = files.get(textDocument.uri);
    return file ? hover(file, position) : null;
  });
  connection.onCodeAction(({ textDocument, range }) => {
    const file = files.get(textDocument.uri);
    return file ? quickFixes(file, range) : null;
  });
}
