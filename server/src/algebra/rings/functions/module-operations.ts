// Intersections, quotients and saturations of the spans of matrices. All three commute with localizing.
import { UndefinedError } from "../../errors";
import { Matrix as MatrixOver } from "../../linear/matrix";
import { requireSameRows } from "../../module/columns";
import { intersectOver, quotientOfSpan, saturateSpan } from "../../module/span-operations";
import type { PlainIdeal } from "../over-field";
import type { Matrix, Ring, RingIdeal } from "../ring-kind";
import { plainOf, withShortcut } from "../shortcut";
import { descendSpan, type PlainSpan, spanOf } from "../spans";
import { isSubmodule, modulo, withoutZeros } from "./submodules";

function requireAlike(matrices: readonly Matrix[]): void {
  if (matrices.length === 0) throw new UndefinedError("an intersection of no matrices has no number of rows");
  for (const other of matrices) requireSameRows(matrices[0], other);
}

export const intersectSubmodules = withShortcut(
  (matrices: readonly Matrix[]): Matrix => {
    requireAlike(matrices);
    return matrices.reduce((A, B) => withoutZeros(A.multiply(modulo(A, B))));
  },
  // Over a field, each step starts from the bases of the last.
  (matrices) => {
    requireAlike(matrices);
    const first = matrices.length > 1 ? spanOf(matrices[0]) : undefined;
    const others = first ? matrices.slice(1).map((matrix) => spanOf(matrix, first) as PlainSpan) : [];
    return first && descendSpan(matrices[0].ring, intersectOver(undefined, [first, ...others]));
  },
);

/** Inside the free module of the given rank, which is the intersection of none. */
export const intersectWithin = (ring: Ring, rank: number, matrices: readonly Matrix[]): Matrix =>
  matrices.length > 0 ? intersectSubmodules(matrices) : MatrixOver.identity(ring, rank);

const overField =
  (operation: (U: PlainSpan, J: PlainIdeal) => PlainSpan) =>
  (M: Matrix, J: RingIdeal): Matrix | undefined => {
    const [U, divisor] = [spanOf(M), plainOf(J.cover)];
    return U && divisor && descendSpan(M.ring, operation(U, divisor.graded));
  };

/** The vectors that J multiplies into the span. */
export const submoduleQuotient = withShortcut((M: Matrix, J: RingIdeal): Matrix => {
  const identity = MatrixOver.identity(M.ring, M.rowCount);
  const parts = J.generators.map((f) => modulo(identity.scale(f), M));
  return intersectWithin(M.ring, M.rowCount, parts);
}, overField(quotientOfSpan));

/** The vectors that some power of J multiplies into the span. */
export const saturateSubmodule = withShortcut((M: Matrix, J: RingIdeal): Matrix => {
  for (let inner = M; ; ) {
    const outer = submoduleQuotient(inner, J);
    if (isSubmodule(outer, inner)) return outer;
    inner = outer;
  }
}, overField(saturateSpan));
