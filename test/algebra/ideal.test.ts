import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UndefinedError } from "../../server/src/algebra/errors";
import { buchberger } from "../../server/src/algebra/groebner/buchberger";
import { eliminate } from "../../server/src/algebra/ideal/elimination";
import { minimalGenerators, shortGenerators } from "../../server/src/algebra/ideal/generators";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { intersect } from "../../server/src/algebra/ideal/intersection";
import { contains, isSubset, lift } from "../../server/src/algebra/ideal/membership";
import { quotient } from "../../server/src/algebra/ideal/quotient";
import { saturate } from "../../server/src/algebra/ideal/saturation";
import { divideExactly } from "../../server/src/algebra/polynomial/division";
import { eliminationOrder, lex } from "../../server/src/algebra/polynomial/order";
import { moveTo } from "../../server/src/algebra/polynomial/transform";
import { arbitraryIdeal, basisText, idealOf } from "../support/ideals";
import { engine } from "../support/plain-engine";
import { arbitraryPolynomial, check, poly, ringOf } from "../support/polynomials";

const { homogenize, idealPower, idealsEqual, inRadical, product } = engine;
const sum = (a, b) => engine.plus(a, b.generators);

/** The textbook constructions: Buchberger's algorithm eliminates one more variable t. */
function withoutT(ring, generatorsWith) {
  const wider = ring.extended(eliminationOrder([ring.size], ring.indices));
  const basis = buchberger(
    wider,
    generatorsWith(wider.variable(ring.size), (f) => moveTo(wider, f), wider.one),
  );
  return Ideal.of(
    ring,
    basis.filter((f) => f.degreeIn(ring.size) === 0).map((f) => moveTo(ring, f)),
  );
}

const textbookMeet = (a, b) =>
  withoutT(a.ring, (t, up, one) => [
    ...a.generators.map((f) => up(f).multiply(t)),
    ...b.generators.map((f) => up(f).multiply(one.subtract(t))),
  ]);

describe.each([0, 2, 32003])("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y z");
  const ideals = arbitraryIdeal(ring, { generators: 2, terms: 2 });
  const nonZero = arbitraryPolynomial(ring, { terms: 2, exponent: 1 }).filter((f) => !f.isZero());

  it("intersections are the textbook's", () => {
    check(fc.property(ideals, ideals, (a, b) => basisText(intersect(ring, [a, b])) === basisText(textbookMeet(a, b))));
  });

  it("quotients are the textbook's", () => {
    const byOne = (a, f) =>
      Ideal.of(
        ring,
        textbookMeet(a, Ideal.of(ring, [f])).generators.map((g) => divideExactly(g, f)),
      );
    check(
      fc.property(ideals, nonZero, nonZero, (a, f, g) => {
        expect(basisText(quotient(a, Ideal.of(ring, [f, g])))).toBe(basisText(textbookMeet(byOne(a, f), byOne(a, g))));
      }),
    );
  });

  it("saturations are the textbook's", () => {
    check(
      fc.property(ideals, nonZero, (a, f) => {
        const expected = withoutT(ring, (t, up, one) => [...a.generators.map(up), up(f).multiply(t).subtract(one)]);
        expect(basisText(saturate(a, Ideal.of(ring, [f])))).toBe(basisText(expected));
        expect(inRadical(f, a)).toBe(expected.isUnit());
      }),
    );
  });

  it("elimination keeps what a lex basis has free of the first variable", () => {
    const ordered = ring.withOrder(lex(3));
    check(
      fc.property(arbitraryIdeal(ring), (a) => {
        const basis = buchberger(
          ordered,
          a.generators.map((f) => moveTo(ordered, f)),
        );
        const kept = basis.filter((f) => f.degreeIn(0) === 0).map((f) => moveTo(ring, f));
        expect(basisText(eliminate(a, [0]))).toBe(basisText(Ideal.of(ring, kept)));
      }),
      25,
    );
  });

  it("a lift multiplies back", () => {
    check(
      fc.property(ideals, nonZero, (a, f) => {
        const member = ring.sum(a.basis()).multiply(f);
        expect(String(ring.sum(lift(member, a).map((c, i) => c.multiply(a.generators[i]))))).toBe(String(member));
        expect(lift(f, a) !== undefined).toBe(contains(a, f));
      }),
    );
  });

  it("minimal generators generate, and none can go", () => {
    check(
      fc.property(ideals, ideals, (a, b) => {
        const ideal = sum(product(a, b), a);
        const minimal = minimalGenerators(ideal);
        expect(idealsEqual(Ideal.of(ring, minimal), a)).toBe(true);
        expect(idealsEqual(Ideal.of(ring, shortGenerators(ideal)), a)).toBe(true);
        for (const [i, f] of minimal.entries())
          expect(contains(Ideal.of(ring, minimal.toSpliced(i, 1)), f)).toBe(false);
      }),
      30,
    );
  });
});

describe("the twisted cubic", () => {
  const ring = ringOf(0, "x y z w", lex(4));
  const affine = idealOf(ring, "y - x^2, z - x^3");
  const cubic = homogenize(affine, 3);

  it("needs three quadrics once homogenized", () => {
    expect(minimalGenerators(cubic).map((f) => f.degree())).toEqual([2, 2, 2]);
    expect([engine.isHomogeneous(cubic), engine.isHomogeneous(affine)]).toEqual([true, false]);
    expect(() => homogenize(affine, 0)).toThrow(UndefinedError);
  });

  it("has its invariants under any order", () => {
    expect([cubic.dimension(), engine.codimension(cubic), cubic.degree()]).toEqual([2, 2, 3n]);
    expect(engine.independentSet(cubic)).toEqual([2, 3]);
    expect(engine.vectorSpaceDimension(cubic)).toBeUndefined();
    expect(engine.isPrincipal(cubic)).toBe(false);
    expect(basisText(engine.leadingIdeal(affine))).toBe("y^3, x*z, x*y, x^2");
  });
});

it("handles the zero and the unit ideal", () => {
  const ring = ringOf(0, "x y");
  const [zero, unit, line] = ["0", "x, x + 1", "x"].map((text) => idealOf(ring, text));
  expect([zero.dimension(), unit.dimension(), engine.vectorSpaceDimension(unit)]).toEqual([2, -1, 0n]);
  expect([quotient(line, zero), saturate(line, zero), idealPower(zero, 0), intersect(ring, [])].map(basisText)).toEqual(
    ["1", "1", "1", "1"],
  );
  expect([quotient(zero, line), saturate(zero, line), intersect(ring, [line, zero])].map(basisText)).toEqual([
    "",
    "",
    "",
  ]);
  expect([isSubset(zero, line), isSubset(line, zero), isSubset(line, unit)]).toEqual([true, false, true]);
  expect([minimalGenerators(zero), minimalGenerators(unit).map(String)]).toEqual([[], ["1"]]);
});

it("lists standard monomials in increasing order", () => {
  const ideal = idealPower(idealOf(ringOf(5, "x y"), "x - 1, y"), 2);
  expect(engine.standardBasis(ideal).map(String)).toEqual(["1", "y", "x"]);
});

it("saturates by a high power in few steps", () => {
  const ring = ringOf(0, "x y");
  expect(inRadical(poly(ring, "x*y"), idealOf(ring, "x^900000*y"))).toBe(true);
});
