import type { Solver } from "../groebner/problem";
import type { Matrix } from "../linear/matrix";
import { sideBySide, zeroMatrix } from "./columns";
import { FreeModule, type Vector } from "./free-module";
import { gradingOf } from "./grading";

/**
 * Columns that span what those of `matrix` do, modulo the relations, and of which none lies in the span of the
 * earlier ones. For homogeneous input over a field there are no fewer (Nakayama).
 */
export function minimalColumns<D>(
  solver: Solver<D>,
  matrix: Matrix<D>,
  relations = zeroMatrix(matrix.ring, matrix.rowCount, 0),
): Matrix<D> {
  const { rows, isHomogeneous: isGraded } = gradingOf(sideBySide(matrix, relations));
  const isHomogeneous = isGraded && !matrix.ring.field.hasNonUnits;
  const free = new FreeModule(matrix.ring, rows);
  const vectorsOf = (columns: Matrix<D>): Vector<D>[] => free.vectors(columns).filter((vector) => !vector.isZero());
  let candidates = vectorsOf(matrix).sort((a, b) => free.degree(a) - free.degree(b) || a.length - b.length);
  const kept: Vector<D>[] = [];
  let latest: readonly Vector<D>[] = vectorsOf(relations);
  let basis: readonly Vector<D>[] = [];
  const degreeLimit =
    isHomogeneous && candidates.length > 0 ? free.degree(candidates[candidates.length - 1]) : undefined;
  while (candidates.length > 0) {
    if (latest.length > 0) basis = free.basis(solver, { known: [basis], generators: latest, degreeLimit });
    const remainders = solver.normalForms(candidates, basis);
    candidates = (isHomogeneous ? remainders : candidates).filter((_, i) => !remainders[i].isZero());
    if (candidates.length === 0) break;
    const degree = free.degree(candidates[0]);
    const isLowest = (vector: Vector<D>): boolean => free.degree(vector) === degree;
    const lowest = isHomogeneous ? candidates.filter(isLowest) : [candidates[0]];
    // Within one degree a Gröbner basis is an echelon form.
    latest = isHomogeneous ? free.basis(solver, { generators: lowest, degreeLimit: degree }).filter(isLowest) : lowest;
    kept.push(...latest);
    candidates = candidates.slice(lowest.length);
  }
  return free.matrix(kept);
}
