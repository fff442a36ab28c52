// The built language server on either platform, behind one interface.
import { spawn } from "node:child_process";
import { PassThrough } from "node:stream";
import { fileURLToPath } from "node:url";
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";

export function serverInNode() {
  const lasker = fileURLToPath(new URL("../../dist/lasker.js", import.meta.url));
  const child = spawn(process.execPath, [lasker, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  return { connection: createProtocolConnection(child.stdout, child.stdin), close: () => child.kill() };
}

/** The page's server.js, alone in a tab. `address` is that of dist/web. */
export async function serverInBrowser(browser, address) {
  const page = await browser.newPage();
  const [input, output] = [new PassThrough(), new PassThrough()];
  const writer = new StreamMessageWriter(output);
  await page.exposeFunction("hear", (json) => writer.write(JSON.parse(json)));
  await page.goto(`${address}/third-party-notices.txt`);
  const worker = await page.evaluateHandle(() =>
    Object.assign(new Worker("server.js"), { onmessage: ({ data }) => window.hear(JSON.stringify(data)) }),
  );
  new StreamMessageReader(input).listen((message) =>
    worker.evaluate((server, json) => server.postMessage(JSON.parse(json)), JSON.stringify(message)).catch(() => {}),
  );
  return { connection: createProtocolConnection(output, input), close: () => page.close() };
}

/** Introduces a client with a panel, and `lasker` as its settings. Nothing is known from an earlier run. */
export async function initialize(connection, lasker) {
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest("initialize", {
    capabilities: {},
    initializationOptions: { lasker: { ...lasker, cacheMegabytes: 0 }, panel: true },
  });
}

export const openText = (connection, uri, text) =>
  connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "ideal", version: 1, text } });

/** What the panel would show at the place, under its first tab or under `question`. */
export async function resultAt(connection, place, question) {
  const { key, written, questions, reason, isTable } = await connection.sendRequest("lasker/subject", place);
  if (reason || isTable) return { reason, isTable };
  const asked = question ?? written?.question ?? questions[0];
  return connection.sendRequest("lasker/part", { place, key, question: asked, part: "result", budget: "requested" });
}
