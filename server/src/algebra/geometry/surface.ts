import { contourTriangles, gridThrough } from "./marching-cubes";
import { distance, type Polyline } from "./polylines";
import type { ScalarField } from "./scalar-field";
import type { Vector } from "./window";

const MOST_CELLS = 40;
/** A triangle with a side this short is a sliver left where the surface passes through a node of the grid. */
const SLIVER = 1e-7;

export interface Mesh {
  readonly triangles: readonly Polyline[];
  /** No edge of the grid was longer. */
  readonly cell: number;
}

/** The zeros across which the field changes sign. Grid lines through the landmarks catch the small components. */
export function meshSurface(field: ScalarField, landmarks: readonly Vector[], mostTriangles: number): Mesh {
  for (let cells = Math.min(MOST_CELLS, Math.ceil(Math.sqrt(mostTriangles / 2))); ; ) {
    const triangles = contourTriangles(field, gridThrough(landmarks, 3, cells)).filter((corners) =>
      corners.every((corner, k) => distance(corner, corners[(k + 1) % 3]) > SLIVER),
    );
    if (triangles.length <= mostTriangles || cells === 1) return { triangles, cell: 2 / cells };
    cells = Math.max(1, Math.floor(0.95 * cells * Math.sqrt(mostTriangles / triangles.length)));
  }
}
