import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isFunctionName } from "../../server/src/language/builtins/catalog";
import { allCounterparts } from "../../server/src/language/dictionary";
import { applyEdits } from "../../server/src/language/editing/edits";
import { Habits } from "../../server/src/language/habits";
import { readScript } from "../../server/src/language/script";
import { lasker, root } from "../support/lasker";

const PRELUDE = `ring R = QQ[x, y, z]
let n = 4
let f = x^2 + y
ideal I = (x^2, x*y)
let L = [x, y]
matrix M = [[x, y], [y, z]]

`;
const LETTERS = "ring A = QQ[a..z]; let F = a*b; ideal J = (F); ";

/** With the text that each fix gives. */
function problemsIn(source, prelude = PRELUDE) {
  const text = prelude + source;
  const script = readScript(text);
  const habits = new Habits(script, text, "Convert it.");
  return script.statements.flatMap((statement) =>
    habits.problemsOf(statement).map((problem) => {
      const replacing = (problem.fixes ?? []).map(({ replacement }) => ({ ...problem, text: replacement }));
      const fixed = (problem.cure ? [problem.cure.edit] : replacing).map(({ start, end, text: written }) =>
        applyEdits(text, [{ start: statement.start + start, end: statement.start + end, text: written }]).slice(
          prelude.length,
        ),
      );
      return { ...problem, fixed };
    }),
  );
}

describe("what is misread in silence", () => {
  it.each([
    ["f(2)", "substitute(f, x = 2)", "substitute(f, y = 2)", "f*(2)"],
    ["f(1, 2, 3)", "substitute(f, x = 1, y = 2, z = 3)", "f*(1, 2, 3)"],
    ["1 + f(y, x)", "1 + substitute(f, x = y, y = x)", "1 + f*(y, x)"],
    ["f(x, y)", "f", "f*(x, y)"],
    ["f(y = n)", "substitute(f, y = n)", "f*(y = n)"],
    ["let g = z^2; g(-z)", "let g = z^2; substitute(g, z = -z)", "let g = z^2; g*(-z)"],
    ["[g(0, 0, 1) for g in L]", "[substitute(g, x = 0, y = 0, z = 1) for g in L]", "[g*(0, 0, 1) for g in L]"],
    ["L(1)", "L[1]", "L*(1)"],
    ["(x^2 - y^2) // (x - y)", "(x^2 - y^2) / (x - y)", "(x^2 - y^2) # (x - y)"],
    ["let q = x*f // f", "let q = x*f / f", "let q = x*f # f"],
    ["let q = x^2*y // x^2", "let q = x^2*y / x^2", "let q = x^2*y # x^2"],
    ["let q = det(M) // f", "let q = det(M) / f", "let q = det(M) # f"],
    ["let q = 1//2*x", "let q = 1/2*x", "let q = 1#2*x"],
    ["let k = n // 2", "let k = n / 2", "let k = n # 2"],
    ["let q(g, h) = g // h", "let q(g, h) = g / h", "let q(g, h) = g # h"],
    ["x^2 -- y", "x^2 # y", "x^2 + y"],
    ["let g = x\n--- y", "let g = x\n#- y", "let g = x\n- y"],
    ["L#0", "L[1]", "L # 0"],
    [`${LETTERS}deg(F)`, `${LETTERS}degree(F)`, `${LETTERS}d*e*g*(F)`],
    [`${LETTERS}dim J`, `${LETTERS}dim(J)`, `${LETTERS}d*i*m*J`],
  ])("%j is warned of, and each fix ends the warning", (source, ...fixed) => {
    expect(problemsIn(source)).toMatchObject([{ severity: "warning", code: "ambiguous", fixed }]);
    for (const text of fixed) expect(problemsIn(text)).toEqual([]);
  });

  it.each([
    "x(y + 1)",
    "x(2) + x(x, y)",
    "f(x + 1)",
    "f(y - 1)(x + 1)",
    "n(n - 1) + n(2)",
    "f*(2) + f (2)",
    "f(I)",
    "I(x, y)",
    "let g = x*y*z; g(x, y)",
    "ring Z = ZZ[t, u]; let g = t*u*t; g(2, t, u)",
    "let g(f) = f(2)",
    "let degree = x; degree(I)",
    "x + y // the sum",
    "// x + y",
    "x + y // x + y",
    "x + y // x",
    "(x + y)^2 // x^2 + 2*x*y + y^2",
    "let g = x^2 - y^2 // (x - y)*(x + y)",
    "let g = (x^2 - y^2) // (x - y)(x + y)",
    "let g = (x + y) // (1)",
    "let g = (x + y) // (a)",
    "let g = (x + y) // (see above)",
    "let g = x^2*y // 3",
    "let g = x^2*y // z",
    "let g = x*y // g",
    "let k = 5 // 3",
    "n // 4",
    "gcd(f, x) // f",
    "let d = dim(I) // 2",
    "ideal J = (x^2) // (x + y)",
    "ideal J = (x^2, // f\n y)",
    "radical(I) // <x>",
    "ring S = QQ[t] // t",
    `${LETTERS}F // the`,
    `${LETTERS}F // the sum`,
    `${LETTERS}F // (the sum)`,
    `${LETTERS}gb(a + b)`,
    "x--y + x - -y + x --3",
    "let g = --x",
    "x # a -- b",
    "L #0",
    "x#1",
    "let K = L#first try",
    "x**2",
  ])("%j is left alone", (source) => {
    expect(problemsIn(source).filter(({ message }) => !/calls the function/.test(message))).toEqual([]);
  });

  it("is found in none of the examples", () => {
    const files = readdirSync(join(root, "examples"), { recursive: true }).filter((file) =>
      `${file}`.endsWith(".ideal"),
    );
    expect(files.length).toBeGreaterThan(10);
    for (const file of files)
      expect(problemsIn(readFileSync(join(root, "examples", `${file}`), "utf8"), "")).toEqual([]);
  });
});

describe("an error from a habit", () => {
  it.each([
    ["S = QQ[x, y]", "ring S = QQ[x, y]"],
    ["S = R/I", "ring S = R/I"],
    ["S = QQ[x, y, MonomialOrder => Lex]", "ring S = QQ[x, y] order lex"],
    ["ring r = 0,(x,y),dp;", "ring r = QQ[x, y];"],
    ["S.<a,b> = QQ[]", "ring S = QQ[a, b]"],
    ["P<a,b> := PolynomialRing(Rationals(), 2);", "ring P = QQ[a, b] order lex;"],
    ['S, (a, b) = polynomial_ring(GF(7), ["a", "b"])', "ring S = GF(7)[a, b]"],
    ["setring R;", "use R;"],
    ["J = ideal(x, y) # two", "ideal J = ideal(x, y) # two"],
    ["J := ideal<R | x, y>;", "let J = <x, y>;"],
    ["int k = 5;", "let k = 5;"],
    ["intvec w = 1,2;", "let w = [1,2];"],
    ["g = i -> x^i", "let g(i) = x^i"],
    ["I.radical().dimension()", "dim(radical(I))"],
    ["R.ideal([x^2, y])", "<x^2, y>"],
    ["f.subs(x=1, y=2)", "substitute(f, x=1, y=2)"],
    ["sub(f, {x => 1, y => 2})", "substitute(f, x = 1, y = 2)"],
    ["subst(f, x, 1)", "substitute(f, x = 1)"],
    ["-- a comment", "# a comment"],
    ["dim(I)\n-- it's one; or (two\n", "dim(I)\n# it's one; or (two\n"],
    ["/* one\n * two */", "# one\n# two"],
    ["ideal(x*f // x)", "ideal(x*f / x)"],
    ["let k = #L", "let k = count(L)"],
    ['LIB "primdec.lib";', '# LIB "primdec.lib";'],
    ["det matrix{{x, y}, {y, x}}", "det([[x, y], [y, x]])"],
    ["matrix N[2][2] = x,y,y,z;", "matrix N = [[x, y], [y, z]];"],
    ["vdim(std(I))", "vectorSpaceDim(groebner(I))"],
    ["gens gb I", "generators(groebner(I))"],
    ["gens R", "variables(R)"],
    ["ass I", "associatedPrimes(I)"],
    ["primdecGTZ(I)", "decompose(I)"],
    ["primdec(I)", "decompose(I)"],
    ["LT(f)", "leadingTerm(f)"],
    ["lead(f)", "leadingTerm(f)"],
    ["lead(I)", "leadingIdeal(I)"],
    ["dim I^2 + 1", "dim(I^2) + 1"],
    ["dim(R/I)", "dim(I)"],
    ["minors(M, 2)", "minors(2, M)"],
    ["elim(I, x*y)", "eliminate(I, [x, y])"],
    ["I_0 + M_(0,1)", "I[1] + M[1, 2]"],
    ["ring S = QQ[t_1..t_3]; t(1) + t[2]", "ring S = QQ[t_1..t_3]; t_1 + t_2"],
    ["apply(3, i -> x^i)", "[x^i for i in 0..2]"],
    ["for i from 1 to n list x^i", "[x^i for i in 1..n]"],
    ["[x^i for i in range(1, n)]", "[x^i for i in 1..n - 1]"],
    ["isPrime(I meet I) && True", "isPrime(I & I) and true"],
  ])("%j has one fix, after which it is right", (source, fixed) => {
    expect(problemsIn(source)).toMatchObject([{ severity: "error", fixed: [fixed] }]);
    expect(problemsIn(fixed)).toEqual([]);
  });

  it.each([
    ["EliminationIdeal(I, [x])", /the variables that stay/],
    ["fetch(R, f)", /by position/],
    ["I.unheardOf()", /no methods/],
    ["for (i = 1; i <= 2; i++) { I = I, z^i; }", /no loops/],
    ["kk = ZZ/101", /field gets no name/],
  ])("%j is explained, with no fix that would change its meaning", (source, message) => {
    expect(problemsIn(source)).toMatchObject([{ message: expect.stringMatching(message), fixed: [] }]);
  });

  it.each(["x = y^2", "radicl(I)", "ideal J", "ideal J =", "ring S", "dim(", "dim(w)", "{x, w}", "isPrime(M, 2)"])(
    "%j keeps the checker's error",
    (source) => {
      expect(problemsIn(source)).toMatchObject(readScript(PRELUDE + source).statements.at(-1).checked.problems);
    },
  );

  it("spoils one statement", () => {
    const problems = problemsIn("S = QQ[a, b]\nideal J = (a^2, a*b)\nradical(J)\ndim(w)", "");
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringContaining("`ring S = QQ[a, b]`"),
      "`w` is not a variable of S = QQ[a, b].",
    ]);
  });

  it("is known for every name in the dictionary", () => {
    for (const [name, counterparts] of allCounterparts()) {
      const ours = counterparts.map((it) => it.ours.name).filter(isFunctionName);
      if (isFunctionName(name) || ours.length === 0) continue;
      expect(problemsIn(`${name}(I)`)[0].message, name).toMatch(new RegExp(ours.join("|")));
    }
  });

  it("leaves a file with an error exactly when the checker finds one", () => {
    const pieces =
      'I f L M R x 2 dim gens std ideal matrix for in = := . , ; ( ) [ ] { } < > _ # // -- -> /* " \n'.split(" ");
    const source = fc.array(fc.constantFrom(...pieces, " ", " "), { maxLength: 12 }).map((parts) => parts.join(""));
    const isError = ({ severity }) => severity === "error";
    const agrees = (text) =>
      problemsIn(text).some(isError) ===
      readScript(PRELUDE + text).statements.some((it) => it.checked.problems.some(isError));
    fc.assert(fc.property(source, agrees), { seed: 11, numRuns: 400 });
  });
});

describe("a whole script", () => {
  it.each([
    ["Singular", 'LIB "primdec.lib";\nring r = 0,(x,y),dp;\nideal I = x2,xy;\nlist L = primdecGTZ(I);\nL;'],
    ["Singular", "ring r = 0,(x,y),dp;\nideal I = (x,y)^2;"],
    ["Macaulay2", "-- it's mine\nR = QQ[x,y]\nI = ideal(x^2, x*y)\nprimaryDecomposition I\nassert(dim I == 1)"],
    ["Sage", "R.<x,y> = QQ[]\nI = R.ideal([x**2, x*y])\nI.radical()"],
    ["OSCAR", 'using Oscar\nR, (x, y) = polynomial_ring(QQ, ["x", "y"])\nI = ideal(R, [x^2])'],
    ["Magma", "P<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<P | x^2>;\nRadical(I);"],
  ])("for %s is one error, by itself or amid a file", (system, source) => {
    const offer = { message: `This is a script for ${system}. Convert it.` };
    expect(problemsIn(source, "")).toMatchObject([offer]);
    expect(problemsIn(`${source}\n\nring T = QQ[t]\nw`)).toMatchObject([offer, { code: "unknown-name" }]);
  });
});

it("is all said by the command too", () => {
  const { status, stdout } = lasker(["check", "-"], `${PRELUDE}assert f(2) == 2*f\nvdim(I)`);
  expect(stdout).toMatch(/:8:8: warning: .*`substitute\(f, x = 2\)`.*\n.*:9:1: error: .*Write `vectorSpaceDim\(I\)`/);
  expect(status).toBe(1);
});
