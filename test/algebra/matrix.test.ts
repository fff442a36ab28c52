import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UnableError, UndefinedError } from "../../server/src/algebra/errors";
import { bareissDeterminant } from "../../server/src/algebra/linear/bareiss";
import { jacobian } from "../../server/src/algebra/linear/jacobian";
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { determinant, minors } from "../../server/src/algebra/linear/minors";
import { arbitraryPolynomial, CHARACTERISTICS, check, poly, polys, ringOf } from "../support/polynomials";

const range = (n) => Array.from({ length: n }, (_, i) => i);

function naiveDeterminant(ring, rows) {
  if (rows.length === 0) return ring.one;
  const cofactor = (i) =>
    naiveDeterminant(
      ring,
      rows.toSpliced(i, 1).map((row) => row.slice(1)),
    );
  return ring.sum(rows.map((row, i) => ring.product([ring.integer((-1) ** i), row[0], cofactor(i)])));
}

const choose = (items, k) =>
  k === 0 ? [[]] : items.flatMap((item, i) => choose(items.slice(i + 1), k - 1).map((rest) => [item, ...rest]));

describe.each(CHARACTERISTICS)("in characteristic %i", (p) => {
  const ring = ringOf(p, "x y");
  const matrices = (rows, columns, exponent = 1) =>
    fc
      .array(fc.oneof(fc.constant(ring.zero), arbitraryPolynomial(ring, { terms: 2, exponent })), {
        minLength: rows * columns,
        maxLength: rows * columns,
      })
      .map((entries) => Matrix.tabulate(ring, rows, columns, (i, j) => entries[i * columns + j]));

  test("matrices obey the laws of algebra", () => {
    check(
      fc.property(matrices(2, 3), matrices(3, 2), matrices(3, 2), (a, b, c) => {
        const [square, f] = [a.multiply(b), poly(ring, "x + 1")];
        expect(a.multiply(b.add(c)).subtract(a.multiply(c)).equals(square)).toBe(true);
        expect(b.transpose().multiply(a.transpose()).equals(square.transpose())).toBe(true);
        expect(String(b.multiply(a).scale(f).trace())).toBe(String(square.trace().multiply(f)));
        expect(square.pow(3).equals(square.multiply(square).multiply(square).multiply(square.pow(0)))).toBe(true);
        expect(b.equals(c)).toBe(String(b.entries()) === String(c.entries()));
      }),
      20,
    );
  });

  test("determinants and minors agree with the definition", () => {
    const squares = fc.tuple(fc.nat(5), fc.nat(1)).chain(([n, exponent]) => matrices(n, n, exponent));
    check(
      fc.property(squares, (whole) => {
        const m = whole.scale(poly(ring, "5/7"));
        const expected = String(naiveDeterminant(ring, m.rows));
        expect([determinant(m), bareissDeterminant(m)].map(String)).toEqual([expected, expected]);
      }),
    );
    check(
      fc.property(matrices(3, 4), fc.nat(4), (m, k) => {
        const blocks = choose(m.rows, k).flatMap((rows) =>
          choose(range(4), k).map((columns) => rows.map((row) => columns.map((j) => row[j]))),
        );
        expect(minors(k, m).map(String)).toEqual(blocks.map((rows) => String(naiveDeterminant(ring, rows))));
      }),
      20,
    );
  });
});

test("large determinants: generic, numeric and characteristic", () => {
  const generic = ringOf(
    0,
    range(49)
      .map((i) => `x${i}`)
      .join(" "),
  );
  expect(determinant(Matrix.tabulate(generic, 7, 7, (i, j) => generic.variable(7 * i + j))).length).toBe(5040);

  // Smith: the determinant of the matrix of gcd(i, j) is the product of Euler's φ(i).
  const ring = ringOf(0, "t");
  const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
  const totients = range(100).map((i) => ring.integer(range(i + 1).filter((j) => gcd(i + 1, j) === 1).length));
  const smith = Matrix.tabulate(ring, 100, 100, (i, j) => ring.integer(gcd(i + 1, j + 1)));
  expect(String(determinant(smith))).toBe(String(ring.product(totients)));
  expect(() => minors(50, smith)).toThrow(UnableError);

  const shifted = Matrix.tabulate(ring, 20, 20, (i, j) => poly(ring, i === j ? "t + 1" : "1"));
  expect(minors(20, shifted).map(String)).toEqual(["t^20 + 20*t^19"]);
});

test("the Jacobian has a row for each polynomial, and shapes must fit", () => {
  const ring = ringOf(3, "x y z");
  const m = jacobian(ring, polys(ring, "x^3 + x*y, z^2"));
  expect(m.rows.map(String)).toEqual(["y,x,0", "0,0,-z"]);
  expect(jacobian(ring, []).transpose().rowCount).toBe(3);
  const faults = [
    () => m.add(m.transpose()),
    () => m.subtract(m.transpose()),
    () => m.multiply(m),
    () => m.pow(1),
    () => m.trace(),
    () => determinant(m),
    () => minors(-1, m),
    () => new Matrix(ring, [[ring.one], []]),
  ];
  for (const fault of faults) expect(fault).toThrow(UndefinedError);
});
