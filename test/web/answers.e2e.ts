// The server in a browser answers as it does under Node.
import { afterAll, beforeAll, expect, it } from "vitest";
import { examples } from "../../scripts/examples.mjs";
import { initialize, openText, resultAt, serverInBrowser, serverInNode } from "../support/platforms.mjs";
import { site } from "./site";

const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
const RING = "ring R = QQ[x, y]\n";

/** A browser's stack is much smaller than ours under Node. */
const DEEP = {
  brackets: `${RING}${"(".repeat(250)}x + 1${")^1".repeat(250)}`,
  calls: `${RING}${"radical(".repeat(250)}<x^2>${")".repeat(250)}`,
  recursion: `${RING}let f(n) = if n == 0 then x else y + 2*f(n - 1)\ndegree(f(990))`,
  "recursion through families": `${RING}let g(n) = if n == 0 then 1 else sum([g(n - 1) + i for i in 1..1])\ng(990)`,
  "a long sum": `${RING}degree(${Array.from({ length: 3000 }, (_, i) => `(x + ${i})`).join(" + ")})`,
  "many variables": "ring S = QQ[x1..x400]\nideal I = [x_i^2 for i in 1..400]",
};

const web = site();
const servers = [];

beforeAll(async () => {
  servers.push(serverInNode(), await serverInBrowser(web.browser, web.address));
  for (const server of servers) {
    server.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      server[uri] = diagnostics;
    });
    await initialize(server.connection, { budget: { unasked: 3600 } });
  }
});
afterAll(() => Promise.all(servers.map(({ close }) => close())));

/** A request for hints waits 2.5 seconds for them, so one that is answered sooner has them all. */
async function finalHints(connection, uri) {
  for (;;) {
    const start = Date.now();
    const hints = await connection.sendRequest("textDocument/inlayHint", { textDocument: { uri }, range: EVERYTHING });
    if (Date.now() - start < 2000) return hints;
  }
}

/** Every hint, and with `inFull` the panel's result for each. */
async function answers({ connection }, uri, text, inFull) {
  await openText(connection, uri, text);
  const hints = await finalHints(connection, uri);
  const results = [];
  for (const { position } of inFull ? hints : []) results.push(await resultAt(connection, { uri, position }));
  return { hints, results };
}

async function compare(name, text, inFull) {
  const uri = `untitled:${encodeURIComponent(name)}`;
  const [node, browser] = await Promise.all(servers.map((server) => answers(server, uri, text, inFull)));
  expect(servers[1][uri].filter(({ severity }) => severity === 1)).toEqual([]);
  expect(node.hints).not.toEqual([]);
  expect(browser).toEqual(node);
  return node;
}

it.each(Object.entries(examples))("%s", async (name, text) => {
  const { results } = await compare(name, text, true);
  expect(results.map(({ kind }) => kind)).toContain("done");
});

it.each(Object.entries(DEEP))("has stack enough for %s", (name, text) => compare(name, text, false));
