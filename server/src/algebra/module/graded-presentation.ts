import type { Matrix } from "../linear/matrix";
import { weighted } from "../polynomial/order";
import { moveMatrix } from "./columns";
import { gradingOf } from "./grading";
import { pruned } from "./prune";

export interface GradedPresentation<D> {
  /** It has no constant entries, and its ring's order compares by the grading. */
  readonly matrix: Matrix<D>;
  /** The degrees of its rows. */
  readonly rows: readonly number[];
  readonly isWeighted: boolean;
}

/**
 * Of the cokernel of a matrix under grevlex, by the standard grading or else by the weights. Rows keep the degrees
 * that they had before others were pruned. `fits` may ask more of the ring that is under the grading's order.
 */
export function gradedPresentation<D>(
  given: Matrix<D>,
  weights: readonly number[],
  fits: (ring: Matrix<D>["ring"]) => boolean = () => true,
): GradedPresentation<D> | undefined {
  const smaller = pruned([given]);
  for (const isWeighted of [false, true]) {
    const ring = isWeighted ? given.ring.withOrder(weighted(weights)) : given.ring;
    if (!fits(ring)) continue;
    const matrix = moveMatrix(ring, smaller.maps[0]);
    const before = gradingOf(moveMatrix(ring, given));
    if (before.isHomogeneous) return { matrix, rows: smaller.rows.map((i) => before.rows[i]), isWeighted };
    const { rows, isHomogeneous } = gradingOf(matrix);
    if (isHomogeneous) return { matrix, rows, isWeighted };
  }
  return undefined;
}
