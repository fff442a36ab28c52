import { UndefinedError } from "../../errors";
import { markovBasis } from "../../toric/markov-basis";
import { kindOf } from "../kind-of";
import type { Polynomial, Ring, RingIdeal } from "../ring-kind";
import { idealOf, representative } from "./arithmetic";

/** The ideal of all x^u - x^v with A·u = A·v. The same binomials generate it over any coefficients. */
export function toricIdeal(ring: Ring, rows: readonly (readonly bigint[])[]): RingIdeal {
  const { size, field } = ring;
  const misfit = rows.find((row) => row.length !== size);
  if (misfit)
    throw new UndefinedError(
      `the matrix needs a column for each variable, which makes ${size}, but has ${misfit.length}`,
    );
  const binomials = markovBasis(rows, size).map((move) => {
    const [a, b] = [1, -1].map((sign) => Int32Array.from(move, (e) => Math.max(0, sign * e)));
    const binomial = ring.term(field.one, a).subtract(ring.term(field.one, b));
    return ring.compare(a, 0, b, 0) > 0 ? binomial : binomial.negate();
  });
  return idealOf(ring, binomials);
}

/** The integers that some elements are. A ring with torsion has forgotten them. */
export function integerEntries(ring: Ring, rows: readonly (readonly Polynomial[])[]): bigint[][] {
  const { base, modulus } = kindOf(ring);
  if (
    ring.field.characteristic > 0n ||
    base
      .ideal(modulus)
      .gradedBasis()
      .some((f) => f.isConstant())
  )
    throw new UndefinedError(
      "the entries of this matrix are residues, and exponents must be integers. Give its rows as lists of numbers",
    );
  return rows.map((row, i) =>
    row.map((f, j) => {
      const text = `${representative(f)}`;
      if (/^-?\d+$/.test(text)) return BigInt(text);
      throw new UndefinedError(`entry [${i + 1}, ${j + 1}] of the matrix is not an integer`);
    }),
  );
}
