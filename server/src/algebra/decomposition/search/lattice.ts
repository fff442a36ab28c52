// Binomial ideals, after Eisenbud and Sturmfels. One that is saturated by all its variables is the ideal of a
// character on the lattice L spanned by its exponent differences, and is prime if Z^n / L has no torsion.
import { absolute } from "../../coefficients/integers";
import type { Polynomial } from "../../polynomial/polynomial";

export function spanSaturatedLattice(binomials: readonly Polynomial<unknown>[]): boolean {
  let rows = binomials.map((f) => f.ring.indices.map((v) => BigInt(f.exponent(0, v) - f.exponent(1, v))));
  // Row and column operations bring the matrix to diagonal form, one least entry at a time.
  for (let least = leastEntry(rows); least; least = leastEntry(rows)) {
    const [row, column] = least;
    const pivot = row[column];
    for (const other of rows) {
      const multiple = other === row ? 0n : other[column] / pivot;
      if (multiple !== 0n) for (let j = 0; j < row.length; j++) other[j] -= multiple * row[j];
    }
    if (rows.some((other) => other !== row && other[column] !== 0n)) continue;
    for (let j = 0; j < row.length; j++) if (j !== column) row[j] %= pivot;
    if (row.some((entry, j) => j !== column && entry !== 0n)) continue;
    if (absolute(pivot) !== 1n) return false;
    rows = rows.filter((other) => other !== row);
  }
  return true;
}

/** The row and column of a non-zero entry of least absolute value. */
function leastEntry(rows: readonly bigint[][]): [bigint[], number] | undefined {
  let least: [bigint[], number] | undefined;
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) {
      if (row[j] === 1n || row[j] === -1n) return [row, j];
      if (row[j] !== 0n && (!least || absolute(row[j]) < absolute(least[0][least[1]]))) least = [row, j];
    }
  }
  return least;
}
