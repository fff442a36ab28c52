// A matrix as the list of its columns.
import { UndefinedError } from "../errors";
import { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";

export type Column<C> = readonly Polynomial<C>[];

export const columnsOf = <C>(matrix: Matrix<C>): readonly Column<C>[] => matrix.transpose().rows;

export const fromColumns = <C>(ring: PolynomialRing<C>, rowCount: number, columns: readonly Column<C>[]): Matrix<C> =>
  new Matrix(ring, columns, rowCount).transpose();

export const zeroMatrix = <C>(ring: PolynomialRing<C>, rowCount: number, columnCount: number): Matrix<C> =>
  Matrix.tabulate(ring, rowCount, columnCount, () => ring.zero);

export const sideBySide = <C>(a: Matrix<C>, b: Matrix<C>): Matrix<C> =>
  fromColumns(a.ring, a.rowCount, [...columnsOf(a), ...columnsOf(b)]);

export function requireSameRows<C>(a: Matrix<C>, b: Matrix<C>): void {
  if (a.rowCount === b.rowCount) return;
  throw new UndefinedError(`the columns must have one length, but have ${a.rowCount} and ${b.rowCount} entries`);
}

/** Entry by entry, as `moveTo` does. */
export function moveMatrix<C>(ring: PolynomialRing<C>, matrix: Matrix<C>): Matrix<C> {
  if (ring === matrix.ring) return matrix;
  const rows = matrix.rows.map((row) => row.map((f) => (f.isZero() ? ring.zero : moveTo(ring, f))));
  return new Matrix(ring, rows, matrix.columnCount);
}
