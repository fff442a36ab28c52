import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { power } from "../../server/src/algebra/coefficients/field";
import { UnableError, UndefinedError } from "../../server/src/algebra/errors";
import {
  block,
  comparator,
  eliminationOrder,
  grevlex,
  grlex,
  lex,
  matrixOrder,
  weighted,
} from "../../server/src/algebra/polynomial/order";
import {
  coefficientsIn,
  derivative,
  homogenizePolynomial,
  mapCoefficients,
  moveTo,
  selectTerms,
  specialize,
  substitute,
} from "../../server/src/algebra/polynomial/transform";
import { arbitraryPolynomial, CHARACTERISTICS, check, poly, ringOf } from "../support/polynomials";

const matrix = (text) => text.split(",").map((row) => row.trim().split(" ").map(Number));
const SKEW = matrix("1 1 0 0, 1 2 1 0, 0 0 -1 1, 0 0 0 -1");
const ORDERS = [
  ["lex", lex(4), matrix("1 0 0 0, 0 1 0 0, 0 0 1 0, 0 0 0 1")],
  ["grlex", grlex(4), matrix("1 1 1 1, 1 0 0 0, 0 1 0 0, 0 0 1 0")],
  ["grlex in two variables", grlex(2), matrix("1 1, 1 0")],
  ["grevlex", grevlex(4), matrix("1 1 1 1, 1 1 1 0, 1 1 0 0, 1 0 0 0")],
  ["weighted", weighted([2, 1, 3, 1]), matrix("2 1 3 1, 0 0 0 -1, 0 0 -1 0, 0 -1 0 0")],
  ["block", block([grevlex(2), lex(0), lex(2)]), matrix("1 1 0 0, 1 0 0 0, 0 0 1 0, 0 0 0 1")],
  ["elimination", eliminationOrder([2], [3, 0, 1]), matrix("0 0 1 0, 1 1 0 1, 1 0 0 1, 0 0 0 1")],
  ["matrix", matrixOrder(SKEW), SKEW],
];

test.each(ORDERS)("the order %s compares as its matrix does", (_, order, rows) => {
  const compare = comparator(order);
  const middle = new Array(order.size).fill(2);
  for (let digits = 0; digits < 5 ** order.size; digits++) {
    const m = middle.map((_, i) => Math.floor(digits / 5 ** i) % 5);
    const differences = rows.map((row) => row.reduce((sum, w, i) => sum + w * (m[i] - middle[i]), 0));
    const found = compare([9, ...m], 1, [...m, ...middle], m.length);
    expect(Math.sign(found), String(m)).toBe(Math.sign(differences.find(Boolean) ?? 0));
  }
});

test("what is no monomial order is refused", () => {
  expect(() => weighted([1, 0])).toThrow(UndefinedError);
  expect(() => matrixOrder(matrix("1 2, 2 4"))).toThrow(UndefinedError);
  expect(matrixOrder(matrix("1 0, 0 -1")).local).toEqual([1]);
});

/** Equal, and with terms in the canonical form. */
function expectSame(f, g) {
  expect([f.coefficients, [...f.exponents], f.hash()]).toEqual([g.coefficients, [...g.exponents], g.hash()]);
  const { field, size, compare } = f.ring;
  const isInPlace = (t) => t === 0 || compare(f.exponents, (t - 1) * size, f.exponents, t * size) > 0;
  expect(f.coefficients.every((c, t) => !field.isZero(c) && isInPlace(t))).toBe(true);
}

function evaluate(f, point) {
  const { field } = f.ring;
  return f.coefficients
    .map((c, t) => point.reduce((product, a, x) => field.multiply(product, power(field, a, f.exponent(t, x))), c))
    .reduce((sum, c) => field.add(sum, c), field.zero);
}

describe.each(CHARACTERISTICS)("polynomials in characteristic %i", (p) => {
  const orders = ORDERS.map(([, order]) => order).filter((order) => order.size === 4);
  const rings = fc.constantFrom(...orders.map((order) => ringOf(p, "x y z w", order)));
  const cases = rings.chain((ring) => {
    const f = arbitraryPolynomial(ring, { terms: 5 });
    const point = fc.array(
      fc.bigInt(-50n, 50n).map((n) => ring.field.fromInteger(n)),
      { minLength: 4, maxLength: 4 },
    );
    return fc.record({ ring: fc.constant(ring), f, g: f, h: f, point, x: fc.nat(3) });
  });
  const law = (name, body) => test(name, () => check(fc.property(cases, body), 30));

  law("form a commutative ring", ({ ring, f, g, h }) => {
    expectSame(f.add(g).add(h), ring.sum([h, g, f]));
    expectSame(f.multiply(g).multiply(h), ring.product([h, g, f]));
    expectSame(f.multiply(g.subtract(h)), f.multiply(g).add(h.negate().multiply(f)));
    expectSame(f.subtract(f), ring.zero);
    expectSame(f.pow(5).multiply(g.pow(0)), ring.product([f, f, f, f, f]));
    expectSame(
      ring.fromTerms([...f.coefficients, ...g.coefficients], Int32Array.of(...f.exponents, ...g.exponents)),
      f.add(g),
    );
    expect(f.equals(g)).toBe(f.subtract(g).isZero());
  });

  law("print what can be read back, and know their degree", ({ ring, f }) => {
    expectSame(poly(ring, String(f.monic())), f.monic());
    const degrees = f.coefficients.map((_, t) => f.monomial(t).reduce((a, b) => a + b));
    expect([f.degree(), f.isHomogeneous()]).toEqual([Math.max(-1, ...degrees), new Set(degrees).size <= 1]);
  });

  law("evaluate compatibly with products and substitutions", ({ ring, f, g, point, x }) => {
    expect(evaluate(f.multiply(g), point)).toEqual(ring.field.multiply(evaluate(f, point), evaluate(g, point)));
    expect(evaluate(substitute(f, x, g), point)).toEqual(evaluate(f, point.with(x, evaluate(g, point))));
    expectSame(specialize(f, new Map(point.entries())), ring.constant(evaluate(f, point)));
    expectSame(specialize(f, new Map([[x, point[0]]])), substitute(f, x, ring.constant(point[0])));
  });

  law("are the sum of their parts", ({ ring, f, x }) => {
    const parts = [...coefficientsIn(f, x)];
    for (const [e, c] of parts) {
      expectSame(
        c.multiply(ring.variable(x, e)),
        selectTerms(f, (t) => f.exponent(t, x) === e),
      );
    }
    expectSame(ring.sum(parts.map(([e, c]) => c.multiply(ring.variable(x, e)))), f);
  });

  law("follow Leibniz's rule", ({ ring, f, g, x }) => {
    expectSame(derivative(f.multiply(g), x), derivative(f, x).multiply(g).add(derivative(g, x).multiply(f)));
    expectSame(derivative(ring.variable(0), x), x === 0 ? ring.one : ring.zero);
  });

  law("move between rings, and come back from homogenization", ({ ring, f, point }) => {
    const moved = moveTo(ring, f, [2, -1, 2, 0]);
    expect(evaluate(moved, point)).toEqual(evaluate(f, [point[2], ring.field.one, point[2], point[0]]));
    expectSame(moveTo(ring, moveTo(ring.withOrder(lex(4)), f)), f);
    const form = homogenizePolynomial(moveTo(ring.extended(grevlex(5)), f), 4);
    expect([form.isHomogeneous(), form.degree()]).toEqual([true, f.degree()]);
    expectSame(moveTo(ring, form), f);
  });
});

test("a change of field drops the terms that vanish", () => {
  const target = ringOf(3, "x y");
  const f = mapCoefficients(target, poly(ringOf(0, "x y"), "(x + y)^3"), (c) => target.field.fromInteger(c.numerator));
  expect(String(f)).toBe("x^3 + y^3");
});

test("an exponent past 2^31 - 1 is refused, not wrapped", () => {
  const ring = ringOf(0, "x y");
  expect(poly(ring, "x^2147483647*y^2147483647").degree()).toBe(2 ** 32 - 2);
  expect(() => poly(ring, "x^2147483647*x")).toThrow(UnableError);
});

test("prints signs, units, long coefficients and names outside ASCII", () => {
  const ring = ringOf(0, "α x𝔽y");
  const [a, b] = [ring.variable(0), ring.variable(1, 12)];
  const f = ring.sum([a.multiply(b).negate(), b.multiply(ring.integer(10n ** 80n)), a.pow(2), ring.integer(-1)]);
  expect(String(f)).toBe(`-α*x𝔽y^12 + ${10n ** 80n}*x𝔽y^12 + α^2 - 1`);
});
