import { spend } from "../budget";
import { UnableError } from "../errors";
import { multiplicationCost } from "../linear/bareiss";
import { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";

const LARGEST = 1000;

/** A polynomial in one variable, as its coefficients from the lowest on. The last may be zero. */
export type Coefficients<C> = readonly Polynomial<C>[];

/**
 * For degrees m ≥ n, the m×m matrix whose determinant is the resultant, with its sign. Its rows are x^j·g for j < m - n,
 * and then F_k·x^(m-n)·g - G_k·f for k = 1, ..., n, where F_k and G_k are made of the k highest terms of f and g.
 */
export function bezoutMatrix<C>(f: Coefficients<C>, g: Coefficients<C>): Matrix<C> {
  const [m, n, { ring }] = [f.length - 1, g.length - 1, f[0]];
  spend(50 * m * m);
  if (m > LARGEST) throw new UnableError(`this resultant is a determinant of a size above the limit of ${LARGEST}`);
  const shifted = (by: number): Polynomial<C>[] => f.slice(1).map((_, j) => g[j - by] ?? ring.zero);
  const rows = Array.from({ length: m - n }, (_, j) => shifted(j));
  const raised = shifted(m - n);
  let row: Polynomial<C>[] = [];
  for (let k = 0; k < n; k++) {
    const [a, b, before] = [f[m - k], g[n - k], row];
    row = raised.map((c, j) => {
      spend(multiplicationCost(a, c) + multiplicationCost(b, f[j]));
      return ring.sum([before[j - 1] ?? ring.zero, a.multiply(c), b.multiply(f[j]).negate()]);
    });
    rows.push(row);
  }
  return new Matrix(ring, rows, m);
}
