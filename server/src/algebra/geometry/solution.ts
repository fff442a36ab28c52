/** A complex point of a zero-dimensional ideal over QQ. */
export interface Solution {
  /** One for each variable. */
  readonly coordinates: Coordinate[];
  /** The length of the local ring at the point. */
  readonly multiplicity: number;
  readonly real: boolean;
  /** The index in `decompose(ideal)` of the component through the point. */
  readonly component: number;
}

/**
 * A rational number is exact: `re` is like "-3/4" or "2", and `im` is "0". The parts of any other number are correctly
 * rounded decimals, like "-1.41421356237310" or "1.41421356237310e-30"; a part is "0" only if it is exactly zero.
 */
export interface Coordinate {
  readonly exact: boolean;
  readonly re: string;
  readonly im: string;
}
