// How soon the built language server answers an edit, over the real protocol. Alone: `node bench/editor.mjs`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";

const EDITS = 31;
/** A fast typist's pause, in which the server may start work that the next edit has to overtake. */
const PAUSE_MILLISECONDS = 80;
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };

/** Each row has a `name`, and its `median`, `worst` and `target` in milliseconds. */
export async function measureEditor() {
  return [
    await withServer("edit to hover, beside a hopeless computation", 300, editToHover),
    await withServer("edit to diagnostics, 2,000 statements", 100, (server) => editToDiagnostics(server, MISTAKE)),
    await withServer("the same, editing the ring of them all", 100, (server) => editToDiagnostics(server, RING)),
  ];
}

async function withServer(name, target, scenario) {
  const lasker = fileURLToPath(new URL("../dist/lasker.js", import.meta.url));
  // An empty cache, so that nothing is known from an earlier run.
  const cache = mkdtempSync(join(tmpdir(), "lasker-"));
  const child = spawn(process.execPath, [lasker, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, XDG_CACHE_HOME: cache },
  });
  try {
    const server = createProtocolConnection(child.stdout, child.stdin);
    server.onRequest(() => null);
    server.listen();
    await server.sendRequest("initialize", {
      capabilities: { workspace: { inlayHint: { refreshSupport: true } } },
      initializationOptions: { lasker: { budget: { unasked: 3600 } } },
    });
    const times = (await scenario(server)).sort((a, b) => a - b);
    return { name, median: times[times.length >> 1], worst: times.at(-1), target };
  } finally {
    child.kill();
    await once(child, "exit");
    rmSync(cache, { recursive: true, force: true, maxRetries: 5 });
  }
}

const open = (server, uri, text) =>
  server.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "ideal", version: 0, text } });

/** `lineAt(version)` replaces one line, and `answered(version)` settles once the server has caught up with that. */
async function timeEdits(server, uri, line, lineAt, answered) {
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  const times = [];
  for (let version = 1; version <= EDITS; version++) {
    await sleep(PAUSE_MILLISECONDS);
    const start = performance.now();
    const contentChanges = [{ range, text: `${lineAt(version)}\n` }];
    server.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    await answered(version);
    times.push(performance.now() - start);
  }
  return times;
}

/** Every edit makes an ideal that is new to the server, and the hover has to be complete. */
async function editToHover(server) {
  const sum = (power) => Array.from({ length: 16 }, (_, i) => `${i + power}*x${i}^${power}*x${(i + 1) % 16}`).join("+");
  const generators = Array.from({ length: 16 }, (_, i) => `${sum(2 + (i % 5))} + x${i}^2 + 1`);
  open(server, "untitled:hopeless", `ring R = GF(32003)[x0..x15]\nideal I = ${generators.join(", ")}`);
  const textDocument = { uri: "untitled:small" };
  open(server, textDocument.uri, "ring R = QQ[x, y, z]\n\n");
  await sleep(1000);
  const lineAt = (n) => `ideal I = (x^2*(y - ${n}), x*z*(y - ${n})^2, z^2*(x + ${n}*y))`;
  const times = await timeEdits(server, textDocument.uri, 1, lineAt, async () => {
    const hover = () => server.sendRequest("textDocument/hover", { textDocument, position: { line: 1, character: 6 } });
    let text;
    do text = (await hover()).contents.value;
    while (text.includes("Still computing"));
    if (!/nilpotency index \d/.test(text)) throw new Error(`The hover is not complete: ${text}`);
  });
  const hopeless = { textDocument: { uri: "untitled:hopeless" }, range: EVERYTHING };
  const hints = await server.sendRequest("textDocument/inlayHint", hopeless);
  if (hints.length > 0) throw new Error(`The hopeless computation ended: ${JSON.stringify(hints[0].label)}`);
  return times;
}

/** Both leave one error in the odd versions, and none in the even ones. */
const MISTAKE = { line: 1001, lineAt: (n) => `ideal I250 = (x^2 - ${n}*y, ${n % 2 ? "u" : "z"}*x)` };
const RING = { line: 0, lineAt: (n) => `ring R = QQ[x, y, z, ${n % 2 ? "" : "w, "}t${n}]` };

function editToDiagnostics(server, { line, lineAt }) {
  const uri = "untitled:long";
  const groups = Array.from({ length: 500 }, (_, i) => [
    `ideal I${i} = (x^2 - ${i}*y, x*z, y*z^2)`,
    `let f${i} = (x + ${i})*(y - z)^2`,
    `dim(I${i} + <f${i}>)`,
    `assert x*z in I${i}`,
  ]);
  const statements = ["ring R = QQ[x, y, z, w]", ...groups.flat().slice(0, -2), "w + 1"];
  open(server, uri, `${statements.join("\n")}\n`);
  const answered = (wanted) =>
    new Promise((resolve, reject) => {
      server.onNotification("textDocument/publishDiagnostics", ({ version, diagnostics }) => {
        if (version !== wanted) return;
        const errors = diagnostics.filter(({ severity }) => severity === 1);
        if (errors.length === wanted % 2) resolve();
        else reject(new Error(`Wrong diagnostics: ${JSON.stringify(errors)}`));
      });
    });
  return answered(0).then(() => timeEdits(server, uri, line, lineAt, answered));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log("| measurement | median, ms | worst, ms | target, ms |\n| --- | --- | --- | --- |");
  for (const { name, median, worst, target } of await measureEditor()) {
    console.log(`| ${name} | ${median.toFixed(0)} | ${worst.toFixed(0)} | ${target} |`);
  }
}
