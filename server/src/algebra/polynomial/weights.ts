// Weights for the variables that make polynomials homogeneous.
import { smallGcd } from "../coefficients/integers";
import type { Polynomial } from "./polynomial";

const MOST_CORRECTIONS = 2000;
const LARGEST_WEIGHT = 2 ** 16;

/** Positive ones, if the perceptron finds any in the lattice of all such weights. The result is checked exactly. */
export function homogenizingWeights(polynomials: readonly Polynomial<unknown>[], size: number): number[] | undefined {
  let lattice = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, k) => Number(i === k)));
  for (const f of polynomials) {
    for (let t = 1; t < f.length && lattice.length > 0; t++)
      lattice = orthogonalPart(lattice, (w) => imbalance(f, t, w));
  }
  const weights = new Array<number>(size).fill(0);
  for (let step = 0; step < MOST_CORRECTIONS && lattice.length > 0; step++) {
    const worst = weights.indexOf(Math.min(...weights));
    if (weights[worst] > 0) {
      const found = primitive(weights);
      const fits = polynomials.every((f) => f.coefficients.every((_, t) => imbalance(f, t, found) === 0));
      return Math.max(...found) <= LARGEST_WEIGHT && fits ? found : undefined;
    }
    for (const vector of lattice) for (const [k, w] of vector.entries()) weights[k] += Math.sign(vector[worst]) * w;
  }
  return undefined;
}

/** The weight of a term, less that of the leading one. */
const imbalance = (f: Polynomial<unknown>, term: number, weights: readonly number[]): number =>
  weights.reduce((sum, w, k) => sum + w * (f.exponent(term, k) - f.exponent(0, k)), 0);

/** A basis of the combinations on which the linear form vanishes; none once the numbers are too large to be of use. */
function orthogonalPart(basis: number[][], form: (vector: readonly number[]) => number): number[][] {
  const values = basis.map(form);
  const pivot = values.reduce(
    (best, v, i) => (v !== 0 && (best < 0 || Math.abs(v) < Math.abs(values[best])) ? i : best),
    -1,
  );
  if (pivot < 0) return basis;
  const combined = basis.map((vector, i) => vector.map((w, k) => w * values[pivot] - basis[pivot][k] * values[i]));
  const rest = combined.toSpliced(pivot, 1).map(primitive);
  return rest.some((vector) => vector.some((w) => Math.abs(w) > LARGEST_WEIGHT)) ? [] : rest;
}

function primitive(vector: readonly number[]): number[] {
  const common = vector.reduce((gcd, w) => smallGcd(gcd, w), 0);
  return vector.map((w) => w / common);
}
