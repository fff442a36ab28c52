// A matrix as the submodule that its columns span (Schönemann, sections 3.2 and 3.3.5).
// Terms compare as in the given order, and equal ones by position, with the first row largest.
import type { Basis, Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import { weakNormalForm } from "../local/mora";
import type { MonomialOrder } from "../polynomial/order";
import { moveMatrix } from "./columns";
import { type FreeModule, ungraded } from "./free-module";

function basisUnder<D>(solver: Solver<D>, matrix: Matrix<D>, order: MonomialOrder): [FreeModule<D>, Basis<D>] {
  const free = ungraded(matrix.ring.withOrder(order), matrix.rowCount);
  const generators = free.vectors(matrix);
  return [free, order.local ? free.standardBasis(solver, generators) : free.basis(solver, { generators })];
}

/** The reduced Gröbner basis by increasing leading term, or a minimal standard basis. */
export function basisOfSpan<D>(solver: Solver<D>, matrix: Matrix<D>, order: MonomialOrder): Matrix<D> {
  const [free, basis] = basisUnder(solver, matrix, order);
  return moveMatrix(matrix.ring, free.matrix(basis));
}

/** The normal form of each column of `matrix`. In a localization it is Mora's weak one. */
export function remainders<D>(solver: Solver<D>, matrix: Matrix<D>, span: Matrix<D>, order: MonomialOrder): Matrix<D> {
  const [free, basis] = basisUnder(solver, span, order);
  const vectors = free.vectors(matrix);
  const rests = order.local ? vectors.map((v) => weakNormalForm(v, basis)) : solver.normalForms(vectors, basis);
  return moveMatrix(matrix.ring, free.matrix(rests));
}
