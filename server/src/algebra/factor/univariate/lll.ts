// Lattice reduction on rows of integers held exactly in doubles. Rounding only steers the row operations, so it can
// cost quality but never changes the lattice; what is concluded from the basis rests on proven error bounds.
import { UnableError } from "../../errors";

const LOVASZ = 0.9;
const EXACT = 2 ** 52;

interface Orthogonalization {
  vectors: Float64Array[];
  squaredNorms: number[];
  /** Row i is vectors[i] + Σ_{j<i} mu[i][j]·vectors[j]. */
  mu: Float64Array[];
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function subtractMultiple(a: Float64Array, b: Float64Array, c: number, length: number): void {
  for (let i = 0; i < length; i++) a[i] -= c * b[i];
}

function orthogonalize(rows: readonly Float64Array[]): Orthogonalization {
  const vectors = rows.map((row) => row.slice());
  const mu = rows.map(() => new Float64Array(rows.length));
  const squaredNorms: number[] = [];
  for (const [i, vector] of vectors.entries()) {
    for (let j = 0; j < i; j++) {
      mu[i][j] = dot(vector, vectors[j]) / squaredNorms[j];
      subtractMultiple(vector, vectors[j], mu[i][j], vector.length);
    }
    squaredNorms.push(dot(vector, vector));
  }
  return { vectors, squaredNorms, mu };
}

/** Reduces independent rows in place (Lenstra, Lenstra, Lovász). */
export function reduceLattice(rows: Float64Array[]): void {
  // Updates let rounding errors grow, so each pass starts from a fresh orthogonalization.
  while (reductionPass(rows, 4 * rows.length ** 2) > 0);
}

function reductionPass(rows: Float64Array[], mostSwaps: number): number {
  const { mu, squaredNorms: norms } = orthogonalize(rows);
  let swaps = 0;
  for (let k = 1; k < rows.length && swaps < mostSwaps; ) {
    for (let j = k - 1; j >= 0; j--) {
      if (Math.abs(mu[k][j]) <= 0.51) continue;
      const multiple = Math.round(mu[k][j]);
      subtractExactly(rows[k], rows[j], multiple);
      subtractMultiple(mu[k], mu[j], multiple, j);
      mu[k][j] -= multiple;
    }
    const old = mu[k][k - 1];
    const norm = norms[k] + old * old * norms[k - 1];
    if (norm >= LOVASZ * norms[k - 1]) {
      k++;
      continue;
    }
    const fresh = (old * norms[k - 1]) / norm;
    norms[k] *= norms[k - 1] / norm;
    norms[k - 1] = norm;
    swapWithPrevious(rows, k);
    swapWithPrevious(mu, k);
    mu[k][k - 1] = fresh;
    for (let i = k + 1; i < rows.length; i++) {
      const row = mu[i];
      const second = row[k];
      row[k] = row[k - 1] - old * second;
      row[k - 1] = second + fresh * row[k];
    }
    swaps++;
    k = Math.max(1, k - 1);
  }
  return swaps;
}

function swapWithPrevious(rows: Float64Array[], k: number): void {
  const row = rows[k];
  rows[k] = rows[k - 1];
  rows[k - 1] = row;
}

function subtractExactly(a: Float64Array, b: Float64Array, c: number): void {
  let size = 0;
  for (let i = 0; i < a.length; i++) {
    a[i] -= c * b[i];
    size += Math.abs(a[i]);
  }
  assertExact(size);
}

/** Integer arithmetic in doubles is exact as long as this holds of all operands and results. */
export function assertExact(magnitude: number): void {
  if (!(magnitude < EXACT)) throw new UnableError("a polynomial has too many modular factors to recombine");
}

/**
 * How many leading rows certainly span all lattice vectors of norm up to `bound`: a vector that involves a later row
 * is at least as long as some later Gram–Schmidt vector.
 */
export function rowsSpanningShortVectors(rows: readonly Float64Array[], bound: number): number {
  const { squaredNorms, mu } = orthogonalize(rows);
  if (squaredNorms[rows.length - 1] <= bound ** 2) return rows.length;
  const lengths = provenLengths(rows, mu);
  return lengths.findLastIndex((length) => !(length > bound)) + 1;
}

/**
 * Lower bounds of the Gram–Schmidt norms. X·rows has the same ones for any unitriangular X, and with X close to the
 * inverse of mu it is nearly orthogonal. Its normalized rows then have a least singular value close to 1, which
 * Gershgorin's theorem bounds, and Weyl's inequality accounts for the rounding in the product.
 */
function provenLengths(rows: readonly Float64Array[], mu: readonly Float64Array[]): number[] {
  const rounding = (rows.length + rows[0].length) * 2 ** -50;
  const rowNorms = rows.map((row) => Math.sqrt(dot(row, row)));
  const inverse: Float64Array[] = [];
  let perturbation = 0;
  const vectors = rows.map((row, i) => {
    const x = new Float64Array(i + 1).fill(1, i);
    for (let j = 0; j < i; j++) subtractMultiple(x, inverse[j], mu[i][j], j + 1);
    inverse.push(x);
    const vector = row.slice();
    for (let j = 0; j < i; j++) subtractMultiple(vector, rows[j], -x[j], row.length);
    const norm = Math.sqrt(dot(vector, vector));
    perturbation += (rounding * dot(x.map(Math.abs), rowNorms)) / norm;
    return { vector, norm };
  });
  let overlap = 0;
  for (const a of vectors) {
    let sum = 0;
    for (const b of vectors) sum += rounding + (a === b ? 0 : Math.abs(dot(a.vector, b.vector)) / (a.norm * b.norm));
    overlap = Math.max(overlap, sum);
  }
  const singularValue = 0.999 * (Math.sqrt(1 - overlap) - perturbation);
  return vectors.map(({ norm }) => norm * singularValue);
}
