import type { Matrix } from "../linear/matrix";

/** A free resolution F_0 ← F_1 ← ... in the field where the work is done. Only F_0 may be zero. */
export interface Complex<D> {
  /** For each F_i, the degrees of its basis. */
  readonly degrees: readonly (readonly number[])[];
  /** The map into F_i, which for the last module has no columns. It may cost much more than the degrees. */
  map(i: number): Matrix<D>;
}
