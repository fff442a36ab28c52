// A matrix as the submodule that its columns span (Schönemann, sections 3.2 and 3.3.5).
// Terms compare as in the ring, and equal ones by position, with the first row largest.
import type { Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import { columnsOf, fromColumns, moveMatrix, requireSameRows } from "./columns";
import { ungraded } from "./free-module";
import { gradingOf } from "./grading";
import { minimalColumns } from "./minimal-columns";
import { Inputs } from "./presentation";

/** The reduced Gröbner basis, by increasing leading term. */
export function submoduleBasis<C>(matrix: Matrix<C>): Matrix<C> {
  return new Inputs(matrix).compute((solver, M) => {
    const ring = M.ring.withOrder(matrix.ring.order);
    const free = ungraded(ring, M.rowCount);
    return [moveMatrix(M.ring, free.matrix(free.basis(solver, { generators: free.vectors(M) })))];
  })[0];
}

/** The normal form of each column of `matrix`. */
export function submoduleRemainders<C>(matrix: Matrix<C>, submodule: Matrix<C>): Matrix<C> {
  requireSameRows(matrix, submodule);
  return new Inputs(matrix, submodule).compute((solver, A, M) => {
    const ring = M.ring.withOrder(matrix.ring.order);
    return [moveMatrix(M.ring, remainders(solver, moveMatrix(ring, A), M))];
  })[0];
}

/** Lemma 3.13. */
export function isSubmodule<C>(inner: Matrix<C>, outer: Matrix<C>): boolean {
  requireSameRows(inner, outer);
  return new Inputs(inner, outer).decide((solver, A, M) => isSpanned(solver, A, M));
}

/** Generators of which none can be left out. For a homogeneous matrix there are no fewer. */
export function submoduleGenerators<C>(matrix: Matrix<C>): Matrix<C> {
  return new Inputs(matrix).compute((solver, M) => {
    const { ring, rowCount } = M;
    const generators = minimalColumns(solver, M);
    if (gradingOf(generators).isHomogeneous) return [generators];
    let kept = columnsOf(generators);
    for (const column of kept.toReversed()) {
      const others = kept.filter((other) => other !== column);
      if (isSpanned(solver, fromColumns(ring, rowCount, [column]), fromColumns(ring, rowCount, others))) kept = others;
    }
    return [fromColumns(ring, rowCount, kept)];
  })[0];
}

const isSpanned = <D>(solver: Solver<D>, matrix: Matrix<D>, submodule: Matrix<D>): boolean =>
  remainders(solver, matrix, submodule)
    .entries()
    .every((f) => f.isZero());

function remainders<D>(solver: Solver<D>, matrix: Matrix<D>, submodule: Matrix<D>): Matrix<D> {
  const free = ungraded(matrix.ring, matrix.rowCount);
  const basis = free.basis(solver, { generators: free.vectors(submodule) });
  return free.matrix(solver.normalForms(free.vectors(matrix), basis));
}
