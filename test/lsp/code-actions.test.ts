import { describe, expect, it } from "vitest";
import { PATIENT, RING, useEditor } from "../support/editing";
import { RICH } from "../support/language-client";
import { hopelessIdeal } from "../support/lasker";

const open = useEditor();
const openPlain = useEditor({ textDocument: RICH });
const titles = async (file, kind) => (await file.actions(kind)).map(({ title }) => title);

async function applied(source, kind, title) {
  const file = open(source);
  await expect.poll(() => titles(file, kind), PATIENT).toContain(title);
  const action = (await file.actions(kind)).find((it) => it.title === title);
  return file.edited((await file.resolve(action)).edit);
}

describe("quick fixes", () => {
  it.each([
    [`${RING}$0radicl(<x>)`, "Change to radical", `${RING}radical(<x>)`],
    ["ring Plane = QQ[x]; use $0Plain", "Declare", undefined],
    ["ring Plane = QQ[x]; use $0plane", "Change to Plane", "ring Plane = QQ[x]; use Plane"],
    [`${RING}<x$0w>`, "Add the variable w to R", "ring R = QQ[x, y, w]\n<xw>"],
    [`${RING}<$0z + w1, x>`, "Add the variables w1, z to R", "ring R = QQ[x, y, w1, z]\n<z + w1, x>"],
    ["ring R = QQ[x] order weights(2); $0t", "Add the variable t to R", "ring R = QQ[x, t] order weights(2, 1); t"],
    ["ring R = QQ[x] order matrix([[1]]); $0t", "Add", undefined],
    [`${RING}ring S = QQ[t]\n$0x`, "Insert use R", `${RING}ring S = QQ[t]\nuse R\nx`],
    [
      "# a\nlet f = $0y + xy\n<f, z^2>",
      "Declare ring R = QQ[x, y, z]",
      "# a\nring R = QQ[x, y, z]\n\nlet f = y + xy\n<f, z^2>",
    ],
    ["$0<1>", "Declare ring R = QQ[x]", "ring R = QQ[x]\n\n<1>"],
  ])("in %j: %s", async (source, title, expected) => {
    if (expected) expect(await applied(source, "quickfix", title)).toBe(expected);
    else expect((await titles(open(source), "quickfix")).join()).not.toContain(title);
  });
});

describe("a redundant generator", () => {
  it("is marked as unnecessary, and one of two equal generators stays", async () => {
    const file = open(`${RING}ideal I = (-(x + 1)*y, x^2, y, x^2)\nassert <x, x^2> == <x>`);
    await expect.poll(() => file.diagnostics()?.length, PATIENT).toBe(2);
    expect(file.diagnostics()).toMatchObject([
      {
        code: "redundant-generator",
        severity: 4,
        tags: [1],
        range: { start: { character: 11 }, end: { character: 21 } },
      },
      { range: { start: { character: 31 } } },
    ]);
  });

  it.each([
    ["ideal I = $0x*y, x, y^2", "Remove the redundant generator", "ideal I = x, y^2"],
    ["let I = (x + y, $0x^2 - y^2)", "Remove the redundant generator", "let I = <x + y>"],
    ["ideal I = <x^3, x, # why\n $0x^2>", "Remove all 2 redundant generators", "# why\nideal I = <x>"],
  ])("is removed from %j", async (source, title, expected) => {
    expect(await applied(RING + source, "quickfix", title)).toBe(RING + expected);
  });
});

describe("rewrites", () => {
  const [INSERT, BASIS, MINIMAL] = [
    "Insert the result below as source",
    "Replace the generators by the reduced Gröbner basis",
    "Replace the generators by a minimal set",
  ];

  it.each([
    ["$0radical(<x^2>) # J\nlet J = 1", INSERT, "radical(<x^2>) # J\nideal K = <x>\nlet J = 1"],
    ["$0(x + 1)^2; y", INSERT, "(x + 1)^2\npoly f = x^2 + 2*x + 1; y"],
    ["let $0d = dim(<x>)", INSERT, "let d = dim(<x>)\nlet n = 1"],
    ["$0decompose(<x^2, x*y>)", INSERT, /\nideal J = <x>\n {2}& <.*>$/],
    ["ideal $0I = x + y, # why\n x - y", BASIS, /\n# why\nideal I = <(x, y|y, x)>$/],
    ["dim(<y> & ideal($0x^2 - 1, x^3 - 1))", MINIMAL, "dim(<y> & <x - 1>)"],
    ["y($0x, x^2)", MINIMAL, "y*<x>"],
    ["$0<0, 0>", MINIMAL, "<0>"],
  ])("in %j: %s", async (source, title, expected) => {
    const text = await applied(RING + source, "refactor", title);
    if (typeof expected === "string") expect(text).toBe(RING + expected);
    else expect(text).toMatch(expected);
  });

  it.each([
    "ideal I = <x^2>\nring S = QQ[t]\n$0radical(I)",
    "ideal I = <x^2>\nlet x = y\n$0radical(I)",
    "$0hilbertSeries(<x>)",
    "let $0f = x + y",
  ])("are not offered in %j", async (source) => expect(await titles(open(RING + source), "refactor")).toEqual([]));

  it("are offered without computing, and refuse a file that has changed", async () => {
    const file = open(hopelessIdeal("$0I"));
    const [action] = await file.actions("refactor");
    file.edit({ start: file.position, end: file.position }, "J");
    await expect(file.resolve(action)).rejects.toThrow("The file has changed");
    file.close();
  });

  it("say why there is no result", () =>
    expect(applied(`${RING}$0y/x`, "refactor", INSERT)).rejects.toThrow("does not divide"));

  it("come with their edits for a client that cannot ask for them later", async () => {
    const file = openPlain(`${RING}$0<x, x^2>`);
    await expect.poll(() => titles(file, "refactor"), PATIENT).toEqual([BASIS, MINIMAL]);
    expect(file.edited((await file.actions("refactor"))[0].edit)).toBe(`${RING}<x>`);
  });
});
