// Code actions that put a computed result into the file. They compute only once the user has chosen one.
import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  LSPErrorCodes,
  type Range,
  ResponseError,
} from "vscode-languageserver";
import type { Demand } from "../../evaluation/demand";
import { type Rewrite, rewritesAt } from "../../language/editing/rewrites";
import { Refusal, Spoiled } from "../../language/problem";
import { statementAt } from "../../language/script";
import { asked, type ServerContext, unasked } from "../context";
import type { OpenFile } from "../open-file";
import { ifSoon } from "../patience";
import { workspaceEdit } from "./text-edits";

/** Enough to find the rewrite again. */
interface Data {
  readonly uri: string;
  readonly version: number;
  readonly offset: number;
}

export async function rewriteActions(context: ServerContext, file: OpenFile, { start }: Range): Promise<CodeAction[]> {
  const { uri, version } = file.document;
  const data: Data = { uri, version, offset: file.document.offsetAt(start) };
  const actions = rewritesAt(file.open.script, file.document.getText(), data.offset).map(
    ({ title }): CodeAction => ({ title, kind: CodeActionKind.RefactorRewrite, data }),
  );
  if (context.clientCapabilities.textDocument?.codeAction?.resolveSupport?.properties.includes("edit")) return actions;
  // This client wants the edits at once, so it gets those that are quick.
  const completing = actions.map((action) =>
    ifSoon(unasked(context, undefined, (demand) => withEdit(context, action, demand))).catch((error) => {
      if (!(error instanceof ResponseError)) throw error;
    }),
  );
  return (await Promise.all(completing)).flatMap((action) => action ?? []);
}

export const resolveAction = async (
  context: ServerContext,
  action: CodeAction,
  token: CancellationToken,
): Promise<CodeAction> => {
  if (!action.data || action.edit) return action;
  const file = context.files.get(action.data.uri);
  const statement = file && statementAt(file.open.script, action.data.offset);
  if (!file || !statement) throw changed();
  return asked(context, { title: action.title, file, statement }, token, (demand) => withEdit(context, action, demand));
};

const failure = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

const changed = (): ResponseError =>
  failure("The file has changed in the meantime. Choose the action again; what was computed is kept.");

async function withEdit(context: ServerContext, action: CodeAction, demand: Demand): Promise<CodeAction> {
  const { uri, version, offset }: Data = action.data;
  const file = context.files.get(uri);
  const isCurrent = (): boolean => context.files.get(uri)?.document.version === version;
  const rewrites = file && isCurrent() ? rewritesAt(file.open.script, file.document.getText(), offset) : [];
  const rewrite = rewrites.find(({ title }) => title === action.title);
  if (!file || !rewrite) throw changed();
  const source = await sourceOf(context, rewrite, demand);
  if (!isCurrent()) throw changed();
  return { ...action, edit: workspaceEdit(file, rewrite.edits(source)) };
}

async function sourceOf({ evaluator }: ServerContext, { result }: Rewrite, demand: Demand): Promise<string> {
  const source = await evaluator.show(result, "source", demand).catch((error) => {
    throw error instanceof Refusal || error instanceof Spoiled ? failure(error.message) : error;
  });
  if (source === undefined) throw failure("The language has no way to write this value.");
  return source;
}
