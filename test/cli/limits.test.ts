// Past a limit, the statement gets an error that names it, and the others still run.
import { expect, it } from "vitest";
import { hopelessIdeal, lasker, runJson } from "../support/lasker";

const RING = "ring R = QQ[x, y]\n";
const repeated = (part, count, between = "") => Array(count).fill(part).join(between);

it.each([
  ["nesting", `${repeated("(", 1e5)}x${repeated(")", 1e5)}`, "256 deep"],
  ["an exponent", "x^99999999999999999999", "2147483647"],
  ["a power of a number", "9^9^9^9", "16777216 binary digits"],
  ["a written number", repeated("9", 1e6 + 1), "1000000 digits"],
  ["a word", repeated("xy", 1e5), "2000 characters"],
  ["an expanded power", "(x + y + 1)^1000000", "10000000 terms"],
  ["the coefficients of a power", "(x + 1)^1000000", "4294967296 binary digits"],
  ["a power of a matrix", "[[x, 1], [1, y]]^1000000", "10000000 terms"],
  ["a power of an ideal", "<x, y, x + 1, y + 1, x - y>^100", "1000000 generators"],
  ["variables", "ring S = QQ[x1..x999999999]; use R", "1000 variables"],
  ["a range", "1..10^9", "200000"],
  ["a family", "[i for i in 1..10^5 for j in 1..10^5]", "200000"],
  ["lists in a list", "[1..10^5 for i in 1..10^5]", "1000000 entries"],
  ["subsets", "subsets(1..100, 50)", "200000"],
  ["loops without entries", "[i for i in 1..10^5 for j in 1..10^5 if false]", "5000000 steps"],
  ["calls without end", "let f(k) = if k < 0 then 0 else f(k + 1); f(0)", "1000 calls"],
  [
    "calls that branch",
    "let f(k, d) = if d == 0 then k else f(2k, d - 1) + f(2k + 1, d - 1); f(1, 60)",
    "5000000 steps",
  ],
  ["a statement", repeated("<x>", 5e4, " & "), "50000 characters"],
  ["a file", repeated("x", 2e6, "+"), "1500000 terms"],
])("%s", (_, statement, limit) => {
  const { results, diagnostics } = runJson(`${RING}${statement}\ndim(<x>)`);
  expect(diagnostics).toMatchObject([{ line: 2, code: "limit", message: expect.stringContaining(limit) }]);
  expect(results).toEqual([{ line: 3, value: { kind: "integer", value: "1" } }]);
});

it.each([
  ["Horner's form", `degree(${repeated("(x*", 250)}x${repeated(" + 1)", 250)}) == 251`],
  ["deep brackets that only the grammar reads", `${repeated("(<x> & ", 250)}<y>${repeated(")", 250)} == <x*y>`],
  [
    "a sparse power in characteristic p",
    "true; ring S = GF(2)[s, t]; assert (s + t + 1)^(2^25) == s^(2^25) + t^(2^25) + 1",
  ],
  ["a long product", `degree(${repeated("(x*y)", 8000, "*")}) == 16000`],
  [
    "a long sum beside an operator",
    `not ${repeated(String.raw`\frac{1}{2} x^{2} − y²`, 2e4, " + ")} - x in <1e4*x^2 - 2e4*y^2>`.replaceAll(
      "e4",
      "0000",
    ),
  ],
])("takes %s", (_, condition) => {
  expect(runJson(`${RING}assert ${condition}`).diagnostics).toEqual([]);
});

it("finds a slip in a long sum", () => {
  const half = repeated("3*x^2*y", 1e4, " + ");
  expect(runJson(`${RING}${half} ? ${half}`).diagnostics).toMatchObject([{ code: "syntax", column: half.length + 2 }]);
});

it("gives up a statement of thousands of small jobs as a whole", () => {
  const generators = Array.from({ length: 3000 }, (_, k) => `(x + y + ${k})^40`);
  const { diagnostics, results } = runJson(`${RING}ideal I = ${generators.join(", ")}\ndim(<x>)`, "--timeout", "0.5");
  expect(diagnostics[0]).toMatchObject({ line: 2, code: "timeout" });
  expect(results.length + diagnostics.length).toBe(2);
});

it("counts columns in characters", () => {
  expect(runJson("ring R = 𝔽₇[x]; ring S = ℚ[𝑥]; 𝑥 + w").diagnostics).toMatchObject([{ line: 1, column: 36 }]);
});

it("keeps to --memory", () => {
  const { diagnostics, results } = runJson(`${hopelessIdeal("I")}dim(I)\ndim(<c0>)`, "--memory", "64");
  expect(diagnostics).toMatchObject([{ code: "out-of-memory", message: expect.stringMatching(/64 MB.*--memory/) }]);
  expect(results).toHaveLength(1);
  expect(lasker(["run", "--memory", "2G", "-"]).status).toBe(2);
});
