import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UnableError, UndefinedError } from "../../server/src/algebra/errors";
import { factor } from "../../server/src/algebra/factor/factor";
import { normalized } from "../../server/src/algebra/factor/factorization";
import { gcd } from "../../server/src/algebra/factor/gcd";
import { squarefreeDecomposition } from "../../server/src/algebra/factor/squarefree";
import { divideExactly } from "../../server/src/algebra/polynomial/division";
import { lex } from "../../server/src/algebra/polynomial/order";
import { coefficientsIn, substitute } from "../../server/src/algebra/polynomial/transform";
import { arbitraryPolynomial, CHARACTERISTICS, check, poly, ringOf } from "../support/polynomials";

const listed = (factors) => factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`).sort();
const expand = (ring, { unit, factors }) =>
  ring.product(factors.map(({ factor, multiplicity }) => factor.pow(multiplicity))).scale(unit);
const nonZero = (ring, options?) => arbitraryPolynomial(ring, options).filter((f) => !f.isZero());

/** Multiplies distinct irreducibles, each given alone or with its multiplicity, and expects them back. */
function expectRecovered(ring, ...parts) {
  const factors = parts.map((part) => {
    const [f, multiplicity] = Array.isArray(part) ? part : [part, 1];
    return { factor: normalized(typeof f === "string" ? poly(ring, f) : f), multiplicity };
  });
  expect(listed(factor(expand(ring, { unit: ring.field.one, factors })).factors)).toEqual(listed(factors));
}

/** The product of f(x + y) over y = ±√a, for each a in turn. */
function withSquareRoots(f, radicands) {
  const { ring } = f;
  const y = ring.size - 1;
  return radicands.reduce((g, radicand) => {
    const parts = [...coefficientsIn(substitute(g, 0, ring.variable(0).add(ring.variable(y))), y)];
    const a = poly(ring, String(radicand));
    const [even, odd] = [0, 1].map((parity) =>
      ring.sum(parts.filter(([e]) => e % 2 === parity).map(([e, c]) => c.multiply(a.pow(e >> 1)))),
    );
    return even.pow(2).subtract(odd.pow(2).multiply(a));
  }, f);
}

describe.each([...CHARACTERISTICS, 5, 1009])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x unused y z", p % 4 === 3 ? lex(4) : undefined);
  const small = nonZero(ring)
    .map((f) => substitute(f, 1, ring.one))
    .filter((f) => !f.isZero());

  it("divides exactly, and refuses a remainder", () => {
    check(
      fc.property(small, small, (f, g) => {
        const product = f.multiply(g);
        expect(String(divideExactly(product, g))).toBe(String(f));
        if (!g.isConstant()) expect(divideExactly(product.add(ring.one), g)).toBeUndefined();
      }),
    );
  });

  it("finds the gcd of two multiples with coprime cofactors", () => {
    check(
      fc.property(small, small, small, (common, a, b) => {
        const coprime = a.multiply(b).add(ring.one);
        expect(String(gcd(common.multiply(a), common.multiply(coprime)))).toBe(String(common.monic()));
      }),
      30,
    );
  });

  it("factors a product into the factors of its parts, and groups them by multiplicity", () => {
    check(
      fc.property(small, small, fc.integer({ min: 1, max: 3 }), (a, b, exponent) => {
        const f = a.multiply(b.pow(exponent));
        const [whole, squarefree] = [factor(f), squarefreeDecomposition(f)];
        expect(String(expand(ring, whole))).toBe(String(f));
        expect(String(expand(ring, squarefree))).toBe(String(f));
        const distinct = (...all) => new Set(all.flatMap(({ factors }) => factors.map((entry) => `${entry.factor}`)));
        expect(distinct(whole)).toEqual(distinct(factor(a), factor(b)));
        for (const part of squarefree.factors) {
          const members = whole.factors.filter(({ multiplicity }) => multiplicity === part.multiplicity);
          expect(String(ring.product(members.map((entry) => entry.factor)))).toBe(String(part.factor));
        }
      }),
      25,
    );
  });

  it("recovers polynomials that are irreducible by Eisenstein's criterion at y", () => {
    const eisenstein = fc.tuple(small, small, fc.integer({ min: 3, max: 4 })).map(([lead, middle, degree]) => {
      // The coefficient of x^(degree + 1) is 1 modulo y, and the constant one is y.
      const top = substitute(lead, 0, ring.one).multiply(poly(ring, "y")).add(ring.one);
      return top
        .multiply(ring.variable(0, degree + 1))
        .add(middle.multiply(poly(ring, "x*y")))
        .add(poly(ring, "y"));
    });
    check(
      fc.property(eisenstein, eisenstein, (f, g) => {
        fc.pre(!f.equals(g));
        expectRecovered(ring, f, g);
      }),
      8,
    );
  });

  it("keeps huge exponents sparse", () => {
    expectRecovered(ring, ["x", 70000], "y", "z - y^248832", "z - y", "z^2 + x^2*y + y^248832");
    expectRecovered(ring, "x^1000000007 - y^1000000009");
    const common = poly(ring, "z - y^248832");
    const multiples = ["z + y", "z^2 + y + 1"].map((text) => common.multiply(poly(ring, text)));
    expect(String(gcd(multiples[0], multiples[1]))).toBe(String(common.monic()));
  });

  it("separates repeated factors of a long polynomial", () => {
    const wide = ringOf(p, "a b c d e f");
    const parts = ["a*b + c*d + e*f + 1", "a^2*f + b^2*e + c + d", "(a + b + c + 1)*e^2 + d*f^2 + a"];
    const factors = parts.map((text, i) => ({ factor: normalized(poly(wide, text)), multiplicity: 3 - i }));
    const f = expand(wide, { unit: wide.field.one, factors });
    expect(listed(squarefreeDecomposition(f).factors)).toEqual(listed(factors));
    expect(listed(factor(f).factors)).toEqual(listed(factors));
  });
});

describe("normal form", () => {
  const ring = ringOf(0, "x y");

  it("has primitive factors sorted by degree, and the rest in the unit", () => {
    const { unit, factors } = factor(poly(ring, "(y^2 + 1/2)*(1 - 2/3*x)^2*y*(0 - 5)"));
    expect(ring.field.format(unit)).toBe("-5/18");
    expect(factors.map(({ factor, multiplicity }) => [`${factor}`, multiplicity])).toEqual([
      ["y", 1],
      ["2*x - 3", 2],
      ["2*y^2 + 1", 1],
    ]);
  });

  it("treats constants and zero", () => {
    expect(factor(ring.integer(6))).toEqual({ unit: ring.field.fromInteger(6n), factors: [] });
    expect(() => factor(ring.zero)).toThrow(UndefinedError);
    expect(() => squarefreeDecomposition(ring.zero)).toThrow(UndefinedError);
    expect(() => divideExactly(ring.one, ring.zero)).toThrow(UndefinedError);
    expect(gcd(ring.zero, ring.zero).isZero()).toBe(true);
    expect(String(gcd(ring.zero, poly(ring, "2*x + 4")))).toBe("x + 2");
    expect(String(divideExactly(poly(ring, "x^2/4 - y^2"), poly(ring, "3*x + 6*y")))).toBe("1/12*x - 1/6*y");
  });

  it("refuses what it would have to write out densely", () => {
    expect(() => factor(poly(ring, "x^1000000007 + x^500000003 + x^123456 + x + 1"))).toThrow(UnableError);
  });
});

describe("one variable over QQ", () => {
  const ring = ringOf(0, "x root");
  const swinnertonDyer = (...primes) => withSquareRoots(ring.variable(0), primes);

  it("recombines Swinnerton-Dyer polynomials", () => {
    expectRecovered(ring, swinnertonDyer(2, 3, 5, 7, 11, 13));
    expectRecovered(ring, swinnertonDyer(2, 3, 5, 7), swinnertonDyer(2, 3, 5, 11), [swinnertonDyer(3, 7, 13), 2]);
  });

  it.each([
    ["x", 240],
    ["(2*x + 1)", 60],
  ])("splits %s^%i - 1 into one factor for each divisor", (base, n) => {
    const f = poly(ring, `${base}^${n} - 1`);
    const result = factor(f);
    expect(result.factors.length).toBe(Array.from({ length: n }, (_, d) => n % (d + 1)).filter((r) => r === 0).length);
    expect(expand(ring, result).equals(f)).toBe(true);
  });

  it("applies Capelli's theorem, with its exception for -4", () => {
    expectRecovered(ring, "x^70000 - 2");
    expectRecovered(ring, "x^50 + 2*x^25 + 2", "x^50 - 2*x^25 + 2");
  });

  it("finds small and large factors beside long coefficients", () => {
    const eisenstein = (degree, seed) =>
      poly(ring, `${seed}^301*x^${degree} + 2*x*(${seed}^9*x - 7^5)^${degree - 2} + 2*3^250`);
    expectRecovered(ring, eisenstein(60, 5), eisenstein(55, 11), ["3*x - 2", 2], "x^2 + 1");
  });
});

describe("several variables", () => {
  it.each([0, 3, 32003])("sees through fibres that always split, in characteristic %i", (p) => {
    const ring = ringOf(p, "x a b c root");
    const norm = withSquareRoots(ring.variable(0), ["a^2 + 1", "b^2 + c", "c^2 + a"]);
    expectRecovered(ring, norm);
    expectRecovered(ring, norm, "x^2*a + b^2*c^2 + 1");
  });

  it("keeps together factors that are conjugate over an extension", () => {
    const form = "(x^2 + z)^2 + (x^2 + z)*(y^2*z + 1) + (y^2*z + 1)^2";
    for (const p of [0, 2, 5]) expectRecovered(ringOf(p, "x y z"), form, "x^2*y^2 + z^3 + y");
  });

  it.each([2, 3, 5])("handles inseparable factors in characteristic %i", (p) => {
    const ring = ringOf(p, "x s t");
    expectRecovered(ring, `x^${p} - s*t`, [`x^${p * p} - s^${p} - t`, p], [`s^${p}*x + t^${p} + 1`, p + 1]);
    expectRecovered(ring, `x^${p} - s`, `s^${p} - t`, `t^${p} - x`);
    expectRecovered(ring, [`x - s*t`, p], `x^${p} - s`);
  });

  it.each([0, 2])("splits a Vandermonde determinant in characteristic %i", (p) => {
    const ring = ringOf(p, "a b c d e");
    expectRecovered(ring, ...ring.names.flatMap((u, i) => ring.names.slice(0, i).map((v) => `${u}^3 - ${v}^2`)));
  });

  it.each([0, 3, 32003])("factors eliminants of high degree in a parameter, in characteristic %i", (p) => {
    const ring = ringOf(p, "x u");
    expectRecovered(ring, "x^2 + u*(u + 1)^70*x + u", "x^3 + u*(u^2 + 1)^41*x + u");
    expectRecovered(ring, "(u + 1)^250*x^5 + u*(u - 1)^250*x + u*(u^2 + 1)^125", ["u^2 + 1", 2]);
  });

  it("lifts coefficients of many primes", () => {
    expectRecovered(
      ringOf(0, "x y z"),
      "3^200*x^2*y + 5^150*z^3 - 7^90*y^2",
      ["11^80*x*z^2 - 2^300*y^2 + 1", 2],
      "x^2 + y^2 + z^2",
    );
  });

  it("finds a gcd of full degree in a polynomial that has a content", () => {
    const ring = ringOf(2, "a b");
    expect(String(gcd(poly(ring, "(b*a^4 + 1)*(a + b)"), poly(ring, "(b*a^4 + 1)*(a^2 + a + 1)")))).toBe("a^4*b + 1");
  });
});
