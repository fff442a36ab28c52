import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { decomposeByZpd } from "../../server/src/algebra/decomposition/gtz/ppd";
import { isPrimeByGtz } from "../../server/src/algebra/decomposition/gtz/pt";
import { minimalPrimesByCharsets } from "../../server/src/algebra/decomposition/schoenemann/characteristic-series";
import { minimalPrimes } from "../../server/src/algebra/decomposition/search/minimal-primes";
import { factor } from "../../server/src/algebra/factor/factor";
import { gcd } from "../../server/src/algebra/factor/gcd";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { exactIdeal } from "../../server/src/algebra/proof/exact";
import { decidePrime } from "../../server/src/algebra/proof/prime";
import { verify } from "../../server/src/algebra/proof/verify";
import { arbitraryPolynomial, check } from "../support/polynomials";
import { declared } from "../support/rings";

// Nothing in this file may reach the search for primes, so its three ways in are shut.
const { without } = vi.hoisted(() => ({
  without:
    (...names) =>
    async (original) => {
      const refuse = () => {
        throw new Error("the search was called");
      };
      return { ...(await original()), ...Object.fromEntries(names.map((name) => [name, refuse])) };
    },
}));
vi.mock(
  "../../server/src/algebra/decomposition/search/minimal-primes",
  without("minimalPrimes", "gradedMinimalPrimes", "topPrimes", "radicalParts"),
);
vi.mock("../../server/src/algebra/decomposition/search/generic-primes", without("genericPrimes"));
vi.mock("../../server/src/algebra/decomposition/search/zero-dimensional", without("maximalIdeals"));

const GF4 = "GF(2)(a: a^2 + a + 1)";

function expectFactorization(f) {
  const { unit, factors } = factor(f);
  const product = f.ring.product(factors.map((part) => part.factor.pow(part.multiplicity)));
  expect(`${product.scale(unit)}`).toBe(`${f}`);
  return factors;
}

describe("factorization over an extension", () => {
  // Each factor is given by its degree, with a sign ^ for a multiplicity.
  it.each([
    ["QQ(a: a^2 + 1)", "x^4 + y^4", "2 2"],
    ["QQ(a: a^4 + 1)", "x^8 - y^8", "1 1 1 1 1 1 1 1"],
    ["QQ(a: a^3 - 2)", "x^3 - 2*y^3*z^3", "2 4"],
    ["QQ(a: a^2 - 2)", "x^4 - 10*x^2*y^2 + y^4 + z^4", "4"],
    ["QQ(a: a^2 - 2)(b: b^2 - 3)", "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576", "2 2 2 2"],
    ["QQ(a: a^2 - 2)", "(x^2 - 2*y^2)^2*(x*y + a)^3", "1^2 1^2 2^3"],
    ["QQ(a: a^2 + 1)", "x^60 + 1", "2 2 4 4 8 8 16 16"],
    ["QQ(t)(a: a^2 - t^3 - 1)", "x^2 - (t^3 + 1)*(y + t)^2", "1 1"],
    ["QQ(s, t)(a: s*a^2 - t^2 - s^2)", "s*x^2 - (t^2 + s^2)*y^4", "2 2"],
    ["QQ(t)(a: a^3 - t)", "x^3 - t", "1 2"],
    [GF4, "x^16 + x", "1 1 1 1 2 2 2 2 2 2"],
    [GF4, "x^3 + y^3 + z^3 + x*y*z", "1 1 1"],
    [GF4, "x^2 + a*y^2 + z^4", "2^2"],
    [GF4, "x^2 + x*y + a*y^2", "2"],
    [`${GF4}(b: b^2 + b + a)`, "x^15 + y^15", "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1"],
    [GF4, "(x^3*y + y^400 + a*x*y^7 + 1)*(x^2 + a*x*y^2 + y^210 + y)", "210 400"],
    ["GF(32003)(a: a^2 + 1)", "x^4 + 1", "1 1 1 1"],
    ["GF(2)(a: a^60 + a + 1)", "x^5 + y^5", "1 1 1 1 1"],
    [`GF(${2n ** 61n - 1n})(a: a^2 + 1)`, "x^2 + (y*z + 1)^2", "2 2"],
    ["GF(2)(t)(a: a^2 + a + 1)", "x^2 + t*x*y + t^2*y^2", "1 1"],
    ["GF(2)(s, t)(a: a^2 + s^3 + t^3)", "x^2 + s^3 + t^3", "1^2"],
    ["GF(2)(s, t)(a: a^2 + s^3 + t^3)", "x^2 + s", "2"],
    ["GF(2)(s, t)(a: a^2 + s^3 + t^3)", "x^4 + (s^3 + t^3)*y^4", "2^2"],
    ["GF(3)(t)(a: a^3 - t^2)", "x^3 - t", "1^3"],
    ["GF(3)(t)(a: a^3 - t^2)", "x^6 - t^4*y^6", "1^3 1^3"],
    ["GF(3)(t)(a: a^6 - t^2 - 1)", "(x^2 - t^2 - 1)*(x^2 - a)", "1 1 2"],
  ])("%s: %s", (field, text, pattern) => {
    const factors = expectFactorization(declared(`${field}[x, y, z]`).read(text)[0]);
    expect(factors.map((it) => it.factor.degree() + (it.multiplicity > 1 ? `^${it.multiplicity}` : "")).join(" ")).toBe(
      pattern,
    );
  });

  it.each([
    "QQ(a: a^2 + 1)",
    "QQ(b: b^2 - 2)(a: a^2 - b - 3)",
    "QQ(t)(a: t*a^2 - t^2 - 1)",
    GF4,
    "GF(3)(b: b^2 + 1)(a: a^2 - b - 1)",
    "GF(32003)(a: a^2 + 1)",
    "GF(2147483647)(a: a^2 + 1)",
    "GF(2)(t)(a: a^2 + t*a + t^3 + t)",
    "GF(2)(s, t)(a: a^2 + s^3 + t^3)",
  ])("%s: the factors multiply back and are proved prime, and common ones are found", (field) => {
    const { ring, read } = declared(`${field}[x, y]`);
    const [a] = read("a");
    const part = arbitraryPolynomial(ring, { terms: 2 });
    const polynomial = fc
      .tuple(part, part)
      .map(([f, g]) => f.add(g.multiply(a)))
      .filter((f) => !f.isZero());
    check(
      fc.property(polynomial, polynomial, fc.integer({ min: 1, max: 2 }), (f, g, exponent) => {
        const product = f.multiply(g.pow(exponent));
        for (const { factor } of expectFactorization(product))
          expect(decidePrime(exactIdeal(ring, [factor]))).toBe(true);
        expect(`${gcd(product, g.multiply(f.multiply(ring.variable(0)).add(ring.one)))}`).toBe(
          `${g.multiply(gcd(g.pow(exponent - 1), f.multiply(ring.variable(0)).add(ring.one))).monic()}`,
        );
      }),
      8,
    );
  });
});

describe("the papers' algorithms factor over towers by themselves", () => {
  it.each([
    ["QQ[x, y, z]", "x^2 - 5 - 2*y*z, y^2 - 2, z^2 - 3", 2],
    ["QQ[x, y, z]", "x^2 - 5, y^2 - 2, z^2 - 3", 1],
    ["QQ[x, y, z]", "(x^2 - 2)^2, y*z - 1, z^2 - 2", 2],
    ["GF(2)[x, y, z]", "x^3 + 1, y^2 + y + z, z^2 + z + 1", 3],
    ["QQ(i: i^2 + 1)[x, y]", "x^2 + 2, y^2 - 2", 2],
    ["QQ(t)[x, y]", "x^2 - t^3 - 1, (t^3 + 1)*y^2 - 1", 2],
    ["GF(3)(s, t)[x, y]", "x^3 - s^2 - t^2, y^3 - s^2 - t^2 - 1", 1],
    ["QQ[x, y, s, t]", "x^2 - s^3 - t^2, y^2 - s^2*(s^3 + t^2)", 2],
    ["GF(2)[x, y, s, t]", "x^2 + s^3 + t^3, y^2 + s^3 + t^3 + t^2", 1],
  ])("%s: (%s) has %i primes", (ringText, text, count) => {
    const { ring, read } = declared(ringText);
    const ideal = Ideal.of(ring, read(text));
    expect(() => minimalPrimes(ideal)).toThrow("the search was called");
    const primes = minimalPrimesByCharsets(ideal);
    expect(primes).toHaveLength(count);
    expect(primes.map(isPrimeByGtz)).not.toContain(false);
    expect(isPrimeByGtz(ideal)).toBe(decidePrime(exactIdeal(ring, ideal.generators)));
    if (ideal.dimension() > 0) return;
    const components = decomposeByZpd(ideal);
    expect([components.length, verify(ideal, components).valid]).toEqual([count, true]);
  });
});
