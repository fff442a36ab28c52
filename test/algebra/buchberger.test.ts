import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UnableError } from "../../server/src/algebra/errors";
import { buchberger } from "../../server/src/algebra/groebner/buchberger";
import { cofactors } from "../../server/src/algebra/groebner/cofactors";
import { reduce } from "../../server/src/algebra/groebner/reduce";
import { divides, monomialQuotient } from "../../server/src/algebra/polynomial/monomial";
import { block, eliminationOrder, grevlex, lex, weighted } from "../../server/src/algebra/polynomial/order";
import { moveTo } from "../../server/src/algebra/polynomial/transform";
import { arbitraryPolynomial, CHARACTERISTICS, check, poly, polys, ringOf } from "../support/polynomials";

const combination = (ring, multipliers, generators) => ring.sum(generators.map((g, i) => g.multiply(multipliers[i])));

function naiveRemainder(f, basis) {
  const { ring } = f;
  let remainder = ring.zero;
  for (let rest = f; !rest.isZero(); ) {
    const [c, m] = [rest.leadingCoefficient, rest.leadingMonomial];
    const g = basis.find((g) => !g.isZero() && divides(g.leadingMonomial, m));
    if (!g) remainder = remainder.add(ring.term(c, m));
    rest = rest.subtract(g ? g.monic().multiplyByTerm(c, monomialQuotient(m, g.leadingMonomial)) : ring.term(c, m));
  }
  return remainder;
}

/** Buchberger's criterion on every pair, and the shape of a reduced basis. */
function expectReducedBasis(ring, basis, generators, positions = []) {
  const lift = (f, g) => f.multiplyByTerm(ring.field.one, monomialQuotient(g.leadingMonomial, f.leadingMonomial));
  for (const f of generators) expect(String(naiveRemainder(f, basis))).toBe("0");
  for (const [i, f] of basis.entries()) {
    expect(String(naiveRemainder(f, basis.toSpliced(i, 1)).monic())).toBe(String(f));
    for (const g of basis.slice(0, i)) {
      expect(ring.compare(g.exponents, 0, f.exponents, 0)).toBeLessThan(0);
      if (positions.some((x) => f.exponent(0, x) !== g.exponent(0, x))) continue;
      expect(String(reduce(lift(f, g).subtract(lift(g, f)), basis))).toBe("0");
    }
  }
}

const ORDERS = [grevlex(3), lex(3), weighted([3, 1, 2]), eliminationOrder([2], [0, 1])];

describe.each(CHARACTERISTICS)("in characteristic %i", (p) => {
  const cases = fc.constantFrom(...ORDERS).chain((order) => {
    const ring = ringOf(p, "x y z", order);
    const triple = fc.array(arbitraryPolynomial(ring, { terms: 3 }), { minLength: 3, maxLength: 3 });
    return fc.tuple(fc.constant(ring), triple, triple);
  });

  test("the remainder is that of schoolbook division", () => {
    check(
      fc.property(cases, ([ring, divisors, factors]) => {
        const f = ring.product(factors).monic();
        expect(String(reduce(f, divisors))).toBe(String(naiveRemainder(f, divisors)));
      }),
    );
  });

  test("the result is a reduced basis of the same ideal", () => {
    check(
      fc.property(cases, ([ring, generators]) => {
        const basis = buchberger(ring, generators);
        expectReducedBasis(ring, basis, generators);
        const graded = ring.withOrder(grevlex(3));
        const moved = generators.map((g) => moveTo(graded, g));
        for (const g of basis.map((g) => moveTo(graded, g))) {
          expect(String(combination(graded, cofactors(g, moved), moved))).toBe(String(g));
        }
      }),
      40,
    );
  });

  test("cofactors exist exactly for members, with zero and repeated generators too", () => {
    check(
      fc.property(cases, ([ring, [g, h], others]) => {
        const generators = [g.monic(), ring.zero, h, g];
        const basis = buchberger(ring, generators);
        for (const f of [others[0], ring.zero, combination(ring, others, [g, h]), ...basis]) {
          const found = cofactors(f, generators);
          const expected = naiveRemainder(f, basis).isZero() ? String(f) : undefined;
          expect(found && String(combination(ring, found, generators))).toBe(expected);
        }
      }),
      30,
    );
  });

  test.each([
    grevlex(4),
    block(
      [grevlex(2), lex(2)],
      [
        [0, 1],
        [2, 3],
      ],
    ),
    eliminationOrder([2, 3], [0, 1]),
  ])("a module's basis is the linear part of its ideal modulo the square of the positions (order %#)", (order) => {
    const ring = ringOf(p, "x y e f", order);
    const entry = arbitraryPolynomial(ringOf(p, "x y"), { terms: 2 }).map((f) => moveTo(ring, f));
    const vector = fc.tuple(entry, entry).map((entries) => combination(ring, entries, polys(ring, "e, f")));
    check(
      fc.property(fc.array(vector, { minLength: 2, maxLength: 3 }), (vectors) => {
        const basis = buchberger(ring, vectors, { positions: [2, 3] });
        expectReducedBasis(ring, basis, vectors, [2, 3]);
        const ideal = buchberger(ring, [...vectors, ...polys(ring, "e^2, e*f, f^2")]);
        expect(basis.map(String)).toEqual(ideal.filter((g) => g.exponent(0, 2) + g.exponent(0, 3) === 1).map(String));
      }),
      10,
    );
  });
});

test("the zero ideal and the unit ideal", () => {
  const ring = ringOf(0, "x y");
  expect(buchberger(ring, [ring.zero])).toEqual([]);
  expect(buchberger(ring, polys(ring, "2*x*y - 1, 3*x^2")).map(String)).toEqual(["1"]);
  expect(cofactors(ring.one, [])).toBeUndefined();
});

test("lexicographic bases over QQ, where the direct computation swells, lie in the ideal and are bases modulo a prime", () => {
  const ring = ringOf(0, "x y z", lex(3));
  const graded = ring.withOrder(grevlex(3));
  const generators = polys(
    ring,
    "3*x^2*y^2*z + 5*y*z^2 - 7*x, 2*x^2*z^2 + 9*x*y^2 + 4*z, 8*y^2*z^2 - 5*x^2*y + 3*x*z + 1",
  );
  const basis = buchberger(ring, generators);
  const modular = ringOf(32003, "x y z", lex(3));
  const images = (list) => list.map((g) => poly(modular, String(g)));
  expectReducedBasis(modular, images(basis), images(generators));
  const gradedBasis = buchberger(
    graded,
    generators.map((g) => moveTo(graded, g)),
  );
  for (const g of basis) expect(String(reduce(moveTo(graded, g), gradedBasis))).toBe("0");
});

test("long chains of reductions, and exponents at the limit", () => {
  const ring = ringOf(32003, "x y", lex(2));
  expect(String(reduce(poly(ring, "x^248832"), polys(ring, "x - y^2")))).toBe("y^497664");
  expect(() => reduce(poly(ring, "x^3"), polys(ring, "x - y^1000000000"))).toThrow(UnableError);
});
