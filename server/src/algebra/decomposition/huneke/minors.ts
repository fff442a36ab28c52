// The quotient of an unmixed ideal I by an ideal of minors. It depends on the minors only at the primes of I. There,
// where a minor is a unit, the larger minors that contain it generate all of their size. So a few chains of pivots
// take the place of the whole set of minors, whose number is exponential.
import { cofactor } from "../../factor/gcd";
import { colonWithin } from "../../groebner/colon";
import { leadingMonomials, type Workspace } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import type { Ideal } from "../../ideal/ideal";
import { Matrix } from "../../linear/matrix";
import { minors } from "../../linear/minors";
import { Inputs } from "../../module/presentation";
import { HilbertSeries } from "../../monomial-ideal/hilbert-series";
import type { Polynomial } from "../../polynomial/polynomial";

/** I : I_k(M), for the least k up to `most` whose minors all vanish on a component of I. Without such a k it is I. */
export const colonByFirstMinors = <C>(ideal: Ideal<C>, matrix: Matrix<C>, most: number): Ideal<C> =>
  colonByMinors(ideal, matrix, most, false);

/** I : I_k(M). */
export const colonByMinorsOfSize = <C>(ideal: Ideal<C>, matrix: Matrix<C>, k: number): Ideal<C> =>
  colonByMinors(ideal, matrix, k, true);

/** A minor, and the matrix of the minors that border it with one more row and column. */
interface Bordered<D> {
  readonly minor: Polynomial<D>;
  readonly borders: Matrix<D>;
}

function colonByMinors<C>(ideal: Ideal<C>, matrix: Matrix<C>, most: number, isExact: boolean): Ideal<C> {
  return new Inputs(ideal, matrix).ideal(({ groebner, normalForms }, { rows: [basis] }, image) => {
    const { ring } = image;
    const workspace = { ring, inputs: [], groebner, normalForms };
    // At each prime of I, one of these is a unit.
    let units = [{ minor: ring.one, borders: image }];
    for (let size = 1; size <= most; size++) {
      const entries = units
        .flatMap((unit) => unit.borders.rows.flatMap((row, i) => row.map((f, j) => ({ f, unit, i, j }))))
        .filter(({ f }) => !f.isZero())
        .sort((a, b) => a.f.length - b.f.length || a.f.degree() - b.f.degree());
      const { chosen, isUnit } = generatorsAtTop(workspace, basis, entries);
      if (!isUnit) {
        const larger = (): { f: typeof ring.one }[] =>
          units.flatMap(({ borders }) =>
            minors(most - size + 1, modulo(workspace, borders, basis)).map((f) => ({ f })),
          );
        const divisors = isExact && size < most ? generatorsAtTop(workspace, basis, larger()).chosen : chosen;
        return normalForms(
          divisors.map(({ f }) => f),
          basis,
        ).reduce((colon: typeof basis, f) => colonWithin(workspace, colon, basis, f, basis), [ring.one]);
      }
      if (size < most) units = fewest(workspace, basis, chosen).map(({ unit, i, j }) => pivotAt(unit, i, j));
    }
    return basis;
  });
}

/** One step of Bareiss's elimination. */
function pivotAt<D>({ minor, borders }: Bordered<D>, i: number, j: number): Bordered<D> {
  const { ring, rows, columnCount } = borders;
  const [pivot, pivotRow] = [rows[i][j], rows[i].toSpliced(j, 1)];
  const next = rows
    .toSpliced(i, 1)
    .map((row) =>
      row.toSpliced(j, 1).map((f, k) => cofactor(f.multiply(pivot).subtract(row[j].multiply(pivotRow[k])), minor)),
    );
  return { minor: pivot, borders: new Matrix(ring, next, columnCount - 1) };
}

/** Reduced, and without the rows and columns that vanish. */
function modulo<D>({ ring, normalForms }: Workspace<D>, matrix: Matrix<D>, basis: Basis<D>): Matrix<D> {
  const nonZero = (rows: Matrix<D>["rows"]): Matrix<D> =>
    new Matrix(
      ring,
      rows.filter((row) => row.some((f) => !f.isZero())),
    );
  return nonZero(nonZero(matrix.rows.map((row) => normalForms(row, basis))).transpose().rows);
}

const seriesOf = <D>({ ring }: Workspace<D>, basis: Basis<D>): HilbertSeries =>
  HilbertSeries.of(leadingMonomials(basis), ring.size);

/**
 * Some candidates that generate all of them modulo an ideal, at its primes of the largest dimension: those that lower
 * its degree in turn. `isUnit` says that they generate the unit ideal there.
 */
export function generatorsAtTop<D, T extends { readonly f: Polynomial<D> }>(
  workspace: Workspace<D>,
  basis: Basis<D>,
  candidates: readonly T[],
): { chosen: T[]; isUnit: boolean } {
  const { ring, groebner, normalForms } = workspace;
  const chosen: T[] = [];
  let [sum, series] = [basis, seriesOf(workspace, basis)];
  for (const candidate of candidates) {
    const generators = normalForms([candidate.f], sum);
    if (generators[0].isZero()) continue;
    sum = groebner({ ring, known: [sum], generators });
    const next = seriesOf(workspace, sum);
    if (next.dimension < series.dimension) return { chosen: [...chosen, candidate], isUnit: true };
    if (next.degree < series.degree) chosen.push(candidate);
    series = next;
  }
  return { chosen, isUnit: false };
}

/** Leaves out generators of the unit ideal that the others can do without, such as nilpotent ones. */
function fewest<D, T extends { readonly f: Polynomial<D> }>(workspace: Workspace<D>, basis: Basis<D>, units: T[]): T[] {
  return units.slice(0, -1).reduce((kept, unit) => {
    const others = kept.filter((other) => other !== unit);
    return generatorsAtTop(workspace, basis, others).isUnit ? others : kept;
  }, units);
}
