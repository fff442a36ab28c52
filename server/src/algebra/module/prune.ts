import { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";

/**
 * A complex, given by its maps from the right, without the trivial summands R → R that its constant entries show.
 * Each is cleared from its row by column operations, and takes a row and a column of the neighbouring maps with it.
 */
export function prune<D>(maps: readonly Matrix<D>[]): Matrix<D>[] {
  const entries = maps.map((map) => map.rows.map((row) => [...row]));
  const kept = [maps[0].rowCount, ...maps.map((map) => map.columnCount)].map((rank) => new Set(Array(rank).keys()));
  for (const [k, rows] of entries.entries()) {
    const [targets, sources] = [kept[k], kept[k + 1]];
    for (let before = -1; before !== targets.size; ) {
      before = targets.size;
      for (const i of targets) {
        const j = rows[i].findIndex((f, column) => !f.isZero() && f.isConstant() && sources.has(column));
        if (j < 0) continue;
        targets.delete(i);
        sources.delete(j);
        for (const other of targets) clear(rows[other], rows[i], j, sources);
      }
    }
  }
  return entries.map((rows, k) => {
    const columns = [...kept[k + 1]];
    const smaller = [...kept[k]].map((i) => columns.map((j) => rows[i][j]));
    return new Matrix(maps[k].ring, smaller, columns.length);
  });
}

function clear<D>(row: Polynomial<D>[], pivot: readonly Polynomial<D>[], at: number, columns: Iterable<number>): void {
  if (row[at].isZero()) return;
  const { field } = row[at].ring;
  const factor = row[at].scale(field.negate(field.inverse(pivot[at].leadingCoefficient)));
  for (const j of columns) if (!pivot[j].isZero()) row[j] = row[j].add(factor.multiply(pivot[j]));
}
