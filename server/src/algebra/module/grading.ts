// Degrees for the rows and columns of a matrix, which make it a map of graded free modules if any do.
import type { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

export interface Grading {
  /** None is negative. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Whether every entry is a form whose degree is that of its column less that of its row. */
  readonly isHomogeneous: boolean;
}

/** The degrees of the variables: the positive weights by which the ring's order compares first, or else ones. */
export function weightsOf({ order, names }: PolynomialRing<unknown>): readonly number[] {
  const [first] = order.steps;
  const isWeighted = !order.isGrevlex && "weights" in first && first.weights.every((w) => w > 0);
  return isWeighted ? first.weights : names.map(() => 1);
}

export function weightedDegree(f: Polynomial<unknown>, term: number, weights: readonly number[]): number {
  let degree = 0;
  for (let k = 0; k < weights.length; k++) degree += weights[k] * f.exponent(term, k);
  return degree;
}

/** The ring's order must compare by degree first. Unless `rows` are given, each block has its lowest row in degree 0. */
export function gradingOf<C>(matrix: Matrix<C>, rows: readonly number[] = rowDegrees(matrix)): Grading {
  const weights = weightsOf(matrix.ring);
  let isHomogeneous = true;
  const columns = Array.from({ length: matrix.columnCount }, (_, j) => {
    const degrees = matrix.rows.flatMap(({ [j]: f }, i) =>
      f.isZero() ? [] : [0, f.length - 1].map((term) => rows[i] + weightedDegree(f, term, weights)),
    );
    isHomogeneous &&= degrees.every((degree) => degree === degrees[0]);
    return degrees.reduce((a, b) => Math.max(a, b), 0);
  });
  return { rows, columns, isHomogeneous };
}

/** Two entries of one column fix the difference between the degrees of their rows. */
function rowDegrees<C>({ ring, rows }: Matrix<C>): number[] {
  const weights = weightsOf(ring);
  const degrees = new Map<number, number>();
  const usedColumns = new Set<number>();
  for (const start of rows.keys()) {
    if (degrees.has(start)) continue;
    const block = new Map([[start, 0]]);
    for (const [i, degree] of block) {
      for (const [j, f] of rows[i].entries()) {
        if (f.isZero() || usedColumns.has(j)) continue;
        usedColumns.add(j);
        const total = degree + weightedDegree(f, 0, weights);
        for (const [k, { [j]: g }] of rows.entries()) {
          if (!g.isZero() && !block.has(k)) block.set(k, total - weightedDegree(g, 0, weights));
        }
      }
    }
    const least = Math.min(...block.values());
    for (const [i, degree] of block) degrees.set(i, degree - least);
  }
  return rows.map((_, i) => degrees.get(i) ?? 0);
}
