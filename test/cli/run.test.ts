import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { hopelessIdeal, lasker, root, runJson } from "../support/lasker";

const RING = "ring R = QQ[x, y]\n";
const read = (file) => readFileSync(join(root, file), "utf8");

describe("scripts that must pass", () => {
  const examples = readdirSync(join(root, "examples"), { recursive: true })
    .map((file) => `examples/${file}`)
    .filter((file) => file.endsWith(".ideal"));
  it.each([
    ...examples,
    "test/language/meaning.ideal",
    ...["modules", "cokernels", "rings", "pasted", "families", "classical"].map(
      (name) => `test/language/${name}.ideal`,
    ),
  ])("%s", (file) => {
    const { status, stdout, stderr } = lasker(["run", file]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toContain(`# ${read(file).match(/^assert /gm).length} assertion`);
  });

  const pages = ["README.md", ...readdirSync(join(root, "docs")).map((file) => `docs/${file}`)];
  it.each(pages.filter((page) => read(page).includes("```ideal")))("the examples in %s", (page) => {
    const blocks = [...read(page).matchAll(/```ideal\r?\n(.*?)```/gs)].map((match) => match[1]);
    expect(blocks).not.toEqual([]);
    for (const block of blocks) expect(runJson(block).diagnostics).toEqual([]);
  });
});

it("reports a ring that fails once, where it is declared", () => {
  const { results, diagnostics } = runJson(
    `${RING}ring S = QQ(a: a^2 - 4)[t]\ndim(<t - a>)\nring T = R / (x/y)\nx\nuse R\nx`,
  );
  expect(diagnostics).toMatchObject([
    { line: 2, code: "invalid-ring", message: expect.stringMatching(/\(a [-+] 2\)\*\(a [-+] 2\)/) },
    { line: 4, code: "undefined" },
  ]);
  expect(results.map(({ line }) => line)).toEqual([7]);
});

it.each([
  ["ring S = ZZ[t]; degree(<t>)", "undefined"],
  ["ring S = ZZ[t]; betti(<t>)", "undefined"],
  ["ring S = R / <x*y>; factor(x)", "undefined"],
  ["ring S = R / <x*y>; map(S, R, [x, y])", "undefined"],
  ["ring S = R / <x*y>; betti(<x>)", "hypothesis"],
  ["ring S = R / <x*y - 1>; isHomogeneous(<x>)", "undefined"],
  ["ring S = QQ[t] order ds; map(S, R, [x])", "undefined"],
  ["ring S = QQ[t] order ds; map(S, S, [t + 1])", "undefined"],
  ["ring S = QQ[t] order ds; lift(t, <t - t^2>)", "undefined"],
  ["ring S = R / <y^2 - x^3 + x>; isPrincipal(<x, y>)", "not-implemented"],
  ["ring S = QQ[t] order ds; solve(<t - t^2>)", "undefined"],
  ["ring S = GF(7)[t]; absolutePrimes(<t>)", "undefined"],
])("gives no answer for another ring in %s", (source, code) => {
  expect(runJson(RING + source)).toMatchObject({ results: [], diagnostics: [{ code }] });
});

describe("--json", () => {
  it("gives each kind of value its fields", () => {
    const expected = {
      "assert x in <x>": { kind: "boolean", value: true },
      "2^70": { kind: "integer", value: "1180591620717411303424" },
      "codim(<1>)": { kind: "infinity" },
      "1 - 0.75y + yx2": { kind: "polynomial", value: "x^2*y - 3/4*y + 1" },
      "<2x^2 + y, 3y>": { kind: "ideal", generators: ["y", "x^2"] },
      "[<0>]": { kind: "list", items: [{ kind: "ideal", generators: [] }] },
      "map(R, R, [y, 2])": { kind: "map", source: ["x", "y"], target: ["x", "y"], images: ["y", "2"] },
      "resolution(<x, y^2>)": { kind: "resolution", ranks: [1, 2, 1], degrees: [[0], [1, 2], [3]] },
      "resolution(x - 1)": { kind: "resolution", ranks: [1, 1] },
      "betti(x)": { kind: "betti", totals: [1, 1], rows: [{ shift: 0, counts: [1, 1] }] },
      "[[x, 1]]": { kind: "matrix", rows: [["x", "1"]] },
      "factor(3x^2)": { kind: "factorization", unit: "3", factors: [{ factor: "x", multiplicity: 2 }] },
      "hilbertSeries(<x^2>)": { kind: "series", numerator: "1 + t", dim: 1 },
      "decompose(<x^2>)": {
        kind: "decomposition",
        components: [{ primary: ["x^2"], prime: ["x"], dim: 1, embedded: false }],
      },
      "verify(decompose(<x*y>))": {
        kind: "boolean",
        value: true,
        proved: expect.any(Array),
        reliedOn: expect.any(Array),
      },
    };
    expect(runJson(RING + Object.keys(expected).join("\n"))).toEqual({
      results: Object.values(expected).map((value, i) => ({ line: i + 2, value })),
      diagnostics: [],
    });
  });

  it("prints one line for each file", () => {
    const file = "examples/4-characteristic.ideal";
    const [first, second, end] = lasker(["run", "--json", file, file]).stdout.split("\n");
    expect(JSON.parse(first).results).not.toEqual([]);
    expect([second, end]).toEqual([first, ""]);
  });
});

it("prints values in text that reads back", () => {
  const values = [
    "<x/2 + y/3, y^2>",
    "decompose(<x^2, x*y>)",
    "factor(-2x^3 + 2x)",
    "[[x, -1], [0, y]]",
    "minimalPrimes(x*y)",
  ];
  const blocks = lasker(["run", "-"], RING + values.join("\n")).stdout.split("\n\n");
  const assertions = values.map(
    (value, i) => `assert ${value.replace(/^decompose(.*)/, "intersect($&)")} == (\n${blocks[i]}\n)`,
  );
  const { results, diagnostics } = runJson(RING + assertions.join("\n"));
  expect(diagnostics).toEqual([]);
  expect(results).toHaveLength(values.length);
});

describe("failures", () => {
  it("are placed and explained, and stop only what depends on them", () => {
    const lines = {
      "let f = 1 + y/x": [13, "undefined", "does not divide"],
      "assert radical(<x^2>) == <y>": [8, "false-assertion", "left side is `<x>`, and the right side is `<y>`"],
      "count(standardMonomials(<x>))": [7, "not-zero-dimensional", "dimension 1, and the variable y is free"],
      "[x][2]": [1, "undefined", "from 1 to 1"],
      "x^(1/2)": [1, "undefined", "not 1/2"],
      "9^9^9^9": [3, "limit", "binary digits"],
      "diff(x, 2x)": [1, "wrong-type", "not a variable"],
      "det([[x, y]])": [1, "undefined", "square matrix"],
      "lift(1, <x>)": [1, "undefined", "not in the ideal"],
    };
    const { results, diagnostics } = runJson(`${RING}${Object.keys(lines).join("\n")}\nf + 1\nx + x`);
    expect(diagnostics).toEqual(
      Object.values(lines).map(([column, code, words], i) => {
        return { line: i + 2, column, severity: "error", code, message: expect.stringContaining(words) };
      }),
    );
    expect(results.map(({ value }) => value.value)).toEqual([false, "2*x"]);
  });

  it("include a timeout, after which the other statements run", () => {
    const script = `${hopelessIdeal("I")}let d = dim(I)\nd + 1\nc0 + c0`;
    const { status, stdout } = lasker(["run", "--json", "--timeout", "1", "-"], script);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      results: [{ line: 5, value: { value: "2*c0" } }],
      diagnostics: [{ line: 3, code: "timeout" }],
    });
  });

  it.each([[[]], [["walk"]], [["run"]], [["run", "--fast", "-"]], [["run", "--timeout", "soon", "-"]], [["lsp"]]])(
    "of usage exit with 2: %j",
    (args) => expect(lasker(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--help") }),
  );

  it("to read a file exit with 2, after the other files have run", () => {
    const { status, stdout, stderr } = lasker(["run", "missing.ideal", "-"], "6*7");
    expect(status).toBe(2);
    expect(stdout).toContain("42");
    expect(stderr).toContain("missing.ideal");
  });
});

it("refuses a file that is not text", () => {
  expect(lasker(["run", "-"], `${RING}x + \0y\n`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not text"),
  });
});

it("computes no basis for an ideal that is only declared", () => {
  expect(lasker(["run", "--timeout", "0", "-"], hopelessIdeal("I")).status).toBe(0);
});

it("check prints only diagnostics, and fails only on errors", () => {
  expect(lasker(["check", "-"], `${RING}ideal I = (x, x + 1)\ndim(I)`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^<stdin>:2:7: note: `I` is the whole ring.*\n$/),
  });
  expect(lasker(["check", "-"], "ring R = ℚ[𝑥]\r\n𝑥 + w")).toMatchObject({
    status: 1,
    stdout: "<stdin>:2:5: error: `w` is not a variable of R = QQ[x].\n",
  });
});

describe("a file gives the same answer", () => {
  const text = `# Bézout\n${RING}x² + y\n`;
  it.each([
    ["with a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["in UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["in UTF-16 BE without a mark", Buffer.from(text, "utf16le").swap16()],
    ["in Latin-1", Buffer.from(text, "latin1")],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with no-break spaces", text.replaceAll(" ", "\u00A0")],
  ])("%s", (_, input) => {
    expect(runJson(input)).toEqual({
      results: [{ line: 3, value: { kind: "polynomial", value: "x^2 + y" } }],
      diagnostics: [],
    });
  });
});
