import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { declared } from "../support/rings";

/** Ideals with their associated primes, over any field. */
const KNOWN = [
  ["0", ["0"]],
  ["1", []],
  ["x^2*(y - 1)", ["x", "y - 1"]],
  ["x^2, x*y", ["x", "x, y"]],
  ["x^2 - y*z, y^2", ["x, y"]],
  ["x*z, y*z", ["z", "x, y"]],
  ["(y - x^2)^2, z - x^3", ["y - x^2, z - x^3"]],
  ["z^2, z*(x - 1), z*y^2", ["z", "x - 1, y, z"]],
  ["x^3, y^2, z - x", ["x, y, z"]],
];

/** The direct sum of the R/I, after row operations and with one column added to another. */
function disguised({ ring, read }, ideals, operations) {
  const columns = ideals.flatMap((text, i) => read(text).map((f) => ideals.map((_, k) => (k === i ? f : ring.zero))));
  let matrix = new Matrix(ring, columns).transpose();
  for (const [from, step, factor] of operations) {
    const shear = (n) =>
      Matrix.tabulate(ring, n, n, (i, j) =>
        i === j ? ring.one : i === from % n && j === (from + step) % n ? read(factor)[0] : ring.zero,
      );
    matrix = shear(matrix.rowCount).multiply(matrix).multiply(shear(matrix.columnCount));
  }
  return matrix;
}

const summands = fc.array(fc.constantFrom(...KNOWN), { minLength: 2, maxLength: 3 });
const operation = fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 2 }), fc.constantFrom("1", "-1", "x", "y + 1", "z"));
const texts = (ideals) => ideals.map((ideal) => ideal.basis().join(", ")).sort();

describe.each([
  ["QQ[x, y, z]", 12],
  ["GF(2)[x, y, z] order lex", 12],
  ["GF(32003)[x, y, z] order ds", 6],
  ["QQ(a: a^2 + 1)[x, y, z]", 3],
])("over %s", (text, numRuns) => {
  it("a direct sum has the primes of its summands in any basis, and components that intersect to it", () => {
    const context = declared(text);
    const { engine, ideal, ring } = context;
    const property = fc.property(summands, fc.array(operation, { minLength: 2, maxLength: 3 }), (parts, operations) => {
      const ideals = parts.map(([generators]) => generators);
      const M = disguised(context, ideals, operations);
      const primes = [...new Set(parts.flatMap(([, known]) => known))].map(ideal).filter((P) => !P.isUnit());
      const components = engine.decomposeModule(M);
      expect(texts(components.map(({ prime }) => prime))).toEqual(texts(primes));
      for (const { primary, prime, embedded } of components) {
        expect(embedded).toBe(primes.some((P) => prime.includes(P) && !P.includes(prime)));
        expect(engine.isSubmodule(M, primary)).toBe(true);
        expect(texts(engine.associatedPrimesOfModule(primary))).toEqual(texts([prime]));
      }
      const primaries = components.map(({ primary }) => primary);
      expect(engine.isSubmodule(engine.intersectWithin(ring, M.rowCount, primaries), M)).toBe(true);
      const top = ideals.map(ideal).filter((I) => I.dimension() === engine.moduleDimension(M));
      expect(engine.moduleDegree(M)).toBe(top.reduce((sum, I) => sum + engine.degree(I), 0n));
    });
    fc.assert(property, { seed: 1, numRuns });
  });
});

describe("verifying a decomposition of a module", () => {
  const { engine, ring, read, ideal } = declared("QQ[x, y]");
  const matrix = (...rows) => new Matrix(ring, rows.map(read));
  const M = matrix("x, 0, 0", "0, x, y");
  const line = { primary: matrix("x, 0", "0, 1"), prime: ideal("x"), embedded: false };
  const point = { primary: matrix("1, 0, 0", "0, x, y"), prime: ideal("x, y"), embedded: true };
  const needless = { primary: matrix("x, y - 1, 0", "0, 0, 1"), prime: ideal("x, y - 1"), embedded: true };

  // The annihilator of M is <x>, which has no embedded prime.
  it("accepts a right one", () => expect(engine.verifyModule(M, [line, point]).valid).toBe(true));

  it.each([
    [[line], "do not intersect to the submodule"],
    [[{ ...line, primary: M }], "is not primary"],
    [[line, { ...point, prime: ideal("x") }], "does not have its prime"],
    [[line, point, needless], "is redundant"],
    [[line, { ...point, embedded: false }], "is wrongly marked"],
  ])("finds fault %#", (components, fault) => {
    expect(engine.verifyModule(M, components)).toMatchObject({ valid: false, failure: expect.stringContaining(fault) });
  });
});
