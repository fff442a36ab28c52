import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startServer } from "../support/language-client";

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
    ["ideal $0I = (y/x, x)", "does not divide"],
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
