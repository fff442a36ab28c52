import { describe, expect, it } from "vitest";
import { nameLatex } from "../../server/src/language/printing/latex";
import { readScript } from "../../server/src/language/script";

const PRELUDE = "ring S = GF(7)[s]; ideal J = <s>; ring R = QQ[x, y]; ideal I = <x>\n";
const problemsIn = (text) =>
  readScript(text).statements.flatMap(({ start, checked }) =>
    checked.problems.map((problem) => ({ ...problem, start: start + problem.start, end: start + problem.end })),
  );

describe("a mistake gets one message, on the span between « and »", () => {
  it.each([
    ["x + «w»", "unknown-name", "`w` is not a variable of R = QQ[x, y]."],
    ["x + «s»", "unknown-name", "`use S`"],
    ["«Radical»(I)", "unknown-name", "Did you mean `radical`?"],
    ["«radical»", "unknown-name", "is a function"],
    ["«constructor»", "unknown-name", "not a variable"],
    ["radical(I, strategy: «toString»)", "unknown-name", "gtz"],
    ["map(R, «S», [s, s])", "mixed-rings", "over one field"],
    ["map(R, «I», [x, y])", "wrong-type", "not the name of a ring"],
    ["«map(R, R)»", "wrong-type", "takes 3 arguments"],
    ["map(R, R, «true»)", "wrong-type", "a list of polynomials"],
    ["preimage(«I», I)", "wrong-type", "needs a ring map"],
    ["ring T = QQ[t]; let f = map(R, T, [t, 1]); f(«t»)", "unknown-name", "not a variable of R"],
    ["ring T = QQ[t]; let f = map(R, T, [t, 1]); preimage(f, «I»)", "mixed-rings", "must be in T = QQ[t]"],
    ["ring T = QQ[t]; let f = map(R, T, [t, 1]); f(x) + «kernel(f)»", "mixed-rings", "The rings differ"],
    ["use «T»", "unknown-name", "not the name of a ring"],
    ["ring T = «qq»[x]", "unknown-name", "Did you mean `QQ`?"],
    ["ring T = QQ[x] order «lexx»", "unknown-name", "Did you mean `lex`?"],
    ["ring T = QQ[x1..x3]; «x12»", "unknown-name", "not a variable"],
    ["ideal K = «(»x, y", "syntax", "never closed"],
    ["<x, y«)»", "syntax", "Expected `>`"],
    ["<x «+», y>", "syntax", "missing after `+`"],
    ["x «?» y", "syntax", "no meaning"],
    ["1 «000»", "syntax", "operator or a comma is missing"],
    ["x«,» y", "syntax", "need brackets"],
    ["ideal K «<»x>", "syntax", "An ideal is declared like"],
    ["assert «x = y»", "syntax", "`==`"],
    ["let «true» = 1", "syntax", "reserved"],
    ["I + «J»", "mixed-rings", "`I` is in R = QQ[x, y], but `J` is in S = GF(7)[s]"],
    ["ring T = QQ[x, y] order lex; I == «<x>»", "mixed-rings", "another order"],
    ["det(«I»)", "wrong-type", "needs a matrix"],
    ["det(«[x, y]»)", "wrong-type", "rows have one length"],
    ["«saturate(I)»", "wrong-type", "takes 2 arguments"],
    ["«I / I»", "wrong-type", "`I : J`"],
    ["«I*[x, y]»", "wrong-type", "Cannot multiply"],
    ["assert «dim(I)»", "wrong-type", "truth value"],
    ["ring T = «RR»[x]", "invalid-ring", "Use QQ"],
    ["ring T = «GF(6)»[x]", "invalid-ring", "not a power of a prime"],
    ["ring T = QQ[a..c, «b»]", "invalid-ring", "listed twice"],
    ["ring T = QQ[«x5..x1»]", "invalid-ring", "must rise"],
    ["ring T = QQ[x, y] order «weights(1)»", "invalid-ring", "the ring has 2"],
    ["ring T = QQ[x, y] order «matrix([[1, 1], [2, 2]])»", "invalid-ring", "full rank"],
    ["ring T = GF(9)[x, «a»]", "invalid-ring", "generator of the field"],
    ["ring T = «GF(2^64)»[x]", "limit", "Give one"],
    ["ring T = QQ(t, «t»)[x]", "invalid-ring", "already"],
    ["ring T = QQ(«2t»)[x]", "invalid-ring", "by a root"],
    ["ring T = QQ(t, a: «t^2 - 2»)[x]", "invalid-ring", "must involve `a`"],
    ["ring T = QQ(a: a^2 - «w»)[x]", "unknown-name", "`w`"],
    ["ring T = QQ(a: «((a + 3)^900)^900»)[x]", "limit", "degree"],
    ["ring T = ZZ«(t)»[x]", "invalid-ring", "Only a field"],
    ["ring T = ZZ[x]; x/«2»", "undefined", "no inverse in ZZ"],
    ["ring T = R / «true»", "wrong-type", "needs an ideal"],
    ["ring T = R / I; I + «<x>»", "mixed-rings", "/I"],
    ["«1½»x", "ambiguous", "`(1 + ½)` or as `1*½`"],
    ["use S; s/«7»", "undefined", "0 in GF(7)"],
    ["«x^99999999999999999999»", "limit", "exponents"],
    ["ring T = QQ[«x1..x999999999»]", "limit", "variables"],
    [`${"(".repeat(256)}«(»x${")".repeat(257)}`, "limit", "nest"],
    ["ring T = QQ[x, y, xy]; «xyy»", "ambiguous", "`x*y*y` or as `xy*y`"],
    ["ring T = QQ[x, x1]; «x2»", "ambiguous", "read as `x^2`"],
    ["[x for i in «3»]", "wrong-type", "runs over a list"],
    ["[x for i in 1..2 if «i»]", "wrong-type", "needs a truth value"],
    ["[x for «1»..2]", "syntax", "A family is written"],
    ["x «for» i in 1..2", "syntax", "brackets of its own"],
    ["«if true then x else false»", "wrong-type", "of one kind"],
    ["if true then «x»", "syntax", "both branches"],
    ["let f(i, «i») = i", "syntax", "listed twice"],
    ["let f(i) = i*«w»", "unknown-name", "`w`"],
    ["let f(i) = i; «f(1, 2)»", "wrong-type", "`f(i)` takes 1 argument"],
    ["let f(i) = i; «f» + 1", "wrong-type", "is a function"],
    ["let f(i) = 1 + «f(i + 1)»", "limit", "1000 calls"],
    ["[«x_i» for i in 1..2]", "unknown-name", "no variable like `x_1`"],
    ["ring T = QQ[x_1..x_3]; «x_k»", "unknown-name", "`k` has no value"],
    ["ring T = QQ[x_1..x_«n»]", "invalid-ring", "`let n = 5`"],
    ["let n = dim(I); ring T = QQ[x_1..x_«n»]", "invalid-ring", "a little arithmetic"],
    ["let n = 10^9; ring T = QQ[«x_1..x_n»]", "limit", "1000 variables"],
    ["ring T = QQ[x_1, x_i]; [«x_i» for i in 1..2]", "ambiguous", "`x_((i))`"],
    ["ring T = QQ[x_1, y]; [«yx_ix_i» for i in 1..1]", "unknown-name", "`y*x_i*x_i`"],
    ["count(«[1..3]»)", "ambiguous", "one entry"],
    ["«x <= y»", "wrong-type", "Cannot order"],
    ["«x mod 5»", "wrong-type", "Cannot reduce"],
    ["√«x»", "wrong-type", "radical of an ideal"],
    ["I : «xy^∞»", "ambiguous", "parentheses"],
    ["2«<»x, y>", "syntax", "before this ideal"],
    ["substitute(x, «y»)", "wrong-type", "neither an equation nor a ring"],
    ["«x + (y + 1)^2 + I»", "ambiguous", "two readings"],
    ["ideal K = «(x) + (y)»", "ambiguous", "`<x + y>`, not as the sum of ideals `<x> + <y>`"],
  ])("%s", (marked, code, words) => {
    const source = PRELUDE + marked;
    const [start, end] = [source.indexOf("«"), source.indexOf("»") - 1];
    expect(problemsIn(source.replace(/[«»]/g, ""))).toMatchObject([
      { start, end, code, message: expect.stringContaining(words) },
    ]);
  });
});

it("accepts brackets nested up to the limit", () => {
  expect(problemsIn(`${PRELUDE}${"x*(1 + ".repeat(64)}y${")".repeat(64)}`)).toEqual([]);
});

it("reports a broken declaration once, and not at its uses", () => {
  expect(problemsIn(`${PRELUDE}ideal K = (x,\nassert isPrime(K)\nring T = QQ[a b]\nradical(<a>)`)).toHaveLength(2);
});

it.each([
  ["a..c, x1..x2", "a b c x1 x2"],
  ["x_{9}..x_10, y₁", "x_9 x_10 y_1"],
  ["x_(1,1)..x_{2, 2}", "x_(1,1) x_(1,2) x_(2,1) x_(2,2)"],
  ["\\alpha..γ, \\Omega, dim", "α β γ Ω dim"],
])("reads the variables %s", (list, expected) => {
  const { enters } = readScript(`ring R = QQ[${list}]`).statements[0].checked;
  expect(enters.description.variables.join(" ")).toBe(expected);
});

it("checks again only the statements that an edit affects", () => {
  const lines = ["ring R = QQ[x, y]", "ideal I = <x>", "ideal J = <y>", "radical(I)", "radical(J)"];
  const before = readScript(lines.join("\n"));
  const after = readScript(`# new\n${lines.with(1, "ideal I = <x^2>").join("\n")}`, before);
  const kept = after.statements.map(({ checked }, i) => checked === before.statements[i].checked);
  expect(kept).toEqual([true, false, true, false, true]);
});

it("gives the same problems after an edit as on a fresh read", () => {
  const versions = ["let a = 1\nlet b = a + q", "let q = 2\nlet b = a + q", "ring R = QQ[a, q]\nlet b = a + q"];
  const problems = (script) => script.statements.map(({ checked }) => checked.problems);
  for (const first of versions) {
    for (const second of versions)
      expect(problems(readScript(second, readScript(first)))).toEqual(problems(readScript(second)));
  }
});

it.each([
  ["x12", "x_{12}"],
  ["x_(1,2)", "x_{1,2}"],
  ["href", "\\mathit{href}"],
  ["a_b_c", "\\mathit{a\\_b}_{c}"],
])("typesets the name %s", (name, latex) => expect(nameLatex(name)).toBe(latex));
