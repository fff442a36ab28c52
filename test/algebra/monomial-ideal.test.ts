import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QQ, rational } from "../../server/src/algebra/coefficients/rationals";
import { UnableError, UndefinedError } from "../../server/src/algebra/errors";
import {
  irreducibleDecomposition,
  minimalMonomialPrimes,
  monomialPrimaryDecomposition,
  monomialRadical,
} from "../../server/src/algebra/monomial-ideal/decomposition";
import { minimalMonomials } from "../../server/src/algebra/monomial-ideal/generators";
import { HilbertSeries } from "../../server/src/algebra/monomial-ideal/hilbert-series";
import { independentSets, monomialDimension } from "../../server/src/algebra/monomial-ideal/independent-sets";
import { standardMonomials } from "../../server/src/algebra/monomial-ideal/standard-monomials";
import { divides, monomialDegree, monomialSupport } from "../../server/src/algebra/polynomial/monomial";
import { check } from "../support/polynomials";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const monomials = (...rows) => rows.map((row) => Int32Array.from(row));
const monomialIn = (size, variables, e = 1) => Int32Array.from(range(size), (x) => (variables.includes(x) ? e : 0));
const contains = (ideal, m) => ideal.some((g) => divides(g, m));
const sorted = (lists) => lists.map(String).sort();
/** All exponent vectors with entries up to `top`, in increasing lexicographic order. */
const box = (size, top) =>
  size === 0 ? [[]] : box(size - 1, top).flatMap((m) => range(top + 1).map((e) => [...m, e]));
const cycle = (n) => range(n).map((i) => monomialIn(n, [i, (i + 1) % n]));

function ideals(size, top, maxLength = 12) {
  const exponent = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: top }));
  const monomial = fc.array(exponent, { minLength: size, maxLength: size }).filter((m) => m.some(Boolean));
  return fc.array(monomial, { maxLength, size: "max" }).map((rows) => monomials(...rows));
}
const hypergraphs = fc
  .array(fc.uniqueArray(fc.nat(8), { minLength: 2, maxLength: 4 }), { maxLength: 20, size: "max" })
  .map((edges) => edges.map((edge) => monomialIn(9, edge, 2)));

test("minimal generators and radicals have the right members", () => {
  check(
    fc.property(ideals(4, 3), (a) => {
      const [minimal, radical] = [minimalMonomials(a), monomialRadical(a)];
      for (const list of [minimal, radical]) {
        expect(list.every((g) => list.filter((h) => divides(h, g)).length === 1)).toBe(true);
      }
      const members = (ideal) => box(4, 3).filter((m) => contains(ideal, m));
      expect(members(minimal)).toEqual(members(a));
      const cube = (m) => m.map((e) => 3 * e);
      expect(members(radical)).toEqual(box(4, 3).filter((m) => contains(a, cube(m))));
    }),
  );
});

describe("Hilbert series", () => {
  test("the numerator is the alternating sum over all least common multiples", () => {
    const wide = fc.oneof(ideals(5, 4, 10), ideals(4, 10 ** 9, 10), ideals(40, 2, 8));
    check(
      fc.property(wide, (ideal) => {
        fc.pre(ideal.length > 0);
        let lcms = [[ideal[0].map(() => 0), 1n]];
        for (const g of ideal) lcms = [...lcms, ...lcms.map(([m, c]) => [m.map((e, i) => Math.max(e, g[i])), -c])];
        const sums = new Map();
        for (const [m, c] of lcms) sums.set(monomialDegree(m), (sums.get(monomialDegree(m)) ?? 0n) + c);
        const expected = [...sums].filter(([, c]) => c !== 0n).sort(([a], [b]) => a - b);
        expect(HilbertSeries.of(ideal, ideal[0].length).numerator()).toEqual(expected);
      }),
      150,
    );
  });

  test("the coefficients count standard monomials, also in sums and shifts", () => {
    const all = box(4, 6);
    const count = (ideal, d) => BigInt(all.filter((m) => monomialDegree(m) === d && !contains(ideal, m)).length);
    check(
      fc.property(ideals(4, 4, 30), ideals(4, 3), (a, b) => {
        const series = HilbertSeries.of(a, 4).add(HilbertSeries.of(b, 4).shift(2));
        for (const d of range(7)) expect(series.coefficient(d)).toBe(count(a, d) + count(b, d - 2));
      }),
    );
  });

  test("dimension, degree, reduced numerator and polynomial of a difference fit its coefficients", () => {
    check(
      fc.property(ideals(4, 3, 5), ideals(4, 3, 5), (a, b) => {
        const [first, second] = [HilbertSeries.of(a, 4), HilbertSeries.of([...a, ...b], 4)];
        const series = first.subtract(second);
        expect(first.equals(second)).toBe(b.every((m) => contains(a, m)));
        expect(series.isZero()).toBe(first.equals(second));
        let values = range(20).map((d) => series.coefficient(d));
        const polynomial = series.hilbertPolynomial();
        for (const d of [16, 17, 18, 19]) {
          const value = polynomial.reduceRight((sum, c) => QQ.add(QQ.multiply(sum, rational(BigInt(d))), c), QQ.zero);
          expect(value).toEqual(rational(values[d]));
        }
        for (let k = 0; k < series.dimension; k++) values = values.map((c, d, all) => c - (all[d - 1] ?? 0n));
        expect(series.reducedNumerator()).toEqual([...values.entries()].filter(([, c]) => c !== 0n));
        expect(series.degree).toBe(values.reduce((sum, c) => sum + c));
        expect(series.degree > 0n).toBe(!series.isZero());
      }),
      100,
    );
  });

  test("a difference that vanishes at 1 has no pole", () => {
    const point = HilbertSeries.of(monomials([1]), 1);
    const series = point.subtract(point.shift(1));
    expect([series.dimension, series.degree, series.reducedNumerator().join(";")]).toEqual([0, 0n, "0,1;1,-1"]);
  });

  test("huge exponents stay sparse", () => {
    const powers = range(60).map((x) => monomialIn(60, [x], 10 ** 9));
    const series = HilbertSeries.of(powers, 60);
    expect([series.dimension, series.degree]).toEqual([0, 10n ** 540n]);
    expect(() => series.reducedNumerator()).toThrow(UnableError);
    const line = HilbertSeries.of(monomials([1, 0]), 2);
    expect(line.add(line.shift(10 ** 9)).reducedNumerator().length).toBe(2);
  });
});

test("independent sets and minimal primes agree with a search of all subsets", () => {
  const subsets = range(512).map((bits) => range(9).filter((x) => ((511 - bits) >> x) & 1));
  check(
    fc.property(hypergraphs, fc.nat(6), (ideal, limit) => {
      const isFree = (set) => !contains(ideal, monomialIn(9, set, 2));
      const outside = (set) => range(9).filter((x) => !set.includes(x));
      const maximal = subsets.filter((set) => isFree(set) && !outside(set).some((x) => isFree([...set, x])));
      const dimension = Math.max(...maximal.map((set) => set.length));
      const largest = maximal.filter((set) => set.length === dimension);
      expect(monomialDimension(ideal, 9)).toBe(dimension);
      expect(HilbertSeries.of(ideal, 9).dimension).toBe(dimension);
      expect(independentSets(ideal, 9, Number.POSITIVE_INFINITY)).toEqual(largest);
      expect(independentSets(ideal, 9, limit)).toEqual(largest.slice(0, limit));
      expect(sorted(minimalMonomialPrimes(ideal, 9))).toEqual(sorted(maximal.map(outside)));
    }),
  );
});

test("long cycles have the known dimension, degree and number of primes", () => {
  expect(monomialDimension(cycle(61), 61)).toBe(30);
  expect(HilbertSeries.of(cycle(61), 61).degree).toBe(61n);
  expect(independentSets(cycle(61), 61, 100)).toHaveLength(61);
  const perrin = [3, 0, 2];
  while (perrin.length <= 30) perrin.push(perrin.at(-2) + perrin.at(-3));
  expect(minimalMonomialPrimes(cycle(30), 30)).toHaveLength(perrin[30]);
});

test("standard monomials are those outside the ideal", () => {
  check(
    fc.property(ideals(4, 3), (mixed) => {
      const ideal = [...mixed, ...range(4).map((x) => monomialIn(4, [x], 4))];
      expect(standardMonomials(ideal, 4).map(String)).toEqual(
        box(4, 3)
          .filter((m) => !contains(ideal, m))
          .map(String),
      );
    }),
  );
  expect(() => standardMonomials(monomials([2, 0], [3, 0], [1, 1]), 2)).toThrow(UndefinedError);
  expect(() => standardMonomials(monomials([70000, 0], [0, 70000]), 2)).toThrow(UnableError);
});

test("decompositions intersect to the ideal, and need every component", () => {
  const all = box(4, 4);
  check(
    fc.property(ideals(4, 4), (ideal) => {
      const primary = monomialPrimaryDecomposition(ideal, 4);
      const irreducible = irreducibleDecomposition(ideal, 4).map((b) =>
        monomialSupport(b).map((x) => monomialIn(4, [x], b[x])),
      );
      for (const components of [irreducible, primary.map((c) => c.generators)]) {
        const missedBy = all.map((m) => components.filter((c) => !contains(c, m)));
        expect(missedBy.map((list) => list.length === 0)).toEqual(all.map((m) => contains(ideal, m)));
        expect(new Set(missedBy.filter((list) => list.length === 1).flat()).size).toBe(components.length);
      }
      expect(new Set(primary.map((c) => String(c.variables))).size).toBe(primary.length);
      for (const { variables, generators } of primary) {
        expect(monomialRadical(generators)).toEqual(variables.map((x) => monomialIn(4, [x])));
        expect(generators.flatMap(monomialSupport).every((x) => variables.includes(x))).toBe(true);
      }
    }),
    100,
  );
});

test.each([0, 2])("the zero ideal and the unit ideal in %i variables", (size) => {
  const facts = (ideal) => [
    monomialDimension(ideal, size),
    HilbertSeries.of(ideal, size).dimension,
    HilbertSeries.of(ideal, size).coefficient(0),
    independentSets(ideal, size, 5),
    minimalMonomialPrimes(ideal, size),
    monomialPrimaryDecomposition(ideal, size),
  ];
  expect(facts([])).toEqual([size, size, 1n, [range(size)], [[]], [{ variables: [], generators: [] }]]);
  const unit = [monomialIn(size, [0]), monomialIn(size, [])];
  expect(facts(unit)).toEqual([-1, -1, 0n, [], [], []]);
  expect(standardMonomials(unit, size)).toEqual([]);
});
