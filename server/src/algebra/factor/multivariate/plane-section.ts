// Which factors of a fibre belong together. By Bertini's theorem a general plane through it tells.
import type { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { equalColumns } from "../partition";
import { type Bivariate, convolution, Interpolation, seriesQuotient } from "./bivariate";
import { liftFactors } from "./bivariate-hensel";
import { fibreAt, planeDegree } from "./images";

/**
 * Multiplies together the factors of the squarefree fibre at `anchor` that certainly lie in one irreducible factor of f.
 * With more `effort` no others are left apart, if the plane is general. Undefined if the effort is visibly too low.
 */
export function groupFactors(
  dense: FiniteRing,
  f: Polynomial<number>,
  anchor: readonly number[],
  factors: readonly Dense[],
  effort: number,
  random: Random,
): readonly Dense[] | undefined {
  if (factors.length === 1) return factors;
  const section = planeSection(dense, f, anchor, random);
  const precision = section.length + Math.min(2 << Math.min(effort, 24), 2 * section.length * section[0].length);
  const lifted = liftFactors(dense, section, factors, precision) as Bivariate[];
  // For a true factor g, f·g'/g has no higher degree in y than f (Belabas, van Hoeij, Klüners and Steel).
  // The whole of f is such a factor, so the last, which has the highest degree, follows from the others.
  const excesses = lifted.slice(0, -1).map((g) => {
    const cofactor = seriesQuotient(dense, section, g, precision);
    const derivative = g.map((row) => dense.derivative(row));
    return g.slice(section.length).flatMap((_, i) => {
      const row = convolution(dense, cofactor, derivative, section.length + i);
      return section[0].map((_, k) => row[k] ?? 0);
    });
  });
  const last = excesses[0].map(() => 0);
  for (const excess of excesses) dense.accumulate(last, excess, dense.field.negate(1), 0);
  const relations = linearRelations(dense, [...excesses, last]);
  const classes = equalColumns(relations, factors.length);
  if (classes.length > relations.length) return undefined;
  return classes.map((members) => dense.product(members.map((i) => factors[i])));
}

/** f(t, anchor + y·direction) for a random direction. */
function planeSection(dense: FiniteRing, f: Polynomial<number>, anchor: readonly number[], random: Random): Bivariate {
  const { field } = dense;
  const direction = dense.randomUnits(anchor.length, random);
  const degree = planeDegree(f);
  const interpolation = new Interpolation(dense);
  for (let y = 0; y <= degree; y++) {
    const point = anchor.map((a, k) => field.add(a, field.multiply(y, direction[k])));
    interpolation.add(y, fibreAt(dense, f, point));
  }
  return interpolation.polynomial;
}

/** A basis of the linear relations among vectors of equal length, by Gaussian elimination. */
function linearRelations(dense: FiniteRing, vectors: readonly number[][]): number[][] {
  const { field } = dense;
  const pivots: { row: Dense; column: number }[] = [];
  const relations: number[][] = [];
  for (const [i, vector] of vectors.entries()) {
    const row = vector.concat(vectors.map((_, j) => Number(i === j)));
    for (const pivot of pivots) dense.accumulate(row, pivot.row, field.negate(row[pivot.column]), 0);
    const column = row.findIndex((c) => c !== 0);
    if (column >= vector.length) relations.push(row.slice(vector.length));
    else pivots.push({ row: dense.scale(row, field.inverse(row[column])), column });
  }
  return relations;
}
