// A matrix as the span of its columns. A submodule of R^n is one of B^n that holds the modulus in every position, and
// localizing is exact, so the base computes for every ring (Schönemann, sections 3.2 and 4).
import { Matrix as MatrixOver } from "../../linear/matrix";
import { isUnitPolynomial } from "../../local/orders";
import { memoized } from "../../memo";
import { annihilator as plainAnnihilator } from "../../module/annihilator";
import { type Column, columnsOf, fromColumns, moveMatrix, requireSameRows, sideBySide } from "../../module/columns";
import { gradingOf } from "../../module/grading";
import { minimalColumns } from "../../module/minimal-columns";
import { basisOfSpan, remainders } from "../../module/submodule";
import { kernelBasis } from "../../module/syzygies";
import { grevlex } from "../../polynomial/order";
import { kindOf } from "../kind-of";
import { isLocalRing } from "../localization";
import { fieldIdeal } from "../over-field";
import type { Matrix, MatrixRecipe, Polynomial, Ring, RingIdeal, RingKind } from "../ring-kind";
import { withShortcut } from "../shortcut";
import { intersect, representative } from "./arithmetic";
import { evenGenerators } from "./generators";

export { fromColumns };

export const evenModulus = memoized((kind: RingKind): readonly Polynomial[] =>
  kind.modulus.length > 0 ? evenGenerators(kind.zero) : [],
);

/** The vectors of B^rank that are zero in R^rank. */
export function zeroVectors(ring: Ring, rank: number): Matrix {
  const kind = kindOf(ring);
  const identity = MatrixOver.identity(kind.base.ring, kind.modulus.length > 0 ? rank : 0);
  const columns = evenModulus(kind).flatMap((f) => identity.scale(f).rows);
  return fromColumns(kind.base.ring, rank, columns);
}

/** The preimage of the span in B^n. */
export function spanAbove(matrix: Matrix): Matrix {
  const zeros = zeroVectors(matrix.ring, matrix.rowCount);
  return sideBySide(moveMatrix(zeros.ring, matrix), zeros);
}

function inBase(recipe: MatrixRecipe, first: Matrix, ...others: Matrix[]): Matrix {
  const { base } = kindOf(first.ring);
  return moveMatrix(first.ring, base.compute(recipe, moveMatrix(base.ring, first), ...others));
}

const isZeroVector = (column: Column<unknown>): boolean => column.every((f) => representative(f).isZero());

const withColumns = ({ ring, rowCount }: Matrix, columns: readonly Column<unknown>[]): Matrix =>
  fromColumns(ring, rowCount, columns);

export const withoutZeros = (matrix: Matrix): Matrix =>
  withColumns(
    matrix,
    columnsOf(matrix).filter((column) => !isZeroVector(column)),
  );

/** Definition 4.4: its columns generate the vectors v for which A·v lies in the span of B, minimally if homogeneous. */
export function modulo(A: Matrix, B: Matrix): Matrix {
  requireSameRows(A, B);
  const recipe: MatrixRecipe = (solver, a, span, zeros) => minimalColumns(solver, kernelBasis(solver, a, span), zeros);
  return withoutZeros(inBase(recipe, A, spanAbove(B), zeroVectors(A.ring, A.columnCount)));
}

export const syzygies = (matrix: Matrix): Matrix => modulo(matrix, withColumns(matrix, []));

/** The elements that multiply a vector into the span. */
const multipliers = (column: Column<unknown>, span: Matrix): RingIdeal =>
  kindOf(span.ring).ideal(modulo(withColumns(span, [column]), span).entries());

export const isSubmodule = withShortcut(
  (inner: Matrix, outer: Matrix): boolean => {
    requireSameRows(inner, outer);
    return columnsOf(inner).every((column) => multipliers(column, outer).isUnit());
  },
  // Under a global order a member has the remainder zero (lemma 3.13).
  (inner, outer) => {
    requireSameRows(inner, outer);
    if (inner.ring.order.local) return undefined;
    const recipe: MatrixRecipe = (solver, a, span) => signsOf(remainders(solver, a, span, a.ring.order));
    return isZeroVector(inBase(recipe, inner, spanAbove(outer)).entries());
  },
);

/** Only which entries vanish, so that over QQ no coefficient is lifted. */
const signsOf = <D>({ ring, rows, rowCount, columnCount }: MatrixOver<D>): MatrixOver<D> =>
  MatrixOver.tabulate(ring, rowCount, columnCount, (i, j) => (rows[i][j].isZero() ? ring.zero : ring.one));

/** That of the preimage in the ring's order, less the vectors that are zero. */
export function submoduleBasis(matrix: Matrix): Matrix {
  const { ring } = matrix;
  const recipe: MatrixRecipe = (solver, span) => basisOfSpan(solver, span, ring.order);
  return withoutZeros(moveMatrix(ring, inBase(recipe, spanAbove(matrix))));
}

/** The normal form of each column of `matrix`. Mora's division is slow to reach zero, so members are spared it. */
export function submoduleRemainders(matrix: Matrix, span: Matrix): Matrix {
  requireSameRows(matrix, span);
  const { ring } = matrix;
  const columns = columnsOf(matrix).map((column) =>
    ring.order.local && multipliers(column, span).isUnit() ? column.map(() => ring.zero) : column,
  );
  const recipe: MatrixRecipe = (solver, a, above) => remainders(solver, a, above, ring.order);
  return inBase(recipe, withColumns(matrix, columns), spanAbove(span));
}

/** Columns of which none lies in the span of the earlier ones in the base. */
const independentInTurn = (matrix: Matrix): Matrix =>
  inBase(minimalColumns, matrix, zeroVectors(matrix.ring, matrix.rowCount));

/** Generators of which none can be left out. In a local ring, or for homogeneous ones, there are no fewer. */
export const submoduleGenerators = withShortcut(
  (matrix: Matrix): Matrix => {
    let kept = columnsOf(independentInTurn(matrix));
    for (const column of kept.toReversed()) {
      const others = kept.filter((other) => other !== column);
      if (isSubmodule(withColumns(matrix, [column]), withColumns(matrix, others))) kept = others;
    }
    return withColumns(matrix, kept);
  },
  (matrix) => {
    const { ring } = matrix;
    const above = moveMatrix(ring.withOrder(grevlex(ring.size)), spanAbove(matrix));
    // Taken by rising degree, homogeneous generators over a field are minimal, and stay so at the origin.
    if (!ring.field.hasNonUnits && gradingOf(above).isHomogeneous) return independentInTurn(matrix);
    return isLocalRing(ring) ? byNakayama(independentInTurn(matrix)) : undefined;
  },
);

/** In a local ring, the values of the relations at the origin are the linear dependencies between the generators. */
function byNakayama(matrix: Matrix): Matrix {
  const { ring } = matrix;
  const atOrigin = (f: Polynomial): Polynomial =>
    isUnitPolynomial(f) ? ring.constant(f.leadingCoefficient) : ring.zero;
  let relations = columnsOf(syzygies(matrix)).map((column) => column.map(atOrigin));
  const kept = [...columnsOf(matrix)];
  for (let j = kept.length - 1; j >= 0; j--) {
    const pivot = relations.find((relation) => !relation[j].isZero());
    if (!pivot) continue;
    kept.splice(j, 1);
    const unit = pivot.map((c) => c.scale(ring.field.inverse(pivot[j].leadingCoefficient)));
    relations = relations.map((relation) => relation.map((c, i) => c.subtract(relation[j].multiply(unit[i]))));
  }
  return withColumns(matrix, kept);
}

/** Of the cokernel. */
export const annihilator = withShortcut(
  (matrix: Matrix): RingIdeal => {
    const { ring, rowCount } = matrix;
    const parts = MatrixOver.identity(ring, rowCount).rows.map((column) => multipliers(column, matrix));
    return intersect(ring, parts);
  },
  // It commutes with localizing, and over a field one growing basis serves all the generators (lemma 4.9).
  (matrix) =>
    matrix.ring.field.hasNonUnits
      ? undefined
      : kindOf(matrix.ring).descend(fieldIdeal(plainAnnihilator(spanAbove(matrix)))),
);
