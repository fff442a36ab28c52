// The features of an ordinary language server, which work in any editor.
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { APPLY_COMMAND, completionFor, hoverFor, signatureHelpFor } from "./client-limits";
import type { ServerContext } from "./context";
import { formatting } from "./editing/formatting";
import { quickFixes } from "./editing/quick-fixes";
import { prepareRename, renameAt } from "./editing/rename";
import { resolveAction, rewriteActions } from "./editing/rewrites";
import { completion } from "./help/completion";
import { signatureHelp } from "./help/signature-help";
import { hover } from "./hover/hover";
import { foldingRanges } from "./navigation/folding";
import { flattened, outline } from "./navigation/outline";
import { definition, highlights, references } from "./navigation/references";
import { SEMANTIC_LEGEND, semanticTokens } from "./navigation/semantic-tokens";
import type { OpenFile } from "./open-file";
import { CONVERT_REQUEST, type Converted, type ConvertParams } from "./protocol";

const { QuickFix, RefactorRewrite } = CodeActionKind;

export const languageCapabilities: ServerCapabilities = {
  hoverProvider: true,
  completionProvider: { triggerCharacters: ["\\"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: SEMANTIC_LEGEND, full: true, range: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [QuickFix, RefactorRewrite], resolveProvider: true },
  executeCommandProvider: { commands: [APPLY_COMMAND] },
};

export function registerLanguageFeatures(context: ServerContext): void {
  const { connection, files, clientCapabilities } = context;
  const client = clientCapabilities.textDocument;
  const inFile =
    <P extends { textDocument: TextDocumentIdentifier }, R>(feature: (file: OpenFile, params: P) => R) =>
    (params: P): R | null => {
      const file = files.get(params.textDocument.uri);
      return file ? feature(file, params) : null;
    };

  const takesSnippets = client?.completion?.completionItem?.snippetSupport === true;
  connection.onHover(
    inFile(async (file, { position }) => hoverFor(clientCapabilities, await hover(context, file, position))),
  );
  connection.onCompletion(
    inFile((file, { position }) => completionFor(clientCapabilities, completion(file, position, takesSnippets))),
  );
  connection.onSignatureHelp(
    inFile((file, { position }) => signatureHelpFor(clientCapabilities, signatureHelp(file, position))),
  );
  connection.onDefinition(inFile((file, { position }) => definition(file, position)));
  connection.onReferences(
    inFile((file, params) => references(file, params.position, params.context.includeDeclaration)),
  );
  connection.onDocumentHighlight(inFile((file, { position }) => highlights(file, position)));
  connection.onPrepareRename(inFile((file, { position }) => prepareRename(file, position)));
  connection.onRenameRequest(inFile((file, { position, newName }) => renameAt(file, position, newName)));
  connection.onDocumentSymbol(
    inFile((file) =>
      client?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(file)
        : flattened(file.document.uri, outline(file)),
    ),
  );
  connection.onFoldingRanges(inFile(foldingRanges));
  connection.languages.semanticTokens.on(inFile((file) => semanticTokens(file)));
  connection.languages.semanticTokens.onRange(inFile((file, { range }) => semanticTokens(file, range)));
  connection.onDocumentFormatting(inFile((file, { options }) => formatting(file, options)));
  connection.onDocumentRangeFormatting(inFile((file, { options, range }) => formatting(file, options, range)));
  connection.onCodeAction(
    inFile(async (file, { range, context: { only, diagnostics } }) => {
      const isWanted = (kind: string): boolean => !only || only.some((prefix) => kind.startsWith(prefix));
      const fixes = isWanted(QuickFix) ? quickFixes(file, range, diagnostics) : [];
      return [...fixes, ...(isWanted(RefactorRewrite) ? await rewriteActions(context, file, range) : [])];
    }),
  );
  connection.onRequest(
    CONVERT_REQUEST,
    async ({ source, prelude }: ConvertParams): Promise<Converted> =>
      (await import("../language/convert")).convert(source, undefined, prelude),
  );
  connection.onExecuteCommand(async ({ command, arguments: target }) => {
    if (command !== APPLY_COMMAND) return;
    const [edit, file] = target ?? [];
    if (!edit || !file || files.get(file.uri)?.document.version !== file.version)
      throw new ResponseError(LSPErrorCodes.ContentModified, "The file has changed. Choose the action again.");
    await connection.workspace.applyEdit(edit);
  });
  connection.onCodeActionResolve((action, token) => resolveAction(context, action, token));
}
