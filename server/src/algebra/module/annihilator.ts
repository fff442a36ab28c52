// Annihilators (Schönemann, lemma 4.9), one generator at a time, so that the rank grows by one and is not squared.
import type { Basis, Solver } from "../groebner/problem";
import type { Ideal } from "../ideal/ideal";
import { sameLeads } from "../ideal/saturation";
import { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";
import { columnsOf, sideBySide } from "./columns";
import { FreeModule, type Vector } from "./free-module";
import { gradingOf } from "./grading";
import { minimalColumns } from "./minimal-columns";
import { Inputs } from "./presentation";

/** Of the cokernel. */
export function annihilator<C>(matrix: Matrix<C>): Ideal<C> {
  return new Inputs(matrix).ideal((solver, M) => moduleQuotient(solver, M, Matrix.identity(M.ring, M.rowCount)));
}

/** The basis of all f that multiply `generators` into the span of `relations`. `inside` is a basis of some such f. */
export function moduleQuotient<D>(
  solver: Solver<D>,
  relations: Matrix<D>,
  generators: Matrix<D>,
  inside: Basis<D> = [],
): Basis<D> {
  const { ring, rowCount } = relations;
  const { rows } = gradingOf(sideBySide(relations, generators));
  const upper = new FreeModule(ring, [...rows, 0], rowCount);
  const span = upper.basis(solver, { generators: upper.vectors(relations) });
  let result: Basis<D> = [ring.one];
  for (const column of columnsOf(minimalColumns(solver, generators, relations))) {
    if (sameLeads(result, inside)) break;
    const times = (g: Polynomial<D>): Polynomial<D>[] => column.map((f) => f.multiply(g));
    const multiples = result.map((g) => upper.vector(times(g)));
    if (solver.normalForms(multiples, span).every((rest) => rest.isZero())) continue;
    // The vectors (g·column + relation, g) that start with zeros end in what is wanted.
    const free = new FreeModule(ring, [...rows, upper.degree(upper.vector(column))], rowCount);
    const last = (g: Polynomial<D>): Vector<D> => free.vector([...rows.map(() => ring.zero), g]);
    const known = [[...inside.map(last), ...span], result.map((g) => free.vector([...times(g), g]).monic())];
    result = free.matrix(free.eliminate(solver, { known })).rows[0];
  }
  return result;
}
