/** The real points of a variety in the plane or in space. */
export interface Picture {
  /** One range for each variable. */
  readonly window: [number, number][];
  /** One for each component, in their order. */
  readonly pieces: Piece[];
  /** False if real points may be missing: a step was too expensive, or a part too thin or too far away to draw. */
  readonly complete: boolean;
}

/** The real points of one component's prime. If it has none, every list is empty. */
export interface Piece {
  readonly component: number;
  readonly embedded: boolean;
  /** The Krull dimension, which the real points may not reach. */
  readonly dimension: number;
  /** Isolated real points. */
  readonly points: number[][];
  /**
   * Polylines. A closed one ends with its first point, and may be smaller than a pixel. On a surface they are the
   * singular curves and the parts too thin for triangles.
   */
  readonly curves: number[][][];
  /** A surface: nine numbers a triangle, x, y and z for each corner. */
  readonly triangles: number[];
  /** True for the zero ideal. */
  readonly fillsSpace: boolean;
}
