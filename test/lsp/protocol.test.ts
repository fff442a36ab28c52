// What the protocol asks of any server, and clients that can do less than VS Code.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { CancellationTokenSource, createProtocolConnection } from "vscode-languageserver/node";
import { PATIENT, RING } from "../support/editing";
import { startServer } from "../support/language-client";
import { built, hopelessIdeal } from "../support/lasker";
import { EVERYTHING } from "../support/session";

it("refuses requests before `initialize` and after `shutdown`, and an unknown command", async () => {
  const child = spawn(process.execPath, [built("lasker.js"), "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  connection.listen();
  const codeOf = (method, params = {}) =>
    connection.sendRequest(method, params).then(
      () => 0,
      ({ code }) => code,
    );
  const textDocument = { uri: "untitled:early", languageId: "ideal", version: 1, text: RING };
  const hover = { textDocument, position: { line: 0, character: 5 } };
  const initialize = () =>
    codeOf("initialize", { capabilities: {}, initializationOptions: { lasker: { cacheMegabytes: 0 } } });

  connection.sendNotification("textDocument/didOpen", { textDocument });
  expect([await codeOf("textDocument/hover", hover), await codeOf("shutdown")]).toEqual([-32002, -32002]);
  expect([await initialize(), await initialize()]).toEqual([0, -32600]);
  expect(await connection.sendRequest("textDocument/hover", hover)).toBeNull();
  expect(await codeOf("textDocument/unheardOf")).toBe(-32601);
  expect(await codeOf("workspace/executeCommand", { command: "lasker.unheardOf" })).toBe(-32602);
  expect(await codeOf("workspace/executeCommand", { command: "lasker.stop", arguments: null })).toBe(0);
  await connection.sendRequest("shutdown");
  expect([await codeOf("textDocument/hover", hover), await initialize()]).toEqual([-32600, -32600]);
  connection.sendNotification("exit");
  expect((await once(child, "exit"))[0]).toBe(0);
});

describe("a client that can do little", () => {
  const heard = [];
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    const capabilities = { workspace: { applyEdit: true }, textDocument: { hover: { contentFormat: ["plaintext"] } } };
    server = await startServer(
      { capabilities, initializationOptions: { lasker: { budget: { unasked: 1000 } } } },
      (connection) => {
        connection.onRequest("workspace/applyEdit", (params) => heard.push(params) && { applied: true });
        connection.onNotification("window/showMessage", (params) => heard.push(params));
      },
    );
  }, 30_000);
  afterAll(() => server.stop());

  const atCursor = (file, method) => file.request(`textDocument/${method}`, { position: file.position });
  const actionsIn = (file) =>
    file.request("textDocument/codeAction", {
      range: { start: file.position, end: file.position },
      context: { diagnostics: [] },
    });
  const execute = (command) => server.connection.sendRequest("workspace/executeCommand", command);

  it("is offered no options that it does not know", () =>
    expect(server.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true }));

  it.each([
    [
      "ideal $0I = (x^2*y, x*y^2)",
      /^I, an ideal.*\n\nNot prime, not primary, not radical\n.*\n- <(x, y|y, x)> of dimension 0, embedded$/s,
    ],
    ["let $0f = x*y*(x + y)", /\n\nx\^2\*y \+ x\*y\^2\n.*Factored:\n\n[^\n`]*\(x \+ y\)/s],
    ["let $0L = [<x^k> for k in 1..2]", /\nk = 1 {2}1 +1 .*\nk = 2 {2}1 +2 /],
    ["$0eliminate(<x>, [x])", /^eliminate\(I, \[x, y\]\)\n\n[^\\`]*$/],
  ])("gets the hover on %j as plain text", async (source, text) => {
    const file = server.open(RING + source);
    await expect.poll(file.hover, PATIENT).toMatch(text);
    expect((await atCursor(file, "hover")).contents.kind).toBe("plaintext");
  });

  it("gets documentation and parameters as strings, and no details of labels", async () => {
    const { signatures } = await atCursor(server.open(`${RING}eliminate(<x>, $0`), "signatureHelp");
    expect(signatures).toMatchObject([
      { documentation: expect.any(String), parameters: [{ label: "I" }, { label: "[x, y]" }] },
    ]);
    const { items } = await atCursor(server.open(`${RING}primdecG$0`), "completion");
    expect(items.find(({ label }) => label === "decompose").documentation).toMatch(/^[^*`]*primdecGTZ[^*`]*$/);
    expect(items.filter(({ labelDetails }) => labelDetails)).toEqual([]);
  });

  it("gets no tags, and actions as commands, which edit only the text that they were made for", async () => {
    const file = server.open(`${RING}ideal I = (x, $0x^2)`);
    await expect.poll(file.diagnostics, PATIENT).toMatchObject([{ code: "redundant-generator" }]);
    expect(file.diagnostics()[0]).not.toHaveProperty("tags");
    const actions = await actionsIn(file);
    expect(new Set(actions.map((action) => Object.keys(action).sort().join()))).toEqual(
      new Set(["arguments,command,title"]),
    );
    const removal = actions.find(({ title }) => title === "Remove the redundant generator");
    await execute(removal);
    expect(heard.at(-1).edit.changes[file.uri]).toMatchObject([{ newText: "<x>" }]);
    file.edit(undefined, RING);
    await expect(execute(removal)).rejects.toThrow("has changed");
  });

  it("can decompose and take the radical without lenses", async () => {
    const actions = await actionsIn(server.open(`${RING}ideal I = (x^2, $0x*y)`));
    await execute(actions.find(({ title }) => title === "Decompose the ideal"));
    expect(heard.at(-1).message).toMatch(/^Primary decomposition.*embedded/s);
    await execute(actions.find(({ title }) => title === "Show its radical"));
    expect(heard.at(-1).message).toMatch(/^Radical.*\n<x>$/);
  });

  it("may cancel its wait for hints", async () => {
    const file = server.open(hopelessIdeal("I"));
    const source = new CancellationTokenSource();
    const params = { textDocument: { uri: file.uri }, range: EVERYTHING };
    const hints = server.connection.sendRequest("textDocument/inlayHint", params, source.token);
    await file.request("textDocument/foldingRange");
    source.cancel();
    await expect(hints).rejects.toMatchObject({ code: -32800 });
    file.close();
  });
});
