// What the panel asks of the server, over the real protocol.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver";
import { startServer } from "../support/language-client";
import { hopelessIdeal } from "../support/lasker";

const RING = "ring R = QQ[x, y]\n";
const at = (line, character) => ({ start: { line, character }, end: { line, character } });

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ initializationOptions: { panel: true, lasker: { budget: { unasked: 0 } } } });
}, 30_000);
afterAll(async () => expect(await server.stop()).toBe(0));

const subjectAt = (place) => server.connection.sendRequest("lasker/subject", place);

async function panelOn(source, question = "decompose") {
  const file = server.open(source);
  const subject = await subjectAt({ uri: file.uri, position: file.position });
  const { place, key } = subject;
  const reply = (part, more = {}, ...token) =>
    server.connection.sendRequest(
      "lasker/part",
      { place, key, question, part, budget: "requested", ...more },
      ...token,
    );
  async function part(name, more = {}) {
    const answer = await reply(name, more);
    expect(answer).toMatchObject({ kind: "done" });
    return answer.value;
  }
  return { file, subject, reply, part };
}

describe("lenses", () => {
  it("stand over every ideal, and each leads to its own", async () => {
    const file = server.open(`${RING}ideal I = <x^2>\nlet f = x\nlet J = I*<y>\nI + <y^3>`);
    const lenses = (await file.request("textDocument/codeLens")).filter(({ command }) => !/keep/.test(command.title));
    expect(lenses.map(({ range, command }) => `${range.start.line} ${command.command}`)).toEqual(
      [1, 3, 4].flatMap((line) => ["decompose", "radical", "more"].map((lens) => `${line} lasker.${lens}`)),
    );
    const targets = [0, 3, 6].map((i) => lenses[i].command.arguments);
    const subjects = await Promise.all(targets.map(([uri, position]) => subjectAt({ uri, position })));
    expect(subjects.map(({ source }) => source)).toEqual(["ideal I = <x^2>", "let J = I*<y>", "I + <y^3>"]);
  });
});

describe("a named matrix", () => {
  const MODULE = `${RING}matrix $0M = [[x^2, 0, 0], [0, x, y]]\n[[x]]`;

  it("has lenses, and only the questions that a module can answer", async () => {
    const { file, subject } = await panelOn(MODULE);
    const lenses = (await file.request("textDocument/codeLens")).filter(({ command }) => !/keep/.test(command.title));
    expect(lenses.map(({ command }) => command.command)).toEqual(["lasker.decompose", "lasker.resolution"]);
    expect(subject).toMatchObject({ isModule: true, questions: ["value", "decompose", "resolution"] });
  });

  it("is decomposed, drawn, verified and exported", async () => {
    const { part } = await panelOn(MODULE);
    expect((await part("result")).components).toMatchObject([
      { prime: { sources: ["x"] }, multiplicity: "2", embedded: false, submodule: { size: [2, 2] } },
      { prime: { sources: ["x", "y"] }, embedded: true },
    ]);
    expect(await part("containments")).toEqual([[0, 1]]);
    expect((await part("picture")).window).toHaveLength(2);
    expect((await part("steps")).at(-1)).toContain("submodule");
    expect(await part("verification")).toMatchObject({ valid: true, reliedOn: [] });
    expect(await part("exported", { format: "macaulay2" })).toMatch(/M = matrix.*Q = \{.*matrix.*P = \{ideal/s);
  });

  it("is the subject of a call that decomposes it", async () => {
    const { subject } = await panelOn(`${RING}matrix M = [[x], [y]]\n$0decompose(M)`);
    expect(subject).toMatchObject({ isModule: true, nameLatex: "M", written: { question: "decompose" } });
  });
});

it("has operators for the multiple components, in characteristic 0", async () => {
  const { part } = await panelOn(`${RING}ideal $0I = <(x - y^2)^2*y>`);
  expect((await part("result")).components.map(({ hasOperators }) => hasOperators)).toEqual([false, true]);
  expect(await part("operators", { index: 1 })).toEqual({
    count: 2,
    first: [
      { latex: "1", source: "1" },
      { latex: "\\partial_{x}", source: "∂x" },
    ],
  });
  const modular = await panelOn("ring R = GF(5)[x]\nideal $0I = <x^2>");
  expect((await modular.part("result")).components[0].hasOperators).toBe(false);
});

describe("the subject", () => {
  it.each([
    ["ideal I = (x$0^2, y)", { source: "ideal I = (x^2, y)", nameLatex: "I", isComputed: false }],
    ["ideal I = <x>\nideal I = <y>\ndim($0I)", { source: "ideal I = <y>" }],
    ["ideal I = <x>\nd$0im(I)", { source: "dim(I)", nameLatex: "I", written: { question: "value" } }],
    ["ideal I = <x>\nlet J = $0I", { nameLatex: "J" }],
    ["ideal I = <x>\nassert I == $0<y> + <x>", { source: "<y>", nameLatex: "\\mathfrak{a}" }],
    ["ideal I = <x>\nrad$0ical(I)", { source: "radical(I)", nameLatex: "\\mathfrak{a}", isComputed: true }],
    [
      "ideal I = <x>\n$0primaryDecomposition(I, strategy: gtz)",
      { written: { question: "decompose", strategy: "gtz" } },
    ],
    ["ideal I = <x>\nlet D = canonicalDecomposition(I)\n$0D", { nameLatex: "I", written: { question: "canonical" } }],
    ["let $0f = x", { questions: ["value"], value: { name: "f" } }],
    ["let f = x\nideal I = <$0f, diff(f, x)>", { source: "ideal I = <f, diff(f, x)>" }],
    ["let M = [[x, y], [y, x]]\nminors(2, $0M)", { source: "let M = [[x, y], [y, x]]" }],
    ["ideal I = <x>\nassert $0dim(I) == 1", { source: "dim(I)" }],
    ["let $0square(f) = f^2", { reason: expect.any(String) }],
    ["let $0n = 5", { reason: "There is no value here." }],
    ["let $0n = 2^5", { value: { name: "n" } }],
    ["ring $0S = QQ[z]", { reason: "There is no value here." }],
    ["ideal $0I = (x, w)", { reason: expect.stringContaining("has an error") }],
  ])("of %j", async (source, expected) => expect((await panelOn(RING + source)).subject).toMatchObject(expected));

  it("keeps its key through other edits, and is found by its name when it has moved", async () => {
    const { file, subject } = await panelOn(`${RING}ideal $0I = <x^2>`);
    file.edit(at(1, 0), "ideal J = <y>\n");
    expect(await subjectAt(subject.place)).toMatchObject({ key: subject.key, place: { position: { line: 2 } } });
  });

  it("gets no answer under its old key once something that it depends on has changed", async () => {
    const { file, subject, part, reply } = await panelOn(`${RING}let f = x^2\nideal $0I = <f>`);
    await part("result");
    file.edit(at(1, 11), "*y");
    expect((await subjectAt(subject.place)).key).not.toBe(subject.key);
    expect(await reply("result")).toEqual({ kind: "cancelled", message: "The ideal has changed." });
  });
});

describe("the value", () => {
  const showing = (source) => panelOn(`${RING}ideal I = <x^2, x*y>\n$0${source}`, "value");

  it.each([
    ["groebner(<x^2 - y, 2x*y - 1>)", { kind: "basis", leads: ["y^{2}", "x y", "x^{2}"] }],
    ["radical(I)", { kind: "ideal", ideal: { generators: ["x"], sources: ["x"], dimension: 1 } }],
    [
      "jacobian(I)",
      {
        matrix: {
          sources: [
            ["2*x", "0"],
            ["y", "x"],
          ],
          size: [2, 2],
        },
      },
    ],
    [
      "factor(2x^3 - 2x^2*y)",
      { unit: { source: "2" }, factors: [{ multiplicity: 2 }, { source: "x - y", isSum: true }] },
    ],
    ["hilbertSeries(I)", { latex: "\\dfrac{1 + t - t^{2}}{1 - t}" }],
    ["betti(I)", { table: { totals: [1, 2, 1] } }],
    ["let q = -6/4", { latex: "-\\tfrac{3}{2}", source: "-3/2" }],
    ["vectorSpaceDim(I)", { latex: "\\infty" }],
    ["assert x in I", { kind: "boolean", value: false }],
    ["solve(<2x - 1, y^2 + 1>)", { points: [{ real: false }, { coordinates: [{ text: "1/2" }, {}] }] }],
    ["absolutePrimes(<x^2 + y^2>)", { primes: [{ prime: { sources: ["x^2 + y^2"] }, split: { noun: "2 lines" } }] }],
    ["map(R, R, [y, x^2])", { images: [{ source: "y" }, { latex: "x^{2}" }] }],
  ])("of %s is typeset, and can be exported", async (source, expected) => {
    const { subject, part } = await showing(source);
    expect(subject.written).toEqual({ question: "value" });
    expect((await part("result")).value).toMatchObject(expected);
    expect(await part("exported", { format: "latex" })).toContain("\\[");
  });

  it("of a long list comes a page at a time", async () => {
    const { part } = await showing("standardMonomials(<x^500, y>)");
    expect(await part("result")).toMatchObject({ kind: "list", length: 500, isPlain: true });
    expect(await part("entries", { index: 498, count: 100 })).toMatchObject([{ source: "x^498" }, { source: "x^499" }]);
  });

  it("in a quotient ring is reduced, also on a later page", async () => {
    const { part } = await panelOn("ring Q = QQ[x]/<x^2 - 2>\nlet $0L = [x^k for k in 1..3]", "value");
    expect(await part("entries", { index: 2, count: 1 })).toMatchObject([{ source: "2*x" }]);
  });

  it("of a declared ideal has its generators as they are written", async () => {
    const { subject, part } = await panelOn(`${RING}ideal $0I = (y, x^2, (x + 1)*y)`);
    expect(subject.questions).not.toContain("value");
    expect((await part("generators")).sources).toEqual(["y", "x^2", "x*y + y"]);
  });
});

describe("inserting", () => {
  const snippet = { kind: "ideal", source: "<x>" };

  it("declares a piece, or the whole value, below its statement and under a new name", async () => {
    const { part } = await panelOn(`${RING}ideal J = <x^2, y>\n$0radical(J) # note\nJ`, "value");
    const edit = { range: at(2, 17), newText: "\nideal K = <x>" };
    expect(await part("insertion", { snippet })).toMatchObject({ name: "K", version: 1, edit });
    expect((await part("insertion")).edit.newText).toMatch(/^\nideal K = <(x, y|y, x)>$/);
  });

  it.each(["ideal I = <x^2>\nring S = QQ[x, y, z]\n$0radical(I)", "ideal I = <x^2>\nlet x = y\n$0radical(I)"])(
    "is refused where the text would mean something else: %j",
    async (source) => {
      const { reply } = await panelOn(RING + source, "value");
      expect(await reply("insertion", { snippet })).toMatchObject({ kind: "refused" });
    },
  );
});

describe("a decomposition", () => {
  it("has each component's invariants, and only the covering relations", async () => {
    const { part } = await panelOn("ring R = QQ[x, y, z]\nideal $0I = <x> & <x^2, y> & <x^3, y^2, z>");
    expect((await part("result")).components).toMatchObject([
      { primary: { generators: ["x"], dimension: 2, degree: "1" }, multiplicity: "1", embedded: false },
      { prime: { generators: ["x", "y"] }, primary: { dimension: 1 }, multiplicity: "2", embedded: true },
      { prime: { generators: ["x", "y", "z"] }, multiplicity: "6", embedded: true },
    ]);
    expect(await part("nilpotencyIndices")).toEqual([1, 2, 4]);
    expect(await part("containments")).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect(await part("verification")).toMatchObject({ valid: true });
    expect((await part("steps")).join()).toContain("monomial");
  });

  it("tells a multiplicity from a degree, and solves", async () => {
    const { part } = await panelOn(`${RING}ideal $0I = ((x^2 - 2)^3, 2y - 1)`);
    expect((await part("result")).components).toMatchObject([{ primary: { degree: "6" }, multiplicity: "3" }]);
    expect(await part("solutions")).toMatchObject(
      ["-1.41421356237310", "1.41421356237310"].map((latex) => ({
        coordinates: [
          { latex, exact: false },
          { latex: "\\tfrac{1}{2}", exact: true },
        ],
        multiplicity: 3,
      })),
    );
  });

  it("is drawn in the order of its components", async () => {
    const { part } = await panelOn(`${RING}ideal $0I = <y> & <(x - 3)^2, y^2>`);
    expect((await part("picture")).pieces).toMatchObject([
      { embedded: false, curves: [expect.anything()] },
      { embedded: true, points: [[3, 0]] },
    ]);
  });

  it("is traced anew in any window", async () => {
    const { part } = await panelOn(`${RING}ideal $0I = <y^2 - x^3 + x^2> & <x - 9, y>`);
    const window = [
      [3.5, 4.25],
      [6.5, 7.5],
    ];
    const { pieces, complete, ...picture } = await part("picture", { window });
    expect([picture.window, complete]).toEqual([window, true]);
    // The curve's isolated point lies outside, like the other component.
    expect(pieces.map(({ points, curves }) => [points.length, curves.length])).toEqual([
      [0, 1],
      [0, 0],
    ]);
    const [line] = pieces[0].curves;
    for (const [x, y] of line) expect(y).toBeCloseTo(Math.sqrt(x ** 3 - x ** 2), 3);
    expect([line[0][1], line.at(-1)[1]].sort()).toEqual(window[1]);
  });

  it("is copied with its ring and its ideal", async () => {
    const { part } = await panelOn(`${RING}ideal $0Q = <x^2>`);
    expect(await part("exported", { format: "singular" })).toMatch(
      /^ring R = 0, \(x, y\).*\nideal Q = ideal\(x\^2\);\n.*\nlist Q0 = list\(ideal\(x\^2\)\);\nlist P = list\(ideal\(x\)\);\n$/,
    );
  });
});

describe("the staircase", () => {
  it.each([
    ["QQ[x, y]", "x^2, x*y, y^3", { count: "4", shape: { heights: [[3], [1], [0], [0]], isToScale: true } }],
    ["QQ[x, y] order lex", "x - y^2", { generators: ["x"], shape: { heights: [[3], [0], [0]] } }],
    [
      "GF(2)[x, y]",
      "x^900, y^70",
      {
        count: "63000",
        shape: {
          ticks: [
            [0, 900, 901],
            [0, 70, 71],
          ],
          isToScale: false,
        },
      },
    ],
    [
      "QQ[x, y, z]",
      "x*y, x*z, y*z",
      {
        shape: {
          heights: [
            [3, 1, 1],
            [1, 0, 0],
            [1, 0, 0],
          ],
        },
      },
    ],
  ])("over %s of %s", async (ring, generators, expected) => {
    const { part } = await panelOn(`ring R = ${ring}\nideal $0I = <${generators}>`);
    expect(await part("staircase")).toMatchObject(expected);
  });
});

describe("the other questions", () => {
  it.each([
    ["radical", "x^2*y", { ideal: { generators: ["x y"] }, isUnchanged: false }],
    ["hull", "x^2*y", { isUnchanged: true }],
    ["hull", "x^2, x*y", { ideal: { generators: ["x"] }, isUnchanged: false }],
    ["canonical", "x^2, x*y", { components: [{}, { primary: { generators: ["x^{2}", "x y", "y^{2}"] } }] }],
    ["irreducible", "x^2, x*y, y^2", { components: [{ multiplicity: "2" }, { multiplicity: "2" }] }],
    ["gorenstein", "x^2 - 1, y", { ideals: [{ degree: "2" }] }],
  ])("%s of <%s>", async (question, generators, expected) => {
    const { part } = await panelOn(`${RING}ideal $0I = <${generators}>`, question);
    expect(await part("result")).toMatchObject(expected);
    expect(await part("exported", { format: "ideal" })).toContain("ring R = QQ[x, y]");
  });

  it("include the resolution, with its Betti table and its maps", async () => {
    const { part } = await panelOn(`${RING}ideal $0I = <x^2, y^3>`, "resolution");
    expect((await part("result")).resolution).toMatchObject({
      modules: ["@", "@(-2) \\oplus @(-3)", "@(-5)"],
      betti: { totals: [1, 2, 1] },
      regularity: 3,
    });
    expect((await part("map", { index: 1 })).rows).toEqual([["x^{2}", "y^{3}"]]);
  });

  it("show the first maps of a resolution that never ends, over the ring by its name", async () => {
    const { subject, part } = await panelOn("ring A = QQ[x, y]/<x*y>\nideal $0I = <x>", "resolution");
    expect(subject.ringNameLatex).toBe("A");
    expect((await part("result")).resolution).toMatchObject({ ranks: [1, 1, 1, 1, 1], isCut: true });
    expect((await part("map", { index: 2 })).rows).toEqual([["y"]]);
  });

  it.each([
    ["<x>", ["gorenstein"]],
    ["<x, y>", []],
    ["<1>", []],
  ])("are not offered for %s if they can only refuse", async (ideal, refused) => {
    const { subject, part } = await panelOn(`${RING}ideal $0I = ${ideal}`);
    expect(await part("refusals")).toEqual(refused);
    for (const question of subject.questions.filter((question) => question !== "compare")) {
      const { kind } = await (await panelOn(`${RING}ideal $0I = ${ideal}`, question)).reply("result");
      expect(kind).toBe(refused.includes(question) ? "refused" : "done");
    }
  });

  it("name the hypothesis that fails", async () => {
    const { reply } = await panelOn(`${RING}ideal $0I = <x>`, "gorenstein");
    expect(await reply("result")).toMatchObject({ kind: "refused", message: expect.stringContaining("dimension 1") });
  });
});

describe("comparing algorithms", () => {
  it("runs every strategy of the table, and they agree although embedded components may not", async () => {
    const { part, reply } = await panelOn(`${RING}ideal $0I = ((x + y)^2*y, (x + y)*y^3)`, "compare");
    const contests = await part("contests");
    expect(contests.map(({ builtin }) => builtin)).toEqual(expect.arrayContaining(["decompose", "radical"]));
    expect(contests.map(({ builtin }) => builtin)).not.toContain("primaryDecomposition");
    const refused = [];
    for (const { builtin, strategies, titles } of contests) {
      expect(strategies.filter((strategy) => titles[strategy] === strategy)).toEqual([]);
      const { essence } = await part("trial", { builtin });
      for (const strategy of strategies) {
        const trial = await reply("trial", { builtin, strategy });
        if (trial.kind === "refused") refused.push(strategy);
        else expect(trial.value).toEqual({ essence, seconds: expect.any(Number) });
      }
    }
    expect(refused).toEqual(expect.arrayContaining(["zpd", "zpdf"]));
    expect(refused).not.toContain("gtz");
  });

  it("tells apart results that differ only in an isolated component", async () => {
    const essence = async (ideal) => (await (await panelOn(`${RING}$0${ideal}`)).part("trial")).essence;
    expect(await essence("<x^2, y>")).not.toBe(await essence("<x, y^2>"));
    expect(await essence("<x^2, x*y>")).toBe(await essence("<x^3, x*y>"));
  });
});

describe("long work", () => {
  it("pauses unasked, can be cancelled when asked, and holds up nothing else", async () => {
    const { file, reply } = await panelOn(hopelessIdeal("$0I"));
    expect(await reply("result", { budget: "unasked" })).toMatchObject({ kind: "paused" });
    const source = new CancellationTokenSource();
    const answer = reply("result", {}, source.token).catch((error) => error);
    expect(await (await panelOn(`${RING}$0<x^5, y>`)).part("nilpotencyIndices")).toEqual([5]);
    source.cancel();
    expect(await answer).toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    file.close();
  });
});

describe("in a client without a panel", () => {
  it("a lens answers with a message", async () => {
    const messages = [];
    const choices = ["Equidimensional hull", "Compare algorithms", undefined];
    const plain = await startServer({}, (connection) => {
      connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
      connection.onRequest("window/showMessageRequest", ({ actions }) => {
        const choice = choices.shift();
        return actions.find(({ title }) => title === choice) ?? null;
      });
    });
    const lenses = await plain.open(`${RING}ideal I = (x^2, x*y)`).request("textDocument/codeLens");
    const [decompose, radical, more] = lenses.map(({ command }) => command);
    for (const command of [decompose, radical, more, more, more, { ...more, arguments: [7] }]) {
      await plain.connection.sendRequest("workspace/executeCommand", command);
    }
    expect(messages).toEqual([
      expect.stringMatching(/^Primary decomposition: ideal I = \(x\^2, x\*y\)\n.*<x>.*\n& .*embedded/),
      "Radical: ideal I = (x^2, x*y)\n<x>",
      "Equidimensional hull: ideal I = (x^2, x*y)\n<x>",
      expect.stringMatching(/decompose, gtz \(Gianni–Trager–Zacharias\): [\d.]+ s, agrees with default/),
      expect.stringContaining("takes a URI"),
    ]);
    expect(await plain.stop()).toBe(0);
  });
});
