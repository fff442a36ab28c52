// The engines of the fields other than QQ and GF(p), held to Buchberger's algorithm in the field itself.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { eliminate } from "../../server/src/algebra/ideal/elimination";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { normalForm } from "../../server/src/algebra/ideal/membership";
import { quotient } from "../../server/src/algebra/ideal/quotient";
import { exactIdeal } from "../../server/src/algebra/proof/exact";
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
