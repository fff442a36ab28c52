import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, systemOf } from "../../server/src/language/convert";
import { readScript } from "../../server/src/language/script";
import { lasker, runJson } from "../support/lasker";
import { check } from "../support/polynomials";

const lines = (...parts) => parts.map((line) => `${line}\n`).join("");

it.each([
  ["ring r = 0, (x,y), dp; ideal I = x2y-3/2y3,\n xy;", "ring r = QQ[x, y]", "ideal I = x2y-3/2y3, xy"],
  ["ring r; poly f = 2x^2 + xy^3 + z^2;", "ring r = GF(32003)[x, y, z]", "poly f = (2x)^2 + (xy)^3 + z^2"],
  [
    "ring r = (0,a), x(1..2), lp; minpoly = a2+1; ideal I = x(1)-a;",
    "ring r = QQ(a: a2+1)[x_1..x_2] order lex",
    "ideal I = x_1-a",
  ],
  [
    "ring r = (7,s,t), (x(1..2)(1..2), y), (dp(2), wp(1,2), ds, C);",
    "ring r = GF(7)(s, t)[x_(1,1)..x_(2,2), y] order block(grevlex(2), weights(1, 2), neggrevlex(1))",
  ],
  ["ring r = (integer,2,3), (x,y), M(1,1,0,-1);", "ring r = ZZ/8[x, y] order matrix([[1, 1], [0, -1]])"],
  [
    "ring r = integer, x, dp; // note\nqring q = std(x2); setring r;",
    "ring r = ZZ[x]",
    "# note",
    "ring q = r / (x2)",
    "use r",
  ],
  [
    "kk = ZZ/101\nR = kk[a..c, MonomialOrder => Lex]\nf = a +\n b; I = ideal {f, c}",
    "ring R = ZZ/101[a..c] order lex",
    "poly f = a + b",
    "ideal I = ideal(f, c)",
  ],
  [
    'R = QQ[x,y]/(x*y) -- note\nI = ideal"x2,xy3" + radical(ideal(y))',
    "# note",
    "ring R = QQ[x, y] / (x*y)",
    "ideal I = ideal(x2,xy3) + radical(ideal(y))",
  ],
  [
    "i1 : R = frac(QQ[t])[x_1..x_2]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : M = matrix{{t, x_1}}",
    "ring R = QQ(t)[x_1..x_2]",
    "matrix M = [[t, x_1]]",
  ],
  ["R = GF(9)[x,y,MonomialOrder=>Eliminate 1]", "ring R = GF(9)[x, y] order matrix([[1, 0], [1, 1], [0, -1]])"],
  ["x, y\r\n65521\r\nx+2*y-1,\r\nx^2-y\r\n", "ring R = GF(65521)[x, y]", "ideal I = <", "  x+2*y-1,", "  x^2-y", ">"],
])("converts %j", (source, ...expected) => {
  expect(convert(source)).toMatchObject({ text: lines(...expected), leftOut: [] });
});

it.each([
  [
    "what is not a declaration",
    'LIB "primdec.lib";\nring r;\nproc p(int n) { ideal J = x; }\nlist L = primdecGTZ(x);',
    [1, 3, 4],
  ],
  ["a function that means something else", "ring r;\nideal I = x;\nideal J = eliminate(I, x);", [3]],
  ["the ideals of a ring that it lacks", "ring r;\nring s = real, (x), dp;\nideal I = x;", [2, 3]],
  ["the uses of a changed ideal", "ring r;\nideal I = x;\nI = I, y;\nideal J = I;", [3, 4]],
  ["a name of another ring", "ring r;\nideal I = x;\nring s = 0, x, dp;\nideal J = I;", [4]],
  ["powers that would be read from the right", "R = QQ[x]\nf = x^2^3\ng = x^2", [2]],
  ["a sequence", "R = QQ[x,y]\nL = (x, y)\nI = ideal(x)^[2]", [2, 3]],
])("leaves out %s, and keeps it as a comment", (_, source, expected) => {
  const { text, leftOut } = convert(source);
  expect(leftOut.map(({ line }) => line)).toEqual(expected);
  for (const piece of leftOut) expect(text).toContain(`# Not converted: ${piece.text}`);
});

it("uses the ring of the text before it", () => {
  expect(convert("I = ideal(x, y)", undefined, "ring R = QQ[x, y]").text).toBe("ideal I = ideal(x, y)\n");
});

it("never fails on a jumble, and writes no statement with an error", () => {
  const words =
    'ring r R I x y a = := , ; ( ) [ ] { } " .. ^ / * - 0 2 7 dp lp wp QQ ZZ GF ideal poly qring setring use minpoly matrix => MonomialOrder // -- /* */ -* constructor'.split(
      " ",
    );
  const starts = ["", "ring r = (0,a),(x,y),dp;", "R = QQ[x,y]\n", "x,y\n7\n"];
  const jumble = fc.array(fc.constantFrom(...words, " ", " ", "\n", "\r", "ideal I = ", "ring s = 0,x,"), {
    maxLength: 14,
  });
  check(
    fc.property(
      fc.constantFrom(...starts),
      jumble,
      fc.constantFrom(undefined, "singular", "macaulay2", "msolve"),
      (start, parts, system) => {
        const { text, declarations } = convert(start + parts.join(""), system);
        const { statements } = readScript(text);
        expect(statements.flatMap(({ checked }) => checked.problems)).toEqual([]);
        expect(statements).toHaveLength(declarations);
      },
    ),
    1500,
  );
});

it.skipIf(spawnSync("Singular", ["--version"], { input: "" }).error)("reads polynomials as Singular does", () => {
  const word = fc.constantFrom("x", "2x", "xy", "x2y", "3/2", "3/2x", "2a", "a", "5", "(x+a)");
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("+", "-", "*"), word).map((it) => it.join("")),
    fc.constantFrom("^2 ", "/2a", "/a"),
  );
  const written = fc
    .sample(fc.tuple(word, fc.array(step, { maxLength: 4 })), { seed: 1905, numRuns: 150 })
    .map((it) => it.flat().join(""));
  const declaration = (f) => `ring r = (0,a),(x,y),dp; poly f = ${f};`;
  const accepted = written.filter((f) => convert(declaration(f)).leftOut.length === 0);
  const input = accepted.map((f) => `${declaration(f)} short = 0; "@" + string(f); kill r;\n`).join("");
  const theirs = spawnSync("Singular", ["-q", "--no-rc"], { input, encoding: "utf8" }).stdout.match(/^@.*/gm);
  const { results, diagnostics } = runJson(
    accepted.map((f, i) => `${convert(declaration(f)).text}assert f == ${theirs[i].slice(1) || "f"}\n`).join(""),
  );
  expect(diagnostics).toEqual([]);
  // Singular refuses a few, such as `x^2/2a`.
  expect(theirs.filter((line) => line.length > 1).length).toBeGreaterThan(100);
  expect(results).toHaveLength(accepted.length);
});

describe("lasker convert", () => {
  it("prints the text, and lists what it left out", () => {
    const source = "ring r = 0, x, dp;\nideal I = x2;\nradical(I);\n";
    expect(systemOf(source)).toBe("singular");
    expect(lasker(["convert", "-"], source)).toEqual({
      status: 0,
      stdout: lines("ring r = QQ[x]", "ideal I = x2", "# Not converted: radical(I)"),
      stderr: "<stdin>:3: left out: radical(I)\n",
    });
  });

  it("fails if it finds nothing", () => {
    expect(lasker(["convert", "--from", "msolve", "-"], "hello").status).toBe(1);
    expect(lasker(["convert", "--from", "maple", "-"]).status).toBe(2);
  });
});
