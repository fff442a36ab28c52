// What the editor knows of families, functions and habits from elsewhere, over the real protocol.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { SEMANTIC_LEGEND } from "../../server/src/lsp/navigation/semantic-tokens";
import { PATIENT, RING, useEditor } from "../support/editing";
import { startServer } from "../support/language-client";
import { hopelessIdeal } from "../support/lasker";

const open = useEditor();
const TRIANGLE = `let n = 3
ring R = QQ[x_1..x_n]
# From a vertex
# to the next
let edge(i) = x_i * x_(i mod n + 1)
ideal C = <edge(i) for i in 1..n>
`;
const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

async function hover(source) {
  const file = open(source);
  await expect.poll(async () => (await file.hover()) ?? "", PATIENT).not.toContain("Still computing");
  return file.hover();
}

async function hints(file) {
  const found = await file.request("textDocument/inlayHint", { range: EVERYWHERE });
  return (found ?? []).map(({ label }) => label.map(({ value }) => value).join(""));
}

describe("hovers", () => {
  it.each([
    ["$0edge(3)", /let edge\(i\) = .*From a vertex to the next.*x_1\*x_3/s],
    ["let $0twice(f) = 2*f", /let twice\(f\) = 2\*f/],
    ["let twice(f) = 2*$0f", /^`f`, a parameter of `twice`$/],
    ["[x_$0i for i in 2..n]", /^`i` runs over `2..n`$/],
    ["[$0x_i for i in 2..n]", /one of 3 variables of `R`: `x_1` to `x_3`/],
    ["[x_i $0for i in 2..n]", /\[x_2, x_3\].*Makes a family/s],
    ["let i = 7\n[x_1$0^i for i in 1..2]", /\[x_1, x_1\^2\]/],
    ["[$0C^k for k in 1..2]", /^`C`, an ideal/],
  ])("explain %j", async (source, text) => {
    expect(await hover(TRIANGLE + source)).toMatch(text);
  });

  // The square of the triangle's ideal has the origin as an embedded prime.
  it("show a family of ideals as a table", async () => {
    expect((await hover(`${TRIANGLE}let $0L = [C^k for k in 0..2]`)).split("\n").slice(2)).toEqual([
      "|  | dim | degree | generators | primes | embedded | radical |",
      "| :-- | :-: | :-: | :-: | :-: | :-: | :-: |",
      "| `k = 0` | -1 | – | 1 | 0 | 0 | yes |",
      "| `k = 1` | 1 | 3 | 3 | 3 | 0 | yes |",
      "| `k = 2` | 1 | 9 | 6 | 4 | 1 | no |",
    ]);
  });

  it.each([
    [`${RING}$0[<x^k> for k in 1..500]`, /`k = 12` \| 1 \| 12 [^\n]*\n\nAnd 488 more/],
    [`${RING}$0[<f^i> for f in [x + y] for [i, j] in [[2, 1]]]`, /`f = x \+ y, i = 2, j = 1` \| 1 \| 2 /],
    [`${RING}$0[x^2, <x, y>]`, /\| 1 \| 1 \| 2 \| 1 \| 1 \| 0 \| no \|\n\| 2 \| 0 .*<x, y>/s],
    [`${RING}$0[<x> for k in 1..0]`, /empty/],
    [`${RING}$0[<x^k / x> for k in 0..1]`, /Not computed.*does not divide/],
    ["ring Z = ZZ[t]\n$0[<k*t> for k in [4]]", /`k = 4` \| 1 \| – \| 1 \| 2 \| 0 \| no/],
  ])("show the table of %j", async (source, text) => {
    expect(await hover(source)).toMatch(text);
  });

  it("keep the rows that were finished when the budget runs out", async () => {
    const text = await hover(`${hopelessIdeal("H")}$0[J + <0*k> for k in [1] for J in [<c0>, H]]`);
    expect(text).toMatch(/\| 11 \| 1 \| 1 \| 1 \| 0 \| yes \|\n.*… \|\n\n\*Paused/);
  });
});

it("sums up a family of ideals in its hint", async () => {
  const file = open(`${TRIANGLE}[C^k for k in 1..3]`);
  await expect.poll(() => hints(file), PATIENT).toContain("primes 3, 4, 4 · embedded 0, 1, 1 · dim 1");
});

describe("completion", () => {
  const items = async (source) => (await open(TRIANGLE + source).atCursor("completion")).items;

  it.each([
    ["[$0 for k in 1..3]", ["k", "x_k", "edge", "C"], ["i"]],
    ["[edge(k) for k in 1..3 if $0]", ["k"], ["for", "then"]],
    ["[edge(k) for k in 1..3 for l in $0", ["k", "n"], ["for"]],
    ["[k for k in 1..3] + [n$0]", ["n"], ["k"]],
    ["let g(u, v) = u + $0", ["u", "v", "if"], ["for", "i"]],
    ["[x_i $0]", ["for", "mod"], ["then", "else"]],
    ["if n > 2 $0", ["then", "and"], ["for", "else"]],
    ["if n > 2 then 1 $0", ["else"], ["then"]],
  ])("offers what fits in %j", async (source, present, absent) => {
    const labels = (await items(source)).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(present));
    expect(labels.filter((label) => absent.includes(label))).toEqual([]);
  });

  it.each([
    ["[x_i for i$0]", []],
    ["[x_i for i $0]", ["in"]],
    ["let g(u, v$0)", []],
  ])("leaves a new name alone in %j", async (source, labels) => {
    expect((await items(source)).map(({ label }) => label)).toEqual(labels);
  });

  it.each([
    ["ed$0", { label: "edge", textEdit: { newText: expect.stringMatching(/^edge\(\$\{1:i\}\)$/) } }],
    ["primdec$0", { label: "decompose", filterText: "primdecGTZ" }],
    ["vdim$0", { label: "vectorSpaceDim", filterText: "vdim" }],
  ])("completes %j", async (source, item) => {
    expect((await items(source)).find(({ label }) => label === item.label)).toMatchObject(item);
  });
});

it("gives the signature of a function of the file", async () => {
  const help = await open(`${RING}# A binomial\nlet g(u, v) = x^u - y^v\ndim(<g(1, $0`).atCursor("signatureHelp");
  expect(help).toMatchObject({
    activeParameter: 1,
    signatures: [{ label: "g(u, v)", documentation: { value: expect.stringContaining("A binomial") } }],
  });
});

it("shows functions and bound names as such", async () => {
  const file = open("let g(u) = [u for v in 1..2]");
  expect(await file.request("textDocument/documentSymbol")).toMatchObject([
    { name: "g", kind: 12, detail: "a function of u" },
  ]);
  const { data } = await file.request("textDocument/semanticTokens/full");
  const types = data.filter((_, i) => i % 5 === 3).map((type) => SEMANTIC_LEGEND.tokenTypes[type]);
  expect(types.join(" ")).toBe("keyword function parameter parameter keyword parameter keyword number number");
});

it.each([
  "[x^i for i in 1..10^9]",
  "[<x^i> for i in 1..10^9]",
  "let g(k) = if k < 0 then <x> else g(k + 1)\n[g(k) for k in 1..2]",
  "let g(k) = g(k + 1)\ng(1)",
])("goes on answering while %j is typed, and names the limit", async (source) => {
  const file = open(RING);
  const other = open(`${RING}$0<x^2, x*y>`);
  for (let typed = 1; typed <= source.length; typed++) {
    file.edit(undefined, RING + source.slice(0, typed));
    const position = { line: source.slice(0, typed).split("\n").length, character: 0 };
    await file.request("textDocument/hover", { position });
  }
  await expect.poll(other.hover, PATIENT).toContain("2 associated primes");
  await expect.poll(() => file.diagnostics()?.map(({ code }) => code), PATIENT).toContain("limit");
  file.close();
});

describe("habits", () => {
  async function fixes(source) {
    const file = open(source);
    return (await file.actions("quickfix")).map(({ title, edit }) => [title, file.edited(edit).replace(RING, "")]);
  }

  it("are fixed from the comment that is warned of", async () => {
    expect(await fixes(`${RING}(x^2 - y^2) /$0/ (x - y)`)).toEqual([
      ["Change to the exact division /", "(x^2 - y^2) / (x - y)"],
      ["Change to a # comment", "(x^2 - y^2) # (x - y)"],
    ]);
  });

  it("are fixed all at once", async () => {
    expect(await fixes(`${RING}d $0= vdim std <x, y>`)).toEqual([
      ["Change to let d = vectorSpaceDim(groebner(<x, y>))", "let d = vectorSpaceDim(groebner(<x, y>))"],
    ]);
  });

  it("make one offer for a script, which keeps its comments, what it cannot convert, and the text around it", async () => {
    const script = '-- my notes\r\nS = QQ[a,b]\r\nJ = ideal(a^2, $0a*b) -- fat\r\nunheardOf(J, "x")\r\nradical J';
    const file = open(`ring R = QQ[x, y]\r\n\r\n${script}\r\nassert dim(J) == 1`);
    await expect.poll(file.diagnostics, PATIENT).toMatchObject([{ message: expect.stringContaining("Macaulay2") }]);
    const [action, ...others] = await file.actions("quickfix");
    expect([action.title, ...others]).toEqual(["Convert from Macaulay2, keeping 1 statement as a comment"]);
    const converted = file.edited(action.edit);
    for (const kept of ["ring R = QQ[x, y]\r\n\r\n", "my notes", "fat", 'unheardOf(J, "x")', "radical(J)\r\nassert"])
      expect(converted).toContain(kept);
    const after = open(converted);
    await expect.poll(() => hints(after), PATIENT).toContain("✓");
    expect(after.diagnostics()).toEqual([]);
  });
});

describe("the panel's table", () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer({ initializationOptions: { panel: true } });
  }, 30_000);
  afterAll(() => server.stop());
  const subjectAt = (place) => server.connection.sendRequest("lasker/subject", place);
  const part = async ({ place, key }, name, index?) =>
    (
      await server.connection.sendRequest("lasker/part", {
        place,
        key,
        question: "decompose",
        part: name,
        index,
        budget: "requested",
      })
    ).value;

  it("has a lens, and its rows lead to their ideals", async () => {
    const file = server.open(`${TRIANGLE}let L = [C^k for k in 1..2]\nminimalPrimes(C)`);
    const lenses = (await file.request("textDocument/codeLens")).filter(({ command }) => command.title === "table");
    const [powers, primes] = await Promise.all(
      lenses.map(
        ({
          command: {
            arguments: [uri, position],
          },
        }) => subjectAt({ uri, position, isList: true }),
      ),
    );
    expect([await part(powers, "length"), await part(primes, "length")]).toEqual([2, 3]);
    expect((await part(powers, "row", 2)).row).toMatchObject({ label: "k = 2", primes: "4", embedded: "1" });
    expect((await part(primes, "row", 1)).row.label).toMatch(/^<x_\d, x_\d>$/);
    const square = await subjectAt({ ...powers.place, entry: 2 });
    expect(square).toMatchObject({ isTable: false, nameLatex: "L[2]" });
    expect((await part(square, "result")).components.map(({ embedded }) => embedded)).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });
});
