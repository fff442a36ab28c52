import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, systemOf } from "../../../server/src/language/convert";
import { DIALECTS } from "../../../server/src/language/convert/dialects";
import { ifPossible } from "../../../server/src/language/convert/left-out";
import { parserFor } from "../../../server/src/language/convert/syntax/parser";
import { SYSTEMS } from "../../../server/src/language/dictionary";
import { readScript } from "../../../server/src/language/script";
import { lasker, runJson } from "../../support/lasker";
import { check } from "../../support/polynomials";
import { MACAULAY2, SINGULAR, scriptsIn } from "./generated";

const lines = (...parts) => parts.map((line) => `${line}\n`).join("");

it.each([
  ["ring r = 0, (x,y), dp; ideal I = x2y-3/2y3,\n xy;", "ring r = QQ[x, y]", "ideal I = <x^2*y - 3/2*y^3, x*y>"],
  ["ring r; poly f = 2x^2 + xy^3 + z^2;", "ring r = GF(32003)[x, y, z]", "poly f = (2*x)^2 + (x*y)^3 + z^2"],
  [
    "ring r = (0,a), x(1..2), lp; minpoly = a2+1; ideal I = x(1)-a;",
    "ring r = QQ(a: a^2 + 1)[x_1..x_2] order lex",
    "ideal I = <x_1 - a>",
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
    "ring q = r / groebner(<x^2>)",
    "use r",
  ],
  [
    "kk = ZZ/101\nR = kk[a..c, MonomialOrder => Lex]\nf = a +\n b; I = ideal {f, c}",
    "ring R = GF(101)[a..c] order lex",
    "poly f = a + b",
    "ideal I = <f, c>",
  ],
  [
    'R = QQ[x,y]/(x*y) -- note\nI = ideal"x2,xy3" + radical(ideal(y))',
    "# note",
    "ring R = QQ[x, y] / <x*y>",
    "ideal I = <x^2, x*y^3> + radical(<y>)",
  ],
  [
    "i1 : R = frac(QQ[t])[x_1..x_2]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : M = matrix{{t, x_1}}",
    "ring R = QQ(t)[x_1..x_2]",
    "matrix M = [[t, x_1]]",
  ],
  ["R = GF(9)[x,y,MonomialOrder=>Eliminate 1]", "ring R = GF(9)[x, y] order matrix([[1, 0], [1, 1], [0, -1]])"],
  ["x, y\r\n65521\r\nx+2*y-1,\r\nx^2-y\r\n", "ring R = GF(65521)[x, y]", "ideal I = <", "  x+2*y-1,", "  x^2-y", ">"],
  [
    "n = 4\nR = QQ[x_1..x_n]\ne = i -> x_i*x_(i%n+1)\nI = ideal apply(1..n, e)\n(decompose I) / dim",
    "let n = 4",
    "ring R = QQ[x_1..x_n]",
    "let e(i) = x_i*x_(i % n + 1)",
    "ideal I = <e(i) for i in 1..n>",
    "[dim(P) for P in minimalPrimes(I)]",
  ],
  [
    "int n = 3; ring r = 0, x(1..n), dp; poly f = x(1);\nfor (int i = 2; i <= n; i++) { f = f + x(i)^i; }",
    "let n = 3",
    "ring r = QQ[x_1..x_n]",
    "poly f = x_1",
    "poly f = f + sum(x_i^i for i in 2..n)",
  ],
])("converts %j", (source, ...expected) => {
  expect(convert(source)).toMatchObject({ text: lines(...expected), leftOut: [] });
});

it.each([
  ["the ideals of a ring that it lacks", "ring r;\nring s = real, (x), dp;\nideal I = x;", [2, 3]],
  ["the uses of a changed ideal", "ring r;\nideal I = x;\nI = slocus(I);\nideal J = I;", [3, 4]],
  ["a name of another ring", "ring r;\nideal I = x;\nring s = 0, x, dp;\nideal J = I;", [4]],
  ["a Frobenius power", "R = QQ[x,y]\nL = (x, y)\nI = (ideal L)^[2]", [3]],
  ["a loop without an end", "R = QQ[x]\nn = 0\nwhile true do n = n + 1\nf = x^n\ng = x", [3, 4]],
  ["a function without an end", "f = n -> f(n + 1)\nR = QQ[x]\ng = x^(f 1)", [3]],
])("leaves out %s, and keeps it as a comment", (_, source, expected) => {
  const { text, leftOut } = convert(source);
  expect(leftOut.map(({ line }) => line)).toEqual(expected);
  for (const piece of leftOut) expect(text).toContain(`# Not converted: ${piece.text}`);
});

it("keeps the decomposition that a skipped statement asks for, unless its ideal is that statement's own", () => {
  const asked = (statement) => convert(`R = QQ[x]\nI = ideal x\n${statement}`).text.match(/^minimalPrimes.*/gm);
  expect(asked("P = first decompose I")).toEqual(["minimalPrimes(I)"]);
  expect(asked("for I in unknown list first decompose I")).toBeNull();
  expect(asked("(I = unknown I; decompose I)")).toBeNull();
});

const decompositionsIn = (...input: Parameters<typeof convert>) =>
  convert(...input).text.match(/^(?:minimalPrimes|components).*/gm) ?? [];

it("goes past what it cannot follow in a loop or function, for the ideals that are still known", () => {
  const asked = (body) => decompositionsIn(`R = QQ[x]\nI = ideal x\nf = k -> (${body})\nfor k from 2 to 3 do f k`);
  expect(asked("t := cpuTime(); J := I^k; decompose J; t")).toEqual(["minimalPrimes(I^2)", "minimalPrimes(I^3)"]);
  expect(asked("J := I^k; J = unknown J; decompose J")).toEqual([]);
  expect(asked("decompose I; I = unknown I;")).toEqual(["minimalPrimes(oldI)"]);
  // The second round may find I as it was.
  expect(asked("decompose I; if unknown k then return; I = I^2;")).toEqual(["minimalPrimes(oldI)"]);
});

it("asks for the decomposition that a procedure keeps to itself", () => {
  const procedure = "proc work(int k) { ring r = 0,(x,y),dp; ideal I = x^k, y; list L = minAssGTZ(I); }";
  expect(decompositionsIn(`${procedure}\nwork(2);`)).toEqual(["minimalPrimes(<x^2, y>)"]);
  expect(decompositionsIn(`${procedure}\nwork(3)\nquit;`)).toEqual(["minimalPrimes(<x^3, y>)"]);
  expect(decompositionsIn(`ring s = 0,z,dp;\n${procedure}`)).toEqual([]);
});

it("reads a session that is kept after the end, with a `load` of the script itself", () => {
  const source = 'R = QQ[x]\nf = k -> ideal x^k\nend\nrestart\nload "work/a.m2"\ndecompose f 2';
  expect(decompositionsIn(source, "macaulay2", "", "/home/work/a.m2")).toEqual(["minimalPrimes(f(2))"]);
  expect(decompositionsIn(source, "macaulay2", "", "/home/homework/a.m2")).toEqual([]);
});

it("gives a list for each thing that a loop prints", () => {
  const { text, leftOut } = convert(
    "R.<x> = QQ[]\nI = R.ideal(x)\nfor P in I.associated_primes():\n  print(P.gens(), P.dimension(), P.other())",
  );
  expect(text).toContain("[P for P in associatedPrimes(I)]\n[dim(P) for P in associatedPrimes(I)]\n");
  expect(leftOut).toHaveLength(1);
});

it("says which line may have changed a name", () => {
  const { leftOut } = convert("R = QQ[x]\nI = ideal x\nI = I + ideal random(2, R)\nradical I");
  expect(leftOut.map(({ reason }) => reason)).toEqual([
    "`random` has no conversion.",
    "`I` may have been changed in line 3, which was left out.",
  ]);
});

it.each(Object.entries({ macaulay2: MACAULAY2, singular: SINGULAR }))(
  "scans plain sums as the grammar of %s reads them",
  (system, language) => {
    const { syntax } = DIALECTS[system];
    const statements = scriptsIn(language, 12, 7).flatMap((it) =>
      it.statements.flatMap(({ text }) => syntax.pieces(text)),
    );
    const sums = [
      "I = ideal(-3*x^2*y + 2/3*x*y - 7*y^10*x, -x^3*y^2/5 + x*y*y*y, 12)",
      "f = -x^2*y^3 + 21*x^4*y - y^12 + x*y/2",
      "f = -(2*x + 1)^2*y/(3) + ((x - y)*x)^n - (-x)*y^2",
    ];
    const read = (text, scan) => ifPossible(() => parserFor(syntax).parse(text, scan));
    for (const text of [...sums, ...statements.map(({ text }) => text)])
      expect(read(text, true), text).toEqual(read(text, false));
  },
);

it.each([
  ["macaulay2", "R = QQ[x,y]\nI = ideal(", ")"],
  ["singular", "ring R = 0,(x,y),dp;\nideal I = ", ";"],
  ["sage", "R.<x,y> = QQ[]\nI = R.ideal([", "])"],
  ["oscar", "R, (x, y) = QQ[:x, :y]\nI = ideal(R, [", "])"],
  ["magma", "R<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<R | ", ">;"],
])("reads more polynomials for %s than Ohm is ever given", (system, start, end) => {
  const polynomials = Array.from({ length: 4000 }, (_, k) => `${k + 2}*x^${k + 2}*y - y^2 + 1`);
  const { text, leftOut } = convert(start + polynomials.join(",\n") + end, system);
  expect(leftOut).toEqual([]);
  expect(text).toContain(`ideal I = <\n  ${polynomials.join(",\n  ")}\n>`);
});

it("uses the ring of the text before it", () => {
  expect(convert("I = ideal(x, y)", undefined, "ring R = QQ[x, y]").text).toBe("ideal I = <x, y>\n");
});

it("never fails on a jumble, and writes no statement with an error", () => {
  const words =
    'ring r R I x y a = := , ; ( ) [ ] { } " .. ^ / * - 0 2 7 dp lp wp QQ ZZ GF ideal poly qring setring use minpoly matrix => MonomialOrder // -- /* */ -* constructor for in do list if then else end def : | < > . _ # -> function proc apply ideal< PolynomialRing'.split(
      " ",
    );
  const starts = [
    "",
    "ring r = (0,a),(x,y),dp;",
    "R = QQ[x,y]\n",
    "x,y\n7\n",
    "R.<x,y> = QQ[]\n",
    "R, (x, y) = QQ[:x, :y]\n",
  ];
  const jumble = fc.array(fc.constantFrom(...words, " ", " ", "\n", "\r", "ideal I = ", "ring s = 0,x,"), {
    maxLength: 14,
  });
  check(
    fc.property(
      fc.constantFrom(...starts),
      jumble,
      fc.constantFrom(undefined, ...SYSTEMS, "msolve"),
      (start, parts, system) => {
        const { text, declarations } = convert(start + parts.join(""), system);
        expect(text).not.toContain("which is a bug");
        const { statements } = readScript(text);
        expect(statements.flatMap(({ checked }) => checked.problems)).toEqual([]);
        expect(statements).toHaveLength(declarations);
      },
    ),
    600,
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
    const source = "ring r = 0, x, dp;\nideal I = x2;\nradical(I);\nslocus(I);\n";
    expect(systemOf(source)).toBe("singular");
    expect(lasker(["convert", "-"], source)).toEqual({
      status: 0,
      stdout: lines(
        "ring r = QQ[x]",
        "ideal I = <x^2>",
        "radical(I)",
        "# Not converted: slocus(I)",
        "#   `slocus` has no conversion.",
      ),
      stderr: "<stdin>:4: left out: slocus(I) (`slocus` has no conversion.)\n",
    });
  });

  it("fails if it finds nothing", () => {
    expect(lasker(["convert", "--from", "msolve", "-"], "hello").status).toBe(1);
    expect(lasker(["convert", "--from", "maple", "-"]).status).toBe(2);
  });
});
