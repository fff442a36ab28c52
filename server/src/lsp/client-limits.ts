// Features give their richest answers, and these functions leave out what a client has not said it can take.
import {
  type ClientCapabilities,
  type CodeAction,
  Command,
  type CompletionList,
  type Diagnostic,
  type Hover,
  MarkupContent,
  MarkupKind,
  type ServerCapabilities,
  type SignatureHelp,
} from "vscode-languageserver";
import { plainText } from "./help/plain-text";

/** Takes a WorkspaceEdit, and the URI and version of its file. It carries an action's edit, for a client that knows only commands. */
export const APPLY_COMMAND = "lasker.apply";

const takesLiterals = ({ textDocument }: ClientCapabilities): boolean =>
  Boolean(textDocument?.codeAction?.codeActionLiteralSupport ?? textDocument?.codeAction?.resolveSupport);

export const capabilitiesFor = (client: ClientCapabilities, all: ServerCapabilities): ServerCapabilities => ({
  ...all,
  ...(!client.textDocument?.rename?.prepareSupport && { renameProvider: true }),
  ...(!takesLiterals(client) && { codeActionProvider: true }),
});

/** Formats are listed with the preferred one first. */
function documentationIn(formats: readonly string[] | undefined, text?: string | MarkupContent): typeof text {
  return MarkupContent.is(text) && formats?.[0] !== MarkupKind.Markdown ? plainText(text.value) : text;
}

/** Hovers were Markdown before a client could say otherwise. */
export function hoverFor({ textDocument }: ClientCapabilities, hover: Hover | null): Hover | null {
  const [format = MarkupKind.Markdown] = textDocument?.hover?.contentFormat ?? [];
  if (format === MarkupKind.Markdown || !hover || !MarkupContent.is(hover.contents)) return hover;
  return { ...hover, contents: { kind: MarkupKind.PlainText, value: plainText(hover.contents.value) } };
}

export function completionFor(
  { textDocument }: ClientCapabilities,
  list: CompletionList | null,
): CompletionList | null {
  const { documentationFormat, labelDetailsSupport } = textDocument?.completion?.completionItem ?? {};
  const items = list?.items.map((item) => ({
    ...item,
    documentation: documentationIn(documentationFormat, item.documentation),
    labelDetails: labelDetailsSupport ? item.labelDetails : undefined,
  }));
  return list && items ? { ...list, items } : null;
}

export function signatureHelpFor(
  { textDocument }: ClientCapabilities,
  help: SignatureHelp | null,
): SignatureHelp | null {
  const { documentationFormat, parameterInformation } = textDocument?.signatureHelp?.signatureInformation ?? {};
  const signatures = help?.signatures.map(({ label, documentation, parameters }) => ({
    label,
    documentation: documentationIn(documentationFormat, documentation),
    parameters: parameterInformation?.labelOffsetSupport
      ? parameters
      : parameters?.map((it) => ({ ...it, label: typeof it.label === "string" ? it.label : label.slice(...it.label) })),
  }));
  return help && signatures ? { ...help, signatures } : null;
}

export function diagnosticFor({ textDocument }: ClientCapabilities, diagnostic: Diagnostic): Diagnostic {
  const tags = diagnostic.tags?.filter((tag) => textDocument?.publishDiagnostics?.tagSupport?.valueSet?.includes(tag));
  return { ...diagnostic, tags: tags?.length ? tags : undefined };
}

export function actionsFor(
  client: ClientCapabilities,
  actions: readonly CodeAction[],
  file: { readonly uri: string; readonly version?: number },
): readonly (CodeAction | Command)[] {
  if (takesLiterals(client)) return actions;
  return actions.flatMap(({ title, command, edit }) => {
    if (command) return { ...command, title };
    return edit && client.workspace?.applyEdit ? Command.create(title, APPLY_COMMAND, edit, file) : [];
  });
}
