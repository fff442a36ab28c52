// What `lasker run --format` writes is read back: by Lasker, by KaTeX, and by Singular and Macaulay2 where installed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { lasker, runJson } from "../support/lasker";

const PATIENT = 120_000;

/** Each ring has three variables. They follow one another in one file, so their names also clash with earlier ones. */
const RINGS = [
  ["QQ", "x y z", "grevlex"],
  ["GF(2)", "x_1 x_2 x_10", "lex"],
  ["GF(32003)", "x_(1,1) x_(1,2) x_11", "grlex"],
  ["QQ", "x x_1 x1", "weights(2, 3, 5)"],
  ["QQ", "α alpha π", "block(lex(1), grevlex(2))"],
  ["QQ", "dim std ring1", "block(grlex(2), lex(1))"],
  ["GF(2147483647)", "R R2 result_1", "matrix([[1, 2, 1], [0, 0, -1], [1, 0, 0]])"],
  ["QQ", "e i I", "block(lex(1), lex(1), weights(3))"],
  ["QQ", "o1 oo QQ1", "block(weights(1, 4), grevlex(1))"],
  ["QQ", "lambda beta gamma", "lex"],
  ["GF(7)", "if for end", "grevlex"],
  ["QQ", "a_b é Ж", "grevlex"],
  ["QQ", "X_1 X_2 Δ", "grevlex"],
  ["QQ", "x2 x y", "grevlex"],
  ["QQ", "xy x y_01", "grevlex"],
  ["QQ", "M C lp", "lex"],
  ["QQ", "x y z", "grevlex"],
  ["GF(2)", "x_1 x_2 x_10", "lex"],
].map(([field, names, order]) => ({ field, names: names.split(" "), order }));

const generators = ([a, b, c]) => `3/5*${a}^2*${b} - ${c}^3 + 123456789012345678901, ${b}^2 - ${a}*${c} + 11/13*${b}`;
const declaration = ({ field, order }, names, i) => `ring Ring${i} = ${field}[${names.join(", ")}] order ${order}`;
const IDEALS = RINGS.map((ring, i) => `${declaration(ring, ring.names, i)}\n<${generators(ring.names)}>`).join("\n");

/** Each expression, and what the other systems must find it to be. */
const VALUES = [
  ["1/2 + 1/3", 'string(@) == "5/6"', "@ == 5/6"],
  ["2^100", "@ == bigint(2)^100", "@ == 2^100"],
  ["ring R = QQ[x, y]\nideal I = (x^2, x*y)\ndecompose(I)", "size(@) == 2", "intersect @ == ideal(x^2, x*y)"],
  ["I", "size(@) == 2", "@ == ideal(x^2, x*y)"],
  ["<0>", "size(@) == 0", "@ == 0 and ring @ === ring x"],
  ["<1>", "dim(std(@)) == -1", "@ == 1 and ring @ === ring x"],
  ["decompose(<1>)", "size(@) == 0", "#@ == 0"],
  ["factor(-2/3*(x + y)^2*x)", "3*@ == -2*x*(x + y)^2", "3*@ == -2*x*(x + y)^2"],
  ["x - x + 3/4", "4*@ == 3", "4*@ == 3"],
  ["[[x, 1/2], [0, y]]", "@[1, 2]*2 == 1 and det(@) == x*y", "@_(0, 1)*2 == 1 and det @ == x*y"],
  ["syzygies([[x]])", "nrows(@) == 1 and size(module(@)) == 0", "numrows @ == 1 and numcols @ == 0"],
  ["resolution(I)", "size(module(@[1]*@[2])) == 0 and ncols(@[1]) == 2", "@#0 * @#1 == 0 and numcols @#0 == 2"],
  [
    "decompose([[x*y], [x^2]])",
    "size(@) == 2 and size(reduce(intersect(module(@[1]), module(@[2])), std(module([x*y, x^2])))) == 0",
    "#@ == 2 and intersect(apply(@, image)) == image matrix{{x*y}, {x^2}}",
  ],
  ["noetherianOperators(<x^2, y>)", '@[2] == "∂x"', '@#1 == "∂x"'],
  ["ext(0, I)", 'typeof(@) == "string"', "coker @ == 0 and ring @ === ring x"],
  ["0 - 2/3", "3*@ == -2", "@ == -2/3"],
  ["[[x, x, x, x, x, x, x, x, x, x, y]]", "@[1, 11] == y", "@_(0, 10) == y"],
  ["betti(I)", "@[2] == 2", "@ == {1, 2, 1}"],
  ["[x, 2]", "@[1] == x", "@#0 == x"],
  ["isPrime(I)", "@ == 0", "not @"],
  ["vectorSpaceDim(I)", '@ == "infinity"', "@ == infinity"],
  ["hilbertSeries(I)", 'typeof(@) == "string"', "class @ === String"],
  ["solve(<x^2 + 2, y>)", 'typeof(@) == "string"', "class @ === String"],
  ["map(R, R, [y, x])", 'typeof(@) == "string"', "class @ === String"],
  ["hilbertPolynomial(<0>)", "@ == t + 1", "@ == t + 1"],
  ["ring F = GF(3)[x]\n<x^2 + 1>", "char(basering) == 3", "char ring @ == 3"],
  ["ring Many = GF(3)[a..l]\n<a^70000 - b>", "deg(@[1]) == 70000", "first degree @_0 == 70000"],
  ["1/3", 'string(@) == "1/3"', "@ == 1/3"],
  [
    "ring Z2 = ZZ[x, y]\n<2x, 4>",
    "size(reduce(x, std(@))) == 1 and reduce(6*x, std(@)) == 0",
    "x % @ != 0 and 6*x % @ == 0",
  ],
  ["ring Z12 = ZZ/12[x]\n<5>", "reduce(1, std(@)) == 0", "@ == 1"],
  ["ring N = QQ(a: a^2 - 2)[x]\n<x - a - 1>", "reduce((x - 1)^2 - 2, std(@)) == 0", "((x - 1)^2 - 2) % @ == 0"],
  ["a + 1", "(@ - 1)^2 == 2", "(@ - 1)^2 == 2 and ring @ === ring x"],
  ["ring N9 = GF(9)[x]\n<x - a>", "reduce(x^4 + 1, std(@)) == 0", "(x^4 + 1) % @ == 0"],
  [
    "ring P = QQ(s, t)[x]\nx/(s*t) - t^2/3 + 1/(t + 1)*x^2",
    "3*s*t*(t + 1)*@ == (3*x - s*t^3)*(t + 1) + 3*s*t*x^2",
    "3*s*t*(t + 1)*@ == (3*x - s*t^3)*(t + 1) + 3*s*t*x^2",
  ],
  ["ring T = QQ(t, a: a^2 - t, b: b^2 - a)[x]\n<x - b>", "reduce(x^4 - t, std(@)) == 0", "(x^4 - t) % @ == 0"],
  ["ring B = GF(2^61 - 1)[x]\n<2^61*x - 1>", "reduce(x - 1, std(@)) == 0", "(x - 1) % @ == 0"],
  ["ring C = QQ[x, y] / (x*y)\n<x + y>", "reduce(x^2, std(@)) == 0", "x^2 % @ == 0"],
  ["ring L = QQ[x, y] order ds\nx^3 + x*y + y^2", "lead(@) == x*y", "leadTerm @ == x*y"],
  ["ring M = QQ[x, y] order block(lex(1), neglex(1))\nx*y + x + y", "lead(@) == x", "leadTerm @ == x"],
  ["ring A = QQ[x, y]\nabsolutePrimes(<x^2 + y^2>)", 'typeof(@) == "string"', "class @ === String"],
  ["2^40", 'string(@) == "1099511627776"', "@ == 2^40"],
];
const ALL_VALUES = VALUES.map(([source]) => source).join("\n");

function exportedAs(format, source) {
  const { status, stdout, stderr } = lasker(["run", "--format", format, "-"], source);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** Both describe an ideal by its generators and its leading ideal, in the variables v1, v2 and v3. */
const SYSTEMS = {
  singular: {
    command: ["Singular", "-q", "--no-rc"],
    assignment: /^(?:ideal|def|list|int|bigint|poly|matrix) (\w+) =/m,
    prelude: `LIB "primdec.lib";
      proc spelled(ideal the_ideal) {
        string the_text = "0"; poly the_rest; intvec the_powers;
        for (int the_index = 1; the_index <= ncols(the_ideal); the_index++) {
          the_text = the_text + ", 0";
          for (the_rest = the_ideal[the_index]; the_rest != 0; the_rest = the_rest - lead(the_rest)) {
            the_powers = leadexp(the_rest);
            the_text = the_text + sprintf(" + (%s)*v1^%s*v2^%s*v3^%s", leadcoef(the_rest), the_powers[1], the_powers[2], the_powers[3]);
          }
        }
        return("<" + the_text + ">");
      }`,
    describe: (name) => `print(string(char(basering)) + ";" + spelled(${name}) + ";" + spelled(lead(std(${name}))));`,
    check: (name, [, condition]) =>
      `if (${condition.replaceAll("@", name)}) { print("true"); } else { print("false"); }`,
    ending: "quit;",
  },
  macaulay2: {
    command: ["M2", "--script"],
    assignment: /^(result\d+|I'*) =/m,
    prelude: `spelledTerm = (powers, coefficient) -> " + (" | toString coefficient | ")" | concatenate apply(3, k -> "*v" | toString(k + 1) | "^" | toString powers#k);
      spelled = theIdeal -> "<0" | concatenate apply(theIdeal_*, f -> ", 0" | concatenate apply(listForm f, spelledTerm)) | ">";`,
    describe: (name) =>
      `<< toString char ring ${name} << ";" << spelled ${name} << ";" << spelled ideal leadTerm ${name} << endl;`,
    check: (name, [, , condition]) => `<< (${condition.replaceAll("@", name)}) << endl;`,
    ending: "",
  },
};

describe.each(Object.entries(SYSTEMS))("%s", (format, { command: [program, ...flags], ...system }) => {
  const isMissing = spawnSync(program, ["--version"], { input: "" }).error !== undefined;

  /** Runs the export with a line after each of its values, and gives all that is printed, complaints included. */
  function run(source, lineAfter) {
    const blocks = exportedAs(format, source).split("\n\n");
    const script = blocks.map((block, i) => `${block}\n${lineAfter(system.assignment.exec(block)[1], i)}`);
    const folder = mkdtempSync(join(tmpdir(), "lasker-"));
    try {
      writeFileSync(join(folder, "export"), [system.prelude, ...script, system.ending, ""].join("\n"));
      const { stdout, stderr } = spawnSync(program, [...flags, "export"], { cwd: folder, input: "", timeout: PATIENT });
      return `${stdout}${stderr}`.trim().split("\n");
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  it.skipIf(isMissing)("reads the same ideals in the same rings, whatever the names", { timeout: PATIENT }, () => {
    const lines = run(IDEALS, system.describe);
    expect(lines).toEqual(RINGS.map(({ field }) => expect.stringMatching(`^${/\d+/.exec(field) ?? 0};<.*>;<.*>$`)));
    const names = ["v1", "v2", "v3"];
    const assertions = lines.map((line, i) => {
      const [, ideal, leads] = line.split(";");
      const ours = `<${generators(names)}>`;
      return `${declaration(RINGS[i], names, i)}\nassert ${ideal} == ${ours}\nassert ${leads} == leadingIdeal(${ours})`;
    });
    const { results, diagnostics } = runJson(assertions.join("\n"));
    expect(diagnostics).toEqual([]);
    expect(results).toHaveLength(2 * RINGS.length);
  });

  it.skipIf(isMissing)("reads every kind of value", { timeout: PATIENT }, () => {
    expect(run(ALL_VALUES, (name, i) => system.check(name, VALUES[i]))).toEqual(VALUES.map(() => "true"));
  });
});

describe(".ideal", () => {
  const valuesOf = (source) => runJson(source).results.map(({ value }) => value);

  it("reads back to the same bases", { timeout: PATIENT }, () => {
    const shown = exportedAs("ideal", IDEALS).replace(/^ideal (\S+) = [^>]*>/gm, "$&\n$1");
    const [before, after] = [IDEALS, shown].map(valuesOf);
    expect(after).toHaveLength(RINGS.length);
    // One variable has the name of an earlier result, and so gets another.
    expect(after.toSpliced(6, 1)).toEqual(before.toSpliced(6, 1));
  });

  it("has no error for any kind of value", { timeout: PATIENT }, () => {
    const { diagnostics } = runJson(exportedAs("ideal", ALL_VALUES));
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

describe("LaTeX", () => {
  it("typesets, and names stay names", { timeout: PATIENT }, () => {
    const text = exportedAs("latex", `${IDEALS}\n${ALL_VALUES}`).replace(/^%.*/gm, "");
    const formulas = [...text.matchAll(/\\\[(.*?)\\\]|\\begin\{align\*\}.*?\\end\{align\*\}/gs)];
    expect(formulas.length).toBeGreaterThan(RINGS.length + VALUES.length);
    for (const [whole, inner] of formulas)
      katex.renderToString(inner ?? whole, { displayMode: true, strict: "ignore" });
    expect(text).toContain("\\mathbb{Q}[{\\alpha}, \\mathit{alpha}, {\\pi}]");
    expect(text).toContain("\\begin{array}{ccccccccccc}");
    expect(text).not.toMatch(/[→↦≈]/);
    expect(text).toContain("\\mathbb{F}_{32003}[x_{1,1}, x_{1,2}, x_{11}]");
  });
});

describe("Sage", () => {
  it("declares the ring, and avoids Python's keywords", { timeout: PATIENT }, () => {
    expect(exportedAs("sage", "ring R = GF(7)[lambda, x_(1,2)] order lex\n<lambda*x_(1,2) - 1>")).toContain(
      'R.<lambda_, x_1_2> = PolynomialRing(GF(7), 2, order=TermOrder("lex", 2))\nresult_1 = R.ideal([lambda_*x_1_2 - 1])',
    );
  });
});
