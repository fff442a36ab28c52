import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PrimeField } from "../../server/src/algebra/coefficients/prime-field";
import { degreePattern } from "../../server/src/algebra/factor/degree-pattern";
import { DenseRing } from "../../server/src/algebra/factor/dense/dense-ring";
import { extensionOfSize } from "../../server/src/algebra/factor/dense/galois-field";
import { PrimeRing } from "../../server/src/algebra/factor/dense/prime-ring";
import { ResidueRing } from "../../server/src/algebra/factor/dense/residue-ring";
import { cantorZassenhaus } from "../../server/src/algebra/factor/univariate/cantor-zassenhaus";
import { reduceLattice, rowsSpanningShortVectors } from "../../server/src/algebra/factor/univariate/lll";
import { Random } from "../../server/src/algebra/random";
import { check } from "../support/polynomials";

const lengths = fc.integer({ min: 1, max: 300 });

describe.each([2, 3, 32003, 32749, 32771, 2147483647])("the kernel modulo %i", (p) => {
  const field = new PrimeField(p);
  const [fast, plain] = [new PrimeRing(field), new DenseRing(field)];
  const random = new Random(p);
  const dense = (length) => [...fast.randomPolynomial(length - 1, random), p - 1];

  it("agrees with schoolbook arithmetic", () => {
    check(
      fc.property(lengths, lengths, (m, n) => {
        const [a, b, c] = [dense(m), dense(n), [0, ...dense(20)]];
        expect(fast.multiply(a, b)).toEqual(plain.multiply(a, b));
        expect(fast.divide(a, b)).toEqual(plain.divide(a, b));
        expect(fast.sumOfProducts([a, c, []], [b, a, c])).toEqual(plain.sumOfProducts([a, c, []], [b, a, c]));
        expect(fast.powerMod(a, m, c)).toEqual(plain.powerMod(a, m, c));
        expect(fast.combiner([a, b, c], 301)(b)).toEqual(plain.combiner([a, b, c], 301)(b));
        const [ac, bc] = [plain.multiply(a, c), plain.multiply(b, c)];
        expect(fast.gcd(ac, bc)).toEqual(plain.gcd(ac, bc));
      }),
      12,
    );
  });

  it("does not overflow on the largest entries", () => {
    for (const entry of [p - 1, p >> 1, (p + 1) >> 1].filter((c) => c > 0)) {
      const a = new Array(700).fill(entry);
      expect(fast.multiply(a, a)).toEqual(plain.multiply(a, a));
    }
  });

  it("finds the degrees of the cyclotomic cosets in x^n - 1", () => {
    for (const n of [35, 143, 323]) {
      const orbitOf = (k, start = k) => ((k * (p % n)) % n === start ? [k] : [k, ...orbitOf((k * (p % n)) % n, start)]);
      const orbits = Array.from({ length: n }, (_, k) => orbitOf(k)).filter((orbit) => orbit[0] === Math.min(...orbit));
      const degrees = orbits.map((orbit) => orbit.length).sort((a, b) => a - b);
      const f = [p - 1, ...new Array(n - 1).fill(0), 1];
      expect(degreePattern(f, field)).toEqual(degrees);
      const factors = cantorZassenhaus(fast, f, random);
      expect(factors.map((g) => g.length - 1)).toEqual(degrees);
      expect(plain.product(factors)).toEqual(f);
    }
  });

  it("has no degree pattern for a repeated factor", () => {
    expect(degreePattern(plain.product([[1, 1], [1, 1], dense(9)]), field)).toBeUndefined();
    expect(degreePattern([], field)).toBeUndefined();
    expect(degreePattern([1, 0], field)).toEqual([]);
  });
});

it.each([
  [2, 100],
  [3, 100],
  [2, 2 ** 21],
  [5, 10 ** 6],
  [32003, 10 ** 6],
  [67108859, 2 ** 26],
])("extends GF(%i) to a field of at least %i elements", (p, size) => {
  const ring = extensionOfSize(new PrimeField(p), size);
  const { field } = ring;
  const random = new Random(size);
  expect(ring.q).toBeGreaterThanOrEqual(size);
  for (let i = 0; i < 50; i++) {
    const [a, b, c] = ring.randomUnits(3, random);
    expect(field.multiply(a, field.subtract(b, c))).toBe(field.subtract(field.multiply(a, b), field.multiply(a, c)));
    expect(field.multiply(a, field.inverse(a))).toBe(1);
  }
  const linear = [...new Set(ring.randomUnits(5, random))].map((root) => [root, 1]);
  expect(cantorZassenhaus(ring, ring.product(linear), random).sort()).toEqual(linear.sort());
});

it("multiplies and divides modulo a prime power as schoolbook arithmetic does", () => {
  const fast = new ResidueRing(32003n ** 9n);
  const plain = new DenseRing(fast.scalars);
  const monic = fc
    .array(fc.bigInt(0n, fast.modulus - 1n), { maxLength: 150, size: "max" })
    .map((coefficients) => [...coefficients, 1n]);
  check(
    fc.property(monic, monic, monic, (a, b, c) => {
      const product = plain.multiply(a, b);
      expect(fast.multiply(a, b)).toEqual(product);
      for (const dividend of [a, product]) expect(fast.divide(dividend, c)).toEqual(plain.divide(dividend, c));
    }),
    15,
  );
});

it("reduces a lattice to its planted short vector, and proves the others long", () => {
  const relation = [1, -1, 2, 0, 1];
  const weights = [123456789, 987654321, 555444333, 314159265];
  weights.push(-weights.reduce((sum, w, i) => sum + w * relation[i], 0));
  const rows = weights.map((w, i) => Float64Array.of(...weights.map((_, j) => Number(i === j)), w));
  reduceLattice(rows);
  expect([...rows[0]].map((entry) => entry * rows[0][0] + 0)).toEqual([...relation, 0]);
  expect([2, 3, 10 ** 6].map((bound) => rowsSpanningShortVectors(rows, bound))).toEqual([0, 1, 5]);
});
