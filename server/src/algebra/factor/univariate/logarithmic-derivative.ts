// The coefficients of f·g'/g add when factors g multiply, and they are small integers when g divides f over ZZ.
import { bitLength } from "../../coefficients/integers";
import type { Dense } from "../dense/dense-ring";
import type { ResidueRing } from "../dense/residue-ring";
import type { Column } from "./knapsack";

/**
 * Entry k bounds the bits of the coefficient of x^(k - 1) in f·g'/g, for any divisor g. That is a sum over roots a of
 * Σ_{i≥k} f_i·a^(i-k), or equally of -Σ_{i<k} f_i·a^(i-k). Taking the first for small roots and the second for large
 * ones, every term is at most the concave hull of the log |f_i| at k. Needs f(0) ≠ 0.
 */
export function coefficientBounds(f: Dense<bigint>): number[] {
  const heights = f.map((c) => (c === 0n ? Number.NEGATIVE_INFINITY : bitLength(c)));
  const slope = (i: number, j: number): number => (heights[j] - heights[i]) / (j - i);
  const hull = [heights[0]];
  for (let from = 0; from < f.length - 1; from = hull.length - 1) {
    let to = f.length - 1;
    for (let j = to - 1; j > from; j--) if (slope(from, j) > slope(from, to)) to = j;
    for (let k = from + 1; k <= to; k++) hull.push(heights[from] + (k - from) * slope(from, to));
  }
  return hull.map((height) => Math.ceil(height + 2 * Math.log2(f.length)) + 1);
}

/** The columns with at least `leastBits` bits to spare, from both ends of f·g'/g inward. */
export function* derivativeColumns(
  ring: ResidueRing,
  f: Dense<bigint>,
  factors: readonly Dense<bigint>[],
  bounds: readonly number[],
  leastBits: number,
): Generator<Column> {
  const fromTop = leadingCoefficients(ring, f, () => factors);
  // The reverse of g divides the reverse of f, whose hull is the mirror image.
  const fromBottom = leadingCoefficients(ring, f.toReversed(), () => factors.map((g) => ring.monic(g.toReversed())));
  for (let low = 1, high = f.length - 2; low <= high; ) {
    const useTop = bounds[high] <= bounds[low];
    const bits = ring.bits - 1 - bounds[useTop ? high-- : low++];
    if (bits < leastBits) return;
    yield { residues: (useTop ? fromTop : fromBottom).next().value, modulus: ring.modulus, bits };
  }
}

/** For each monic g the coefficients of x^(n-2), x^(n-3), ... in f·g'/g, from the power sums of its roots (Newton). */
function* leadingCoefficients(
  ring: ResidueRing,
  f: Dense<bigint>,
  monicFactors: () => readonly Dense<bigint>[],
): Generator<bigint[], never> {
  const factors = monicFactors();
  const powerSums = factors.map((g) => [BigInt(g.length - 1)]);
  for (let k = 1; ; k++) {
    yield factors.map((g, index) => {
      const sums = powerSums[index];
      const degree = g.length - 1;
      let sum = k <= degree ? BigInt(k) * g[degree - k] : 0n;
      for (let i = 1; i < k && i <= degree; i++) sum += g[degree - i] * sums[k - i];
      sums.push(ring.scalars.fromInteger(-sum));
      return ring.scalars.fromInteger(sums.reduce((total, s, i) => total + s * f[f.length - 1 - k + i], 0n));
    });
  }
}
