import { Matrix } from "../linear/matrix";
import { isUnitPolynomial } from "../local/orders";
import type { Polynomial } from "../polynomial/polynomial";
import { zeroMatrix } from "./columns";

/**
 * A complex, given by its maps from the right, without the trivial summands R → R that its invertible constants show.
 * Each is cleared from its row by column operations, and takes a row and a column of the neighbouring maps with it.
 */
export const prune = <D>(maps: readonly Matrix<D>[]): Matrix<D>[] => pruned(maps).maps;

/** `rows` are those of the first map that are left. */
export function pruned<D>(maps: readonly Matrix<D>[]): { maps: Matrix<D>[]; rows: number[] } {
  const entries = maps.map((map) => map.rows.map((row) => [...row]));
  const kept = [maps[0].rowCount, ...maps.map((map) => map.columnCount)].map((rank) => new Set(Array(rank).keys()));
  for (const [k, rows] of entries.entries()) {
    const [targets, sources] = [kept[k], kept[k + 1]];
    for (let before = -1; before !== targets.size; ) {
      before = targets.size;
      for (const i of targets) {
        const j = rows[i].findIndex((f, column) => f.length === 1 && isUnitPolynomial(f) && sources.has(column));
        if (j < 0) continue;
        targets.delete(i);
        sources.delete(j);
        for (const other of targets) clear(rows[other], rows[i], j, sources);
      }
    }
  }
  const smallerMaps = entries.map((rows, k) => {
    const columns = [...kept[k + 1]];
    const smaller = [...kept[k]].map((i) => columns.map((j) => rows[i][j]));
    return new Matrix(maps[k].ring, smaller, columns.length);
  });
  return { maps: smallerMaps, rows: [...kept[0]] };
}

/** A resolution, pruned, up to its first map from the zero module. */
export function shortened<D>(maps: readonly Matrix<D>[]): Matrix<D>[] {
  const smaller = prune(maps);
  const length = smaller.findLastIndex((map) => map.columnCount > 0) + 1;
  return [...smaller.slice(0, length), zeroMatrix(maps[0].ring, smaller[length].rowCount, 0)];
}

/** A matrix with the same cokernel in a localization, and no entry that is a unit there. */
export function withoutUnits<D>(given: Matrix<D>): Matrix<D> {
  const [matrix] = prune([given]);
  const { ring, rows, columnCount } = matrix;
  const pivot = rows.find((row) => row.some(isUnitPolynomial));
  if (!pivot) return matrix;
  const at = pivot.findIndex(isUnitPolynomial);
  const cleared = (row: readonly Polynomial<D>[]): Polynomial<D>[] =>
    row.map((f, j) => (row[at].isZero() ? f : f.multiply(pivot[at]).subtract(row[at].multiply(pivot[j]))));
  const others = rows.filter((row) => row !== pivot).map((row) => cleared(row).toSpliced(at, 1));
  return withoutUnits(new Matrix(ring, others, columnCount - 1));
}

function clear<D>(row: Polynomial<D>[], pivot: readonly Polynomial<D>[], at: number, columns: Iterable<number>): void {
  if (row[at].isZero()) return;
  const { field } = row[at].ring;
  const factor = row[at].scale(field.negate(field.inverse(pivot[at].leadingCoefficient)));
  for (const j of columns) if (!pivot[j].isZero()) row[j] = row[j].add(factor.multiply(pivot[j]));
}
