// What families.ideal cannot assert: errors, warnings, and what a verification relied on.
import { describe, expect, it } from "vitest";
import { readScript } from "../../server/src/language/script";
import { runJson } from "../support/lasker";

describe("an error is shown at «, with the values that caused it", () => {
  const HEAD =
    "ring R = QQ[x_1..x_6]; ring Cone = R / (x_1*x_2); ring Local = QQ[u] order ds; ring F = GF(2)[x_1]; use R";
  const CASES = [
    ["[x_i*«x_(i + 1) for i in 1..6]", "for i = 6, `x_7` is not a variable of R."],
    ["[«x_(i + j) for i in 1..500 for j in 0..1]", "for i = 6 and j = 1, `x_7`"],
    ["let e(i) = «x_(i + 1); [e(k) for k in 1..9]", "In the call of `e` for i = 6, `x_7`"],
    ["let e(i) = «x_(i + 1); [e(k) for k in 1..900]", "In the call of `e` for i = 6, `x_7`"],
    ["let e(I) = «1/dim(I); let g(k) = e(<x_i for i in 1..k>); [g(k) for k in 1..6]", "`e` for I = `<x_"],
    ["let e(i) = i*«solve(<x_1>)[1]; e(1)", "cannot index"],
    ["let e(i) = i*dim(«homogenize(<x_1>, x_1)); [e(k) for k in 1..900]", "`e`"],
    ["let e(a) = «a + true; e(x_1)", "for a polynomial a, cannot add"],
    ["[«x_1/f for f in [1, x_1, x_2]]", "for f = `x_2`, `x_2` does not divide `x_1`."],
    ["[«1/(k - 2) for k in 1..3]", "for k = 2, division by zero."],
    ["[i for [i, j] in «[[1, 2], [3]]]", "has length 1, not 2"],
    ["«x_(1/2)", "An integer is needed here, not 1/2."],
    ["«[1, 2] + [1]", "lengths 2 and 1"],
    ["det(«[[x_1, 1], [1]])", "rows of a matrix have one length"],
    ["assert 1 < 2 and «3 <= 2 and true", "the left side is `3`"],
    ["assert «all(k < 3 for k in 1..5)", "is number 3"],
    ["«3 mod 0", "must be positive"],
    ["«substitute(x_1, x_1 = 1, x_1 = 2)", "two values"],
    ["«substitute(x_1, 2x_1 = 1)", "only a variable or a parameter"],
    ["«substitute(x_2, F)", "no variable `x_2`"],
    ["«substitute(x_1/2, F)", "`1/2` has no image"],
    ["use F; let f = x_1; «substitute(f, R); use R", "`2` is zero, but its image is not"],
    ["use Cone; «substitute(x_1, x_1 = 1)", "not well defined"],
    ["«x_1^2/x_1", "zero divisor"],
    ["use Local; «u/(1 + u)", "it is a fraction"],
    ["«substitute(<u>, u = 1)", "would not go to a unit"],
  ];
  const { diagnostics } = runJson([HEAD, ...CASES.map(([marked]) => marked.replace("«", ""))].join("\n"));
  it.each(CASES.map((it, i) => [...it, i + 2]))("%s", (marked, words, line) => {
    const found = diagnostics.filter((it) => it.line === line);
    expect(found).toMatchObject([{ column: marked.indexOf("«") + 1, severity: "error" }]);
    expect(found[0].message.toLowerCase()).toContain(words.toLowerCase());
  });
});

describe("text that has two readings", () => {
  const LETTERS = "ring R = QQ[a..z]\nlet L = [x, y]\n";
  const lastValue = (text) => {
    const { results, diagnostics } = runJson(text);
    expect(diagnostics).toEqual([]);
    return results.at(-1).value;
  };

  it.each([
    [LETTERS, "x mod y", "x*m*o*d*y", "x"],
    [LETTERS, "sum(x + y)", "s*u*m*(x + y)", "x + y"],
    [LETTERS, "[v for v in L]", "[false]", "[x, y]"],
    ["ring R = QQ[x, y, mod]\n", "x mod y", "x*y*mod", "x"],
    ["ring R = QQ[x, y]\nlet product = y\n", "product(x, 2)", "<x*y, 2y>", "2x"],
  ])("keeps the old one, with a fix for each: %s%s", (head, text, old, other) => {
    const [warning, ...rest] = readScript(head + text).statements.at(-1).checked.problems;
    expect([warning.severity, rest]).toEqual(["warning", []]);
    const fixed = warning.fixes.map((fix) => text.slice(0, warning.start) + fix.replacement + text.slice(warning.end));
    expect(runJson(head + text).results[0].value).toEqual(lastValue(head + old));
    expect(lastValue(`${head}[(${fixed[0]}) == ${other}, (${fixed[1]}) == ${old}] == [true, true]`).value).toBe(true);
  });

  it("has one reading where the other fails, and no warning", () => {
    const text = `ring R = QQ[a..z]
      assert for + if == f*o*r + i*f
      assert sum([x, y]) == x + y
      assert [x^i for i in 1..2] == [x, x^2]
      assert x^binomial(4, 2) == x^6
      assert all(x) == a*l^2*x
      ring S = QQ[x_i, x_1, x_2, min]
      assert [x_((i)) for i in 1..2] == [x_1, x_2] and x_i != x_1 and min(1, 2) == 1
      ring T = QQ[t]
      let sum = map(T, T, [t^2])
      sum(t) == t^2 and true`;
    expect(lastValue(text).value).toBe(true);
  });
});

it("says what a verification relied on", () => {
  const cases = {
    "I^2 + <(x + y)^k for k in 3..4>": [],
    "radical(I)^2 + (I : y)": [":", "radical"],
    "<P*P for P in minimalPrimes(I) if x in P>": ["in", "minimalPrimes"],
    "cut(I)": ["&"],
    "decompose(I)[1]": ["decompose"],
  };
  const { results } = runJson(`ring R = QQ[x, y]; ideal I = x^2, x*y; let cut(J) = J & <y>
    ${Object.keys(cases)
      .map((ideal) => `verify(decompose(${ideal}))`)
      .join("\n")}
    let check(J) = verify(decompose(J)); check(I)
    ring S = R / saturate(I, y); verify(decompose(<y>))`);
  const named = results.map(({ value }) => value.reliedOn.map((sentence) => /`(.*)`/.exec(sentence)[1]));
  expect(named).toEqual([...Object.values(cases), [], ["saturate"]]);
});
