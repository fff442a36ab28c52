// Kernels of maps between modules (Schönemann, sections 4.1 and 4.3).
import type { Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import { columnsOf, sideBySide, zeroMatrix } from "./columns";
import { FreeModule } from "./free-module";
import { gradingOf } from "./grading";
import { minimalColumns } from "./minimal-columns";
import { Inputs } from "./presentation";

/** Its columns generate the relations between the columns of the matrix, minimally if that is homogeneous. */
export const syzygies = <C>(matrix: Matrix<C>): Matrix<C> =>
  new Inputs(matrix).compute((solver, M) => [minimalColumns(solver, kernelBasis(solver, M))])[0];

/** Lemma 4.2 and remark 4.6: a Gröbner basis of the v with A·v in the span of B, by eliminating the upper rows of (A B; 1 0). */
export function kernelBasis<D>(solver: Solver<D>, a: Matrix<D>, b = zeroMatrix(a.ring, a.rowCount, 0)): Matrix<D> {
  const { ring, rowCount, columnCount } = a;
  const { rows, columns } = gradingOf(sideBySide(a, b));
  const free = new FreeModule(ring, [...rows, ...columns.slice(0, columnCount)], rowCount);
  const graph = columnsOf(a).map((column, j) => [...column, ...new Array(j).fill(ring.zero), ring.one]);
  const generators = [...graph, ...columnsOf(b)].map((column) => free.vector(column));
  return free.matrix(free.eliminate(solver, { generators }));
}
