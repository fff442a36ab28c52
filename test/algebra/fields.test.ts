// The engines of the fields other than QQ and GF(p), held to Buchberger's algorithm in the field itself.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { katsura } from "../../bench/families.mjs";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { flatPreimage } from "../../server/src/algebra/decomposition/search/flat";
import { radical } from "../../server/src/algebra/decomposition/search/radical";
import { chooseEngine } from "../../server/src/algebra/groebner/choose-engine";
import { flatSolver } from "../../server/src/algebra/groebner/flat-solver";
import { eliminate } from "../../server/src/algebra/ideal/elimination";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { normalForm } from "../../server/src/algebra/ideal/membership";
import { quotient } from "../../server/src/algebra/ideal/quotient";
import { flatteningOf } from "../../server/src/algebra/polynomial/generated-field";
import { exactIdeal } from "../../server/src/algebra/proof/exact";
import { coefficientOf } from "../../server/src/language/values/ring";
import { check } from "../support/polynomials";
import { declared } from "../support/rings";

const ALGEBRAIC = ["1", "2", "a", "a + 1", "a^2 - 3"];
const TOWER = ["1", "a", "b", "a*b + 1"];
const FIELDS: [string, string[]][] = [
  ["QQ(a: a^2 + 1)", ALGEBRAIC],
  ["QQ(a: 3*a^3 - 2)", ALGEBRAIC],
  ["QQ(a: a^5 - a - 1)", ALGEBRAIC],
  ["QQ(a: a^2 - 2)(b: b^2 - a)", TOWER],
  ["QQ(a)", [...ALGEBRAIC, "1/(a + 2)"]],
  ["QQ(a, b)", TOWER],
  ["QQ(a)(b: b^2 + 1)", TOWER],
  ["QQ(a)(b: b^2 - a)", TOWER],
  ...[2, 3, 367, 32003, 67108879, 2147483647].map((p) => [`GF(${p})(a)`, [...ALGEBRAIC, "1/(a + 2)"]]),
  ["GF(2)(a, b)", TOWER],
  ["GF(32003)(a, b)", TOWER],
  // Coordinates, then tables with and without a primitive generator, and then the sizes on both sides of each limit.
  ...["GF(4)", "GF(27)", "GF(2147483647)(a: a^2 + 1)", "GF(2147483647)(a: a^3 - 5)"].map((it) => [it, ALGEBRAIC]),
  ...["GF(256)", "GF(81)", "GF(2)(a: a^4 + a^3 + a^2 + a + 1)", "GF(7)(a: a - 3)"].map((it) => [it, ALGEBRAIC]),
  ...["a^20 + a^3 + 1", "a^25 + a^3 + 1"].map((minimal) => [`GF(2)(a: ${minimal})`, ALGEBRAIC]),
  ["GF(4)(b: b^2 + b + a)", TOWER],
  ["GF(9)(b: b^2 - a)", TOWER],
  ...["2^31 + 11", "2^61 - 1", "2^62 - 57", "2^62 + 135", "2^127 - 1", "2^607 - 1", "2^1279 - 1"].map((p) => [
    `GF(${p})`,
    ["1", "2", "1/3", "1/12345678901234567891"],
  ]),
];

const arbitrarySum = (coefficients: string[], monomials: string[], maxLength: number) =>
  fc
    .array(fc.tuple(fc.constantFrom(...coefficients), fc.constantFrom(...monomials)), { minLength: 2, maxLength })
    .map((terms) => terms.map(([c, m]) => `(${c})*${m}`).join(" + "));

const MONOMIALS = ["1", "x", "y", "z", "x*y", "y*z", "x^2", "z^2"];

describe.each(FIELDS)("over %s", (field, coefficients) => {
  const { ring, read } = declared(`${field}[x, y, z]`);
  const sum = arbitrarySum(coefficients, MONOMIALS, 3);
  const overPrimeField = arbitrarySum(["1", "2", "3"], MONOMIALS, 3);

  it("bases, remainders, quotients and eliminations are the exact ones", () => {
    const generators = fc
      .constantFrom(sum, sum, overPrimeField)
      .chain((f) => fc.array(f, { minLength: 2, maxLength: 3 }));
    check(
      fc.property(fc.noBias(generators), sum, (list, text) => {
        const [f] = read(text);
        const answers = (of) => {
          const ideal: Ideal<unknown> = of(ring, read(list.join()));
          const derived = [quotient(ideal, ideal.sibling([ring.variable(0)])), ideal.plus([f]), eliminate(ideal, [0])];
          return [...[ideal, ...derived].map((it) => it.basis().join()), `${normalForm(f.multiply(f), ideal)}`];
        };
        expect(answers(Ideal.of)).toEqual(answers(exactIdeal));
      }),
      6,
    );
  });
});

describe("a basis that is large enough for rows to be combined at random", () => {
  it.each(["2^31 + 11", "2^62 - 57", "2^127 - 1"])("over GF(%s) is the image of the rational one", (p) => {
    const { names, generators } = katsura(6);
    const [rational, modular] = ["QQ", `GF(${p})`].map((field) => {
      const { ring, read } = declared(`${field}[${names}]`);
      return Ideal.of(ring, read(generators.join())).basis();
    });
    const images = rational.map((f) => f.coefficients.map((c) => coefficientOf(modular[0].ring.field, c)));
    expect(modular.map((f) => f.coefficients.join())).toEqual(images.map(String));
  });

  it.each(["GF(25)", "GF(625)", "GF(32003)(a: a^2 + 1)"])("over %s is the one found with a as a variable", (field) => {
    const { names, generators } = katsura(5);
    const { ring, read } = declared(`${field}[${names}]`);
    const deformed = read(generators.map((f) => `a*${f}`).join());
    const expected = flatSolver(chooseEngine).groebner({ ring, generators: deformed });
    expect(Ideal.of(ring, deformed).basis().join()).toEqual(expected.join());
  });

  it("and for its monomials to be listed once, is unchanged by a unit of the field", () => {
    const { names, generators } = katsura(9);
    const [plain, scaled] = [
      ["GF(32003)", "1"],
      ["GF(32003)(a: a^2 + 1)", "a"],
    ].map(([field, unit]) => {
      const { ring, read } = declared(`${field}[${names}]`);
      return Ideal.of(ring, read(generators.map((f) => `${unit}*(${f})`).join())).basis();
    });
    expect(`${scaled.at(-1)}`).toBe(`${plain.at(-1)}`);
  });
});

// The last field is too large for F4, and its search is made with a as a variable.
it.each(["GF(4)", "GF(81)", "QQ(a: a^2 + 1)", "QQ(a)", "GF(2)(a: a^25 + a^3 + 1)"])(
  "primes and radicals over %s are those found with a as a variable",
  (field) => {
    const { ring, read } = declared(`${field}[x, y, z]`);
    const sum = arbitrarySum(["1", "a", "a + 1"], MONOMIALS, 2);
    const splitting = fc.constantFrom("x^2 + y^2", "x^2 + x*z + z^2", "y^2 - a", "z^3 - 1");
    const product = fc.tuple(fc.oneof(sum, splitting), sum).map(([f, g]) => `(${f})*(${g})`);
    const text = (ideal) => ideal.basis().join();
    const restored = (flat) =>
      text(
        Ideal.of(
          ring,
          flat.generators.map((f) => flatteningOf(ring).restore(f)),
        ),
      );
    const property = fc.property(fc.noBias(fc.tuple(product, fc.oneof(product, splitting))), (list) => {
      const generators = read(list.join());
      const [ideal, flat] = [Ideal.of(ring, generators), flatPreimage(ring, generators, Ideal.of)];
      const expected = decompose(flat).map(({ prime }) => restored(prime));
      expect(
        decompose(ideal)
          .map(({ prime }) => text(prime))
          .sort(),
      ).toEqual(expected.sort());
      expect(text(radical(ideal))).toBe(restored(radical(flat)));
    });
    check(property, field.includes("a^25") ? 1 : 4);
  },
);
