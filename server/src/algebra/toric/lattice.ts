// Bases of lattices, in Hermite's normal form.
import { absolute } from "../coefficients/integers";

type Vector = readonly bigint[];

/** A basis of the integer vectors u with A·u = 0, in echelon form. Pivots are positive, and no entry above one is. */
export function kernelLattice(rows: readonly Vector[], size: number): Vector[] {
  const augmented = Array.from({ length: size }, (_, j) => [
    ...rows.map((row) => row[j]),
    ...Array.from({ length: size }, (_, k) => (k === j ? 1n : 0n)),
  ]);
  return hermiteForm(augmented)
    .filter((row) => pivotOf(row) >= rows.length)
    .map((row) => row.slice(rows.length));
}

export const pivotOf = (row: Vector): number => row.findIndex((entry) => entry !== 0n);

/** Of independent rows. */
function hermiteForm(rows: bigint[][]): Vector[] {
  const done: bigint[][] = [];
  for (let column = 0, rest = rows; rest.length > 0; column++) {
    let active = rest.filter((row) => row[column] !== 0n);
    while (active.length > 1) {
      const least = active.reduce((a, b) => (absolute(a[column]) < absolute(b[column]) ? a : b));
      for (const row of active) if (row !== least) subtract(row, row[column] / least[column], least);
      active = active.filter((row) => row[column] !== 0n);
    }
    const [pivot] = active;
    if (!pivot) continue;
    if (pivot[column] < 0n) subtract(pivot, 2n, pivot);
    for (const row of done) {
      subtract(row, row[column] / pivot[column], pivot);
      if (row[column] > 0n) subtract(row, 1n, pivot);
    }
    done.push(pivot);
    rest = rest.filter((row) => row !== pivot);
  }
  return done;
}

function subtract(row: bigint[], multiple: bigint, other: Vector): void {
  if (multiple !== 0n) for (let j = 0; j < row.length; j++) if (other[j] !== 0n) row[j] -= multiple * other[j];
}
