// Talks to `lasker lsp --stdio` over the real protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { built } from "./lasker";

const PROBE = ["--expose-gc", "--require", fileURLToPath(new URL("probe.cjs", import.meta.url))];

/** What the editors of today say of themselves. */
export const RICH = {
  hover: { contentFormat: ["markdown"] },
  completion: { completionItem: { documentationFormat: ["markdown"], labelDetailsSupport: true } },
  signatureHelp: {
    signatureInformation: { documentationFormat: ["markdown"], parameterInformation: { labelOffsetSupport: true } },
  },
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  publishDiagnostics: { tagSupport: { valueSet: [1] } },
  rename: { prepareSupport: true },
};

/** `introduction` goes into the `initialize` request. `listen` may add handlers before that is sent. */
export async function startServer(introduction: object = {}, listen = (_connection) => {}, env = {}) {
  const cache = mkdtempSync(join(tmpdir(), "lasker-"));
  const child = spawn(process.execPath, [...PROBE, built("lasker.js"), "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit", "ipc"],
    env: { ...process.env, XDG_CACHE_HOME: cache, ...env },
  });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", (params) => published.set(params.uri, params));
  listen(connection);
  connection.listen();
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { textDocument: RICH },
    ...introduction,
  });
  connection.sendNotification("initialized", {});
  let files = 0;

  /** `$0` in the source marks the position for requests. */
  function open(source) {
    const uri = `untitled:${files++}`;
    const before = source.split("$0")[0].split("\n");
    const position = { line: before.length - 1, character: before.at(-1).length };
    const text = source.replace("$0", "");
    let version = 1;
    connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "ideal", version, text } });
    const request = (method, params = {}) => connection.sendRequest(method, { textDocument: { uri }, ...params });
    return {
      uri,
      position,
      request,
      hover: async () => (await request("textDocument/hover", { position }))?.contents.value,
      diagnostics: () => (published.get(uri)?.version === version ? published.get(uri).diagnostics : undefined),
      lastPublished: () => published.get(uri)?.diagnostics,
      /** Without a range, the whole text is replaced. */
      edit: (range, newText) =>
        connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: ++version },
          contentChanges: [{ range, text: newText }],
        }),
      close: () => connection.sendNotification("textDocument/didClose", { textDocument: { uri } }),
    };
  }

  /** Asks one of the questions in probe.cjs. */
  async function probe(question) {
    child.send(question);
    return (await once(child, "message"))[0].answer;
  }

  async function stop() {
    await connection.sendRequest("shutdown");
    connection.sendNotification("exit");
    const [status] = await once(child, "exit");
    rmSync(cache, { recursive: true, force: true, maxRetries: 5 });
    return status;
  }

  return { connection, capabilities, open, probe, stop };
}
