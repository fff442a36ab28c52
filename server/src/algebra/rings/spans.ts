// Between a matrix over any ring with a field of coefficients, and the engine's submodule of its preimage in the base.
import { LRUCache } from "lru-cache";
import { memoized } from "../memo";
import { moveMatrix } from "../module/columns";
import { gradingOf } from "../module/grading";
import { Span } from "../module/span";
import { grevlex } from "../polynomial/order";
import { reducedPresentation } from "./functions/resolutions";
import { spanAbove, withoutZeros, zeroVectors } from "./functions/submodules";
import { kindOf } from "./kind-of";
import { fieldIdeal, type PlainIdeal } from "./over-field";
import type { Matrix, Ring, RingIdeal } from "./ring-kind";

export type PlainSpan = Span<unknown>;

const REMEMBERED_SPANS = 16;

const gradedBase = memoized((ring: Ring): Ring => {
  const base = kindOf(ring).base.ring;
  return base.order.isGrevlex ? base : base.withOrder(grevlex(base.size));
});

/** Generators of the preimage, under grevlex. */
export const matrixAbove = (matrix: Matrix): Matrix =>
  moveMatrix(gradedBase(matrix.ring), spanAbove(reducedPresentation(matrix)));

/** Those that make the matrix homogeneous if any do, and otherwise zeros. */
function rowDegrees(matrix: Matrix): readonly number[] {
  const { rows, isHomogeneous } = gradingOf(matrix);
  return isHomogeneous ? rows : rows.map(() => 0);
}

/** A matrix has no memory of its own, and the editor asks one question after another. */
const recentIn = memoized((_: Ring) => new LRUCache<string, [Matrix, PlainSpan]>({ max: REMEMBERED_SPANS }));

/** Undefined over ZZ. `beside` is a submodule that it is to be combined with. */
export function spanOf(matrix: Matrix, beside?: PlainSpan): PlainSpan | undefined {
  if (matrix.ring.field.hasNonUnits) return undefined;
  if (beside) return Span.of(matrixAbove(matrix), beside.free.degrees);
  const entries = matrix.entries();
  const key = `${matrix.rowCount} ${entries.map((f) => f.hash())}`;
  const recent = recentIn(matrix.ring);
  const known = recent.get(key);
  if (known?.[0].entries().every((f, i) => f.equals(entries[i]))) return known[1];
  const above = matrixAbove(matrix);
  const span = Span.of(above, rowDegrees(above));
  recent.set(key, [matrix, span]);
  return span;
}

/** Generators in the ring of a submodule of the base. */
export function descendSpan(ring: Ring, span: PlainSpan): Matrix {
  const zeros = moveMatrix(span.ring, zeroVectors(ring, span.free.degrees.length));
  return withoutZeros(moveMatrix(ring, span.generators(zeros)));
}

export function descendIdeal(ring: Ring, ideal: PlainIdeal): RingIdeal {
  const kind = kindOf(ring);
  return kind.descend(fieldIdeal(ideal.inRing(kind.base.ring)));
}
