// The resultant by evaluation and interpolation modulo primes (Collins). Degrees and coefficients have proven bounds,
// and formal degrees are kept at every point, so no prime and no point is unlucky.
import { bitLength } from "../coefficients/integers";
import { isSmallPrime, multiplyMod, PrimeField } from "../coefficients/prime-field";
import { leastResidue } from "../integers/numbers";
import type { IntegerPolynomial } from "../integers/reduction";
import type { Coefficients } from "./bezout";
import { Grid } from "./grid";
import { univariateResultant } from "./univariate";

const LARGEST_BOX = 2 ** 25;
const PRIME_BITS = 30;

type Integral = Coefficients<bigint>;

/** Undefined if the box of exponents is too large. With a characteristic, the result is right modulo that. */
export function byInterpolation(
  f: Integral,
  g: Integral,
  characteristic: bigint,
): { steps: number; run: () => IntegerPolynomial } | undefined {
  const { ring } = f[0];
  const occurring = [...new Set([...f, ...g].flatMap((c) => c.support()))];
  const bounds = new Map(occurring.map((v) => [v, degreeBound(f, g, (c, t) => c.exponent(t, v))]));
  const total = degreeBound(f, g, (c, t) => c.termDegree(t));
  const axes = occurring.toSorted((v, w) => (bounds.get(w) ?? 0) - (bounds.get(v) ?? 0));
  // In a homogeneous resultant, the other exponents determine the one with the widest range.
  const implied = degreeBound(f, g, (c, t) => -c.termDegree(t)) === -total ? axes.shift() : undefined;
  const grid = new Grid(
    axes.map((v) => Math.max(0, Math.min(total, bounds.get(v) ?? 0))),
    Math.max(0, total),
  );
  if (grid.volume > LARGEST_BOX) return undefined;

  const isDirect = characteristic < 2n ** 31n && characteristic > Math.max(0, ...grid.bounds);
  const bits = 2 + (g.length - 1) * normBits(f) + (f.length - 1) * normBits(g);
  const rounds = isDirect ? 1 : Math.ceil(bits / PRIME_BITS);
  const points = Math.min(
    grid.volume,
    axes.reduce((count, _, k) => (count * (grid.total + k + 1)) / (k + 1), 1),
  );
  const stepsPerPoint = 8 * (f.length + 20) * g.length + 4 * grid.bounds.reduce((a, b) => a + b, 0);

  function run(): IntegerPolynomial {
    const places: number[] = [];
    grid.visit((place) => places.push(place));
    const integers = places.map(() => 0n);
    let modulus = 1n;
    for (const p of isDirect ? [Number(characteristic)] : largestPrimes(rounds)) {
      const field = new PrimeField(p);
      const values = valuesOnGrid(f, g, axes, grid, field);
      grid.interpolate(values, field);
      const [prime, inverse] = [BigInt(p), field.inverse(field.fromInteger(modulus))];
      for (const [i, place] of places.entries()) {
        const digit = multiplyMod(field.subtract(values[place], Number(integers[i] % prime)), inverse, p);
        if (digit !== 0) integers[i] += modulus * BigInt(digit);
      }
      modulus *= prime;
    }
    const terms = [...places.keys()].filter((i) => integers[i] !== 0n);
    const exponents = new Int32Array(terms.length * ring.size);
    for (const [t, i] of terms.entries()) {
      const point = grid.pointAt(places[i]);
      for (const [axis, v] of axes.entries()) exponents[t * ring.size + v] = point[axis];
      if (implied !== undefined) exponents[t * ring.size + implied] = point.reduce((rest, e) => rest - e, total);
    }
    return ring.fromTerms(
      terms.map((i) => leastResidue(integers[i], modulus)),
      exponents,
    );
  }
  return total < 2 ** 31 ? { steps: rounds * points * stepsPerPoint, run } : undefined;
}

/** Whatever weight x is given, the resultant weighs at most n·weight(f) + m·weight(g) - m·n·weight(x). */
function degreeBound(f: Integral, g: Integral, weight: (c: IntegerPolynomial, term: number) => number): number {
  const [m, n] = [f.length - 1, g.length - 1];
  const [ofF, ofG] = [f, g].map((h) =>
    h.map((c) => c.coefficients.reduce((most, _, t) => Math.max(most, weight(c, t)), -Infinity)),
  );
  const heaviest = (weights: number[], ofX: number): number => Math.max(...weights.map((w, i) => w + i * ofX));
  return Math.min(...[-2, -1, 0, 1, 2].map((ofX) => n * heaviest(ofF, ofX) + m * heaviest(ofG, ofX) - m * n * ofX));
}

/** Of a row of Sylvester's matrix, for Hadamard's bound as Goldstein and Graham extend it to polynomial entries. */
function normBits(f: Integral): number {
  const sums = f.map((c) => c.coefficients.reduce((sum, a) => (a < 0n ? sum - a : sum + a), 0n));
  return bitLength(sums.reduce((squares, sum) => squares + sum * sum, 0n)) / 2;
}

function* largestPrimes(count: number): Generator<number> {
  for (let p = 2 ** 31 - 1, found = 0; found < count; p -= 2) {
    if (!isSmallPrime(p)) continue;
    found++;
    yield p;
  }
}

/** Variables that are not axes are set to 1. */
function valuesOnGrid(f: Integral, g: Integral, axes: readonly number[], grid: Grid, field: PrimeField): Int32Array {
  const { p } = field;
  const all = [...f, ...g];
  // Level k holds all the coefficients densely, with the first k axes evaluated.
  const sizes = [all.length];
  for (const v of axes.toReversed()) sizes.unshift(sizes[0] * (1 + Math.max(...all.map((c) => c.degreeIn(v)))));
  const levels = sizes.map((size) => new Int32Array(size));
  for (const [i, c] of all.entries()) {
    for (const [t, a] of c.coefficients.entries()) {
      const at = axes.reduce((place, v, k) => place + c.exponent(t, v) * sizes[k + 1], i);
      levels[0][at] = field.add(levels[0][at], field.fromInteger(a));
    }
  }
  const values = new Int32Array(grid.volume);
  const [ofF, ofG] = [levels[axes.length].subarray(0, f.length), levels[axes.length].subarray(f.length)];
  const walk = (axis: number, place: number, room: number): void => {
    if (axis === axes.length) {
      values[place] = univariateResultant(ofF, ofG, field);
      return;
    }
    const [from, to] = [levels[axis], levels[axis + 1]];
    for (let e = 0; e <= Math.min(room, grid.bounds[axis]); e++) {
      for (let j = 0; j < to.length; j++) {
        let value = 0;
        for (let at = from.length - to.length + j; at >= 0; at -= to.length)
          value = field.add(multiplyMod(value, e, p), from[at]);
        to[j] = value;
      }
      walk(axis + 1, place + e * grid.strides[axis], room - e);
    }
  };
  walk(0, 0, grid.total);
  return values;
}
