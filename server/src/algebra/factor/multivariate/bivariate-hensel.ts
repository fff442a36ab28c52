import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { type Bivariate, convolution, leadingSeries, seriesQuotient } from "./bivariate";

/**
 * The monic factors of f over the power series in y that start with `factors`, the monic factors of f(t, 0), which has
 * the full degree in t. Undefined if those are not coprime.
 */
export function liftFactors(
  dense: FiniteRing,
  f: Bivariate,
  factors: readonly Dense[],
  precision: number,
): Bivariate[] | undefined {
  const lead = leadingSeries(dense, f).map((c) => (c === 0 ? [] : [c]));
  return liftMonic(dense, seriesQuotient(dense, f, lead, precision), factors);
}

function liftMonic(dense: FiniteRing, f: Bivariate, factors: readonly Dense[]): Bivariate[] | undefined {
  if (factors.length === 1) return [f];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const [u, v] = halves.map((half) => [dense.product(half)]);
  const inverse = dense.inverseMod(v[0], u[0]);
  if (!inverse) return undefined;
  for (let k = 1; k < f.length; k++) {
    const error = dense.subtract(f[k], convolution(dense, u, v, k));
    u.push(dense.multiplyMod(error, inverse, u[0]));
    v.push(dense.quotient(dense.subtract(error, dense.multiply(u[k], v[0])), u[0]));
  }
  const first = liftMonic(dense, u, halves[0]);
  const second = first && liftMonic(dense, v, halves[1]);
  return second && [...first, ...second];
}
