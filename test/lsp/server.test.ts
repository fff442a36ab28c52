import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver";
import { startServer } from "../support/language-client";
import { hopelessIdeal } from "../support/lasker";

const RING = "ring R = QQ[x, y]\n";
const PATIENT = { timeout: 30_000 };
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer();
}, 30_000);
afterAll(async () => expect(await server.stop()).toBe(0));

async function settledHover(source) {
  const file = server.open(source);
  await expect.poll(file.hover, PATIENT).not.toContain("Still computing");
  return file.hover();
}

const click = ({ command: { title, arguments: target } }, ...token) =>
  server.connection.sendRequest("lasker/answer", { question: title, uri: target[0], position: target[1] }, ...token);

describe("hover", () => {
  it("tells all about an ideal", async () => {
    const text = await settledHover(`${RING}ideal $0I = (x^2, x*y)`);
    expect(text).toContain("`I`, an ideal of `QQ[x, y]`");
    expect(text).toContain("dimension 1 · degree 1 · nilpotency index 2");
    expect(text).toContain("Not prime, not primary, not radical");
    expect(text).toMatch(/^- `<x>` of dimension 1$/m);
    expect(text).toMatch(/^- `<(x, y|y, x)>` of dimension 0, \*\*embedded\*\*$/m);
  });

  it.each([
    ["ideal I = <x^2>\nideal I = <x>\ndim($0I)", "Prime, hence"],
    ["ideal I = <x^2>\ndim($0I)\nideal I = <x>", "Primary, not prime"],
    ["assert $0<x*y> in <x>", "Radical, not prime"],
    ["$0radical(<x^2>)", "Prime, hence"],
    ["ideal $0I = (x, x + 1)", "The whole ring"],
    ["ideal $0I = (y/x, x)", "Only a constant"],
  ])("finds the ideal in %j", async (source, words) => expect(await settledHover(RING + source)).toContain(words));
});

describe("diagnostics", () => {
  it("come from the checker and from the workers, and follow edits", async () => {
    const file = server.open(`${RING}ideal I = (x, w)\nstandardMonomials(<x>)\nassert x in <y>\nideal U = <2>`);
    await expect.poll(file.diagnostics, PATIENT).toMatchObject([
      { code: "unknown-name", severity: 1, range: range(1, 14, 15) },
      { code: "not-zero-dimensional", severity: 1, range: range(2, 0, 22) },
      { code: "false-assertion", severity: 1, range: range(3, 7, 15) },
      { code: "whole-ring", severity: 3, range: range(4, 6, 7) },
    ]);
    file.edit({ start: { line: 1, character: 14 }, end: { line: 3, character: 0 } }, "y)\n");
    await expect.poll(file.diagnostics, PATIENT).toMatchObject([{ range: range(2, 7, 15) }, { range: range(3, 6, 7) }]);
    file.close();
    await expect.poll(file.lastPublished, PATIENT).toEqual([]);
  });

  it("offer a fix for each reading of (x) + (y)", async () => {
    const file = server.open(`${RING}ideal I = (x) + (y)`);
    const actions = await file.request("textDocument/codeAction", {
      range: range(1, 12, 12),
      context: { diagnostics: [], only: ["quickfix"] },
    });
    expect(actions.map(({ edit }) => edit.changes[file.uri])).toEqual([
      [{ range: range(1, 10, 19), newText: "<x> + <y>" }],
      [{ range: range(1, 10, 19), newText: "<x + y>" }],
    ]);
  });
});

describe("lenses", () => {
  it("stand over every ideal, and each answers for its own", async () => {
    const file = server.open(`${RING}ideal I = <x^2>\nlet f = x\nlet J = I*<y>\nI + <y^3>`);
    const lenses = await file.request("textDocument/codeLens");
    expect(lenses.map(({ range, command }) => `${range.start.line} ${command.command}`)).toEqual(
      [1, 3, 4].flatMap((line) => [`${line} lasker.decompose`, `${line} lasker.radical`]),
    );
    expect(await click(lenses[0])).toMatchObject({
      subject: { source: "ideal I = <x^2>", ringLatex: expect.stringContaining("\\mathbb{Q}") },
      components: [{ primary: { generators: ["x^{2}"], dimension: 1 }, prime: { generators: ["x"] }, embedded: false }],
    });
    expect(await click(lenses[3])).toMatchObject({ radical: { generators: ["x y"] }, isRadical: false });
    expect((await click(lenses[5])).radical.generators.sort()).toEqual(["x", "y"]);
  });

  it("can be cancelled, and hopeless work holds up nothing else", async () => {
    const file = server.open(hopelessIdeal("$0I"));
    const source = new CancellationTokenSource();
    const answer = click((await file.request("textDocument/codeLens"))[0], source.token).catch((error) => error);
    expect(await file.hover()).toContain("Still computing: dimension");
    expect(await settledHover(`${RING}$0<x^5, y>`)).toContain("nilpotency index 5");
    source.cancel();
    expect(await answer).toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    file.close();
  });
});
