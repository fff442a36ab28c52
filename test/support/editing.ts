// For tests of the language features: one server for the test file, and results turned back into text.
import { afterAll, beforeAll } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { RICH, startServer } from "./language-client";

export const RING = "ring R = QQ[x, y]\n";
export const PATIENT = { timeout: 30_000 };

const MODERN = {
  textDocument: {
    ...RICH,
    completion: { completionItem: { ...RICH.completion.completionItem, snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { ...RICH.codeAction, resolveSupport: { properties: ["edit"] } },
  },
};

/** Returns a function that opens a source with a `$0` cursor. */
export function useEditor(capabilities: object = MODERN) {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer({ capabilities });
  }, 30_000);
  afterAll(() => server.stop());

  return (source: string) => {
    const file = server.open(source);
    const document = TextDocument.create(file.uri, "ideal", 1, source.replace("$0", ""));
    const { position } = file;
    const edited = (edits) => TextDocument.applyEdits(document, edits.changes?.[file.uri] ?? edits);
    return {
      ...file,
      edited,
      textIn: (range) => document.getText(range),
      atCursor: (method, params = {}) => file.request(`textDocument/${method}`, { position, ...params }),
      actions: (kind) =>
        file.request("textDocument/codeAction", {
          range: { start: position, end: position },
          context: { diagnostics: [], only: [kind] },
        }),
      resolve: (action) => server.connection.sendRequest("codeAction/resolve", action),
    };
  };
}
