// The protocol library keeps one handler for each request, but several features have lenses, actions and commands.
import {
  type ClientCapabilities,
  type CodeAction,
  type Connection,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { actionsFor } from "./client-limits";
import type { OpenFile } from "./open-file";

type Handler = (...request: never[]) => unknown;

export function shareConnection(
  connection: Connection,
  files: ReadonlyMap<string, OpenFile>,
  client: ClientCapabilities,
  { executeCommandProvider }: ServerCapabilities,
): Connection {
  const lists = (answers: unknown[]): unknown => answers.flatMap((answer) => answer ?? []);
  const onCodeAction: Connection["onCodeAction"] = (handler) =>
    connection.onCodeAction(async (params, ...rest) => {
      const { uri } = params.textDocument;
      const version = files.get(uri)?.document.version;
      return [...actionsFor(client, (await handler(params, ...rest)) as CodeAction[], { uri, version })];
    });
  const onExecuteCommand: Connection["onExecuteCommand"] = (handler) =>
    connection.onExecuteCommand((params, ...rest) => {
      if (executeCommandProvider?.commands.includes(params.command)) return handler(params, ...rest);
      throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${params.command}.`);
    });
  return {
    ...connection,
    // A hover waits for results, and must not describe a text that has been edited meanwhile.
    onHover: (handler) =>
      connection.onHover(async (params, ...rest) => {
        const script = (): unknown => files.get(params.textDocument.uri)?.open.script;
        const before = script();
        const hover = await handler(params, ...rest);
        return script() === before ? hover : null;
      }),
    onCodeAction: shared(onCodeAction, lists),
    onCodeLens: shared(connection.onCodeLens, lists),
    onExecuteCommand: shared(onExecuteCommand, (answers) => answers.find((answer) => answer != null) ?? null),
  };
}

/** Every handler hears every request, and `combine` makes one answer of theirs. */
function shared<H extends Handler>(listen: (handler: H) => unknown, combine: (answers: unknown[]) => unknown) {
  const handlers = new Set<H>();
  const answer: Handler = async (...request) => combine(await Promise.all([...handlers].map((h) => h(...request))));
  listen(answer as H);
  return (handler: H): { dispose(): void } => {
    handlers.add(handler);
    return { dispose: () => void handlers.delete(handler) };
  };
}

export function mergeCapabilities(...parts: ServerCapabilities[]): ServerCapabilities {
  const commands = parts.flatMap((part) => part.executeCommandProvider?.commands ?? []);
  return Object.assign({}, ...parts, { executeCommandProvider: { commands } });
}
