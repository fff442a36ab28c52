// Lists as vectors. These are tried when no other meaning of an operator fits.
import { QQ, type Rational } from "../../algebra/coefficients/rationals";
import { Refusal } from "../problem";
import type { Polynomial } from "../values/live";
import { checkProduct } from "./expansion";
import { computed, type Operation } from "./operation";

function columnSums<T>(vectors: readonly (readonly T[])[], sum: (summands: T[]) => T): T[] {
  if (vectors.length === 0) throw new Refusal("undefined", "A sum of no vectors has no length.");
  const other = vectors.find(({ length }) => length !== vectors[0].length);
  if (other) throw new Refusal("undefined", `Cannot add lists of lengths ${vectors[0].length} and ${other.length}.`);
  return vectors[0].map((_, i) => sum(vectors.map((vector) => vector[i])));
}

export const sumOfNumbers = (summands: readonly Rational[]): Rational =>
  summands.reduce((a, b) => QQ.add(a, b), QQ.zero);

export function multiplied(f: Polynomial, g: Polynomial): Polynomial {
  checkProduct(f, g);
  return f.multiply(g);
}

function dot(row: readonly Polynomial[], vector: readonly Polynomial[]): Polynomial[] {
  if (row.length === vector.length) return row.map((f, i) => multiplied(f, vector[i]));
  throw new Refusal("undefined", `The matrix needs a list of length ${row.length}, not ${vector.length}.`);
}

export const VECTOR_OPERATORS: Readonly<Partial<Record<string, readonly Operation[]>>> & { "+": Operation[] } = {
  "+": [
    computed(["numberLists"], "numbers", (_, vectors) => columnSums(vectors, sumOfNumbers)),
    computed(["polynomialLists"], "polynomials", (_, vectors, ring) => columnSums(vectors, (f) => ring.sum(f))),
  ],
  "-": [
    computed(["numbers"], "numbers", (_, u) => u.map((a) => QQ.negate(a))),
    computed(["polynomials"], "polynomials", (_, u) => u.map((f) => f.negate())),
  ],
  "*": [
    computed(["number", "numbers"], "numbers", (_, c, u) => u.map((a) => QQ.multiply(c, a))),
    computed(["numbers", "number"], "numbers", (_, u, c) => u.map((a) => QQ.multiply(c, a))),
    computed(["polynomial", "polynomials"], "polynomials", (_, c, u) => u.map((f) => multiplied(c, f))),
    computed(["polynomials", "polynomial"], "polynomials", (_, u, c) => u.map((f) => multiplied(c, f))),
    computed(["matrix", "polynomials"], "polynomials", (_, M, u, ring) => M.rows.map((row) => ring.sum(dot(row, u)))),
    computed(["polynomials", "matrix"], "polynomials", (_, u, M, ring) =>
      M.transpose().rows.map((column) => ring.sum(dot(column, u))),
    ),
  ],
  "/": [
    computed(["numbers", "number"], "numbers", (_, u, c) => u.map((a) => QQ.multiply(a, QQ.inverse(c)))),
    computed(["polynomials", "polynomial"], "polynomials", (engine, u, g) => u.map((f) => engine.exactQuotient(f, g))),
  ],
};
