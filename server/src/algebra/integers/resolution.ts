// A finite free resolution over ZZ[x], by Schreyer's theorem. Each map is a strong basis under the order that the one
// before induces. Sorted as here, its leading terms lose a variable at each step, until one is left in each position.
import { Matrix } from "../linear/matrix";
import { ungraded } from "../module/free-module";
import { shortened } from "../module/prune";
import { kernelBasis } from "../module/syzygies";
import type { Monomial } from "../polynomial/monomial";
import { integerSolver } from "./solver";

/** The maps that resolve the cokernel of a matrix under grevlex. The last has no columns. */
export function resolveOverIntegers(presentation: Matrix<bigint>): Matrix<bigint>[] {
  const { ring } = presentation;
  const maps: Matrix<bigint>[] = [];
  let generators = presentation;
  // With each row multiplied by the leading monomial that it stands for, the usual order is the induced one.
  let shifts: Monomial[] = presentation.rows.map(() => new Int32Array(ring.size));
  for (let variable = 0; ; variable++) {
    const free = ungraded(ring, generators.rowCount);
    const basis = free
      .basis(integerSolver, { generators: free.vectors(shifted(generators, shifts, 1)) })
      .toSorted((a, b) => free.position(a, 0) - free.position(b, 0) || b.exponents[variable] - a.exponents[variable]);
    const map = shifted(free.matrix(basis), shifts, -1);
    maps.push(map);
    if (basis.length === 0) return shortened(maps);
    shifts = basis.map((vector) => vector.leadingMonomial.slice(0, ring.size));
    generators = kernelBasis(integerSolver, map);
  }
}

function shifted(
  { ring, rows, columnCount }: Matrix<bigint>,
  shifts: readonly Monomial[],
  sign: number,
): Matrix<bigint> {
  return Matrix.tabulate(ring, rows.length, columnCount, (i, j) => {
    const { coefficients, exponents } = rows[i][j];
    return ring.fromTerms(
      coefficients,
      exponents.map((e, k) => e + sign * shifts[i][k % ring.size]),
    );
  });
}
