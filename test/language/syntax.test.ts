import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readScript } from "../../server/src/language/script";
import { parseStatement } from "../../server/src/language/syntax/parse";
import { plainStatement } from "../../server/src/language/syntax/plain-statement";
import { skeletonOf } from "../../server/src/language/syntax/skeleton";
import { check } from "../support/polynomials";
import { untidySource } from "../support/sources";

const split = (text) => readScript(text).statements.map(({ start, end }) => text.slice(start, end));
const joined = (parts, maxLength) => fc.array(fc.constantFrom(...parts), { maxLength }).map((list) => list.join(""));

describe("statements", () => {
  it.each([
    ["a; b\nc\r\nd\re", ["a", "b", "c", "d", "e"]],
    ["a +\n\n b\nc", ["a +\n\n b", "c"]],
    ["a\n# note\n - b", ["a\n# note\n - b"]],
    ["a\n\n-b", ["a", "-b"]],
    ["<a,\nb>\n<c>", ["<a,\nb>", "<c>"]],
    ["f(a # ) ;\n)", ["f(a # ) ;\n)"]],
    ["ideal I = (a,\nassert b", ["ideal I = (a,", "assert b"]],
    ["f(\nideal(a))", ["f(\nideal(a))"]],
    ["domain\nb", ["domain", "b"]],
    ["a < b\nc > d\n<e>", ["a < b", "c > d", "<e>"]],
    ["[i for i in L if i > 1\n]\nb", ["[i for i in L if i > 1\n]", "b"]],
    ["<i for i in L if i > 1>\nb", ["<i for i in L if i > 1>", "b"]],
    ["if a then b\nelse c and\nd\ne", ["if a then b\nelse c and\nd", "e"]],
    ["ring R = QQ[a..z]\na or\nb\nelse", ["ring R = QQ[a..z]", "a or", "b", "else"]],
    ["let or = 1\nor", ["let or = 1", "or"]],
    ["// nothing\n", []],
  ])("are found in %j", (text, expected) => expect(split(text)).toEqual(expected));

  it("keep their comments", () => {
    expect(readScript("a # one\n// two").comments).toEqual([
      { start: 2, end: 7 },
      { start: 8, end: 14 },
    ]);
  });
});

describe("the scanner", () => {
  const comparable = (tree) => (tree.kind === "unparsed" ? "unparsed" : tree);
  function agrees(text) {
    expect(comparable(parseStatement(text))).toEqual(comparable(parseStatement(text, false)));
  }

  const ATOMS = ["x", "y1", "x_2", "x^2", "z ** 10", "3", "12/5", "0.25", "2x", "3x2y", "x y", "index", "x_(1, 2)^3"];
  const FRAMES = ["(%)", "(%)^2", "(%)(y)", "2(%)", "f (%, 1)", "x^2(%)", "<%,>", "[[%], [0]]"];
  const { sum } = fc.letrec((tie) => {
    const nested = fc.tuple(fc.constantFrom(...FRAMES), tie("sum")).map(([frame, inner]) => frame.replace("%", inner));
    const power = fc.oneof({ maxDepth: 2 }, { arbitrary: fc.constantFrom(...ATOMS), weight: 5 }, nested);
    const term = fc.array(power, { minLength: 1, maxLength: 2 }).map((factors) => factors.join("*"));
    const tail = fc.array(fc.tuple(fc.constantFrom("+", " - ", "\n+ ", " + -", "--"), term), { maxLength: 2 });
    return { sum: fc.tuple(fc.constantFrom("", "-", "+ ", "- -"), term, tail).map((parts) => parts.flat(2).join("")) };
  });

  it("takes well-formed sums with their brackets, and builds the grammar's tree", () => {
    check(
      fc.property(sum, sum, (f, g) => {
        const [whole, inPart] = [`ideal I = ( ${f},${g} )`, `assert radical(<${f}> & I) == ${g}`];
        expect(plainStatement(whole)).toEqual(parseStatement(whole, false));
        expect(skeletonOf(inPart, { start: 0, end: inPart.length }, true).text).toBe(
          "assert radical(<\uFFFC> & I) == \uFFFC",
        );
        agrees(inPart);
      }),
      100,
    );
  });

  it.each([
    "ring R = QQ[x, y]",
    "ring R=GF(2^31 - 1)[x1..x5, x_(1,1) .. x_(2,2),] order block(lex(5), grevlex(4))",
    "ring R = ZZ/7[a]order lex",
    "use R",
    "ideal I = x, y,",
    "matrix M = [[a, b], [c, d]]",
    "assert isPrime(I)",
    "decompose(I)",
    "letter",
  ])("reads all of %j", (text) => expect(plainStatement(text)).toEqual(parseStatement(text, false)));

  it("agrees with the grammar on statements with a slip", () => {
    const statements = ["ring R = GF(7)[x1..x5, y] order lex", "ring R = ZZ/7[x]", "ideal I = (x + 1)^2, <y>", "use R"];
    const slip = fc.constantFrom("", " ", "in ", "let ", "..", "()", ..."_1α/,=.*^");
    check(
      fc.property(fc.constantFrom(...statements), fc.nat(40), fc.nat(4), slip, (text, place, length, inserted) => {
        const at = place % (text.length + 1);
        agrees((text.slice(0, at) + inserted + text.slice(at + length)).trim());
      }),
      1000,
    );
  });

  it("agrees with the grammar on near misses", () => {
    const pieces =
      "x y 2 0.5 . + - * ** / ^ _ _(1,2) _{1} ² ₁ α {2} \\frac \\beta ½ , = == : in not (x) [1] strategy <y> () let for if then else and mod % .. < > <= √ ∞ _( )".split(
        " ",
      );
    check(
      fc.property(
        joined([...pieces, " ", " ", "x", "3"], 6),
        fc.constantFrom(
          "f(@)",
          "<@>",
          "let a = @",
          "@",
          "ideal I = @",
          "let f(@) = 1",
          "[x for @ in L]",
          "<x for i in @>",
        ),
        (body, frame) => agrees(frame.replace("@", body).trim()),
      ),
      1500,
    );
  });

  it("agrees with the grammar on files with families", () => {
    check(
      fc.property(untidySource, (text) => {
        for (const { checked } of readScript(text).statements) agrees(checked.code);
      }),
      60,
    );
  });

  it("reads a polynomial of 20,000 terms", () => {
    const sum = Array.from({ length: 20_000 }, (_, i) => `${i + 1}*x^${i}*y`).join(" - ");
    const { term } = readScript(`ring R = QQ[x, y]\nlet f = ${sum}`).statements[1].checked;
    expect(term.value.terms.coefficients).toHaveLength(20_000);
  });
});

it("reads any text without throwing, and keeps each problem inside its statement", () => {
  const words =
    "ring ideal let use assert R I x y xy QQ GF dim radical order lex block matrix strategy constructor for in if then else or mod sum x_i".split(
      " ",
    );
  const pieces = [...words.map((word) => `${word} `), ..."()[]<>{}=+-*/^&:,;\n\n#.0279²\\$𝔽%√∞_", ".."];
  check(
    fc.property(
      joined(pieces, 10),
      fc.constantFrom("", "ring S = ", "ring S = QQ[x] order ", "ideal J = ", "let f(i) = ", "[x for i in "),
      (text, head) => {
        for (const { checked } of readScript(`ring R = QQ[x, y]; ideal I = <x>\n${head}${text}`).statements) {
          for (const { start, end } of checked.problems)
            expect(0 <= start && start < end && end <= checked.code.length).toBe(true);
        }
      },
    ),
    1500,
  );
});
