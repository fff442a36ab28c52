// The protocol library keeps one handler for each request, but several features have lenses, actions and commands.
import type { Connection, ServerCapabilities } from "vscode-languageserver";
import type { OpenFile } from "./open-file";

type Handler = (...request: never[]) => unknown;

export function shareConnection(connection: Connection, files: ReadonlyMap<string, OpenFile>): Connection {
  const lists = (answers: unknown[]): unknown => answers.flatMap((answer) => answer ?? []);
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
    onCodeAction: shared(connection.onCodeAction, lists),
    onCodeLens: shared(connection.onCodeLens, lists),
    onExecuteCommand: shared(
      connection.onExecuteCommand,
      (answers) => answers.find((answer) => answer != null) ?? null,
    ),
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
