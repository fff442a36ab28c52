// Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters.
import { spend } from "../budget";
import { integerGcd } from "../coefficients/integers";
import { isSmallPrime } from "../coefficients/prime-field";

type Point = readonly [x: bigint, z: bigint];

/** The second stage goes this many times as far as the first, in giant steps of `WHEEL`. */
const REACH = 60;
const WHEEL = 210;

/** One curve, numbered from 6 on. It finds p if its order modulo p is `bound`-smooth but for one prime. */
export function curveDivisor(n: bigint, curve: number, bound: number): bigint {
  spend(15000 * bound);
  const sigma = BigInt(curve);
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  // (A + 2)/4, as a fraction of small integers.
  const [top, bottom] = [(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v];
  const double = ([x, z]: Point): Point => {
    const [sum, difference] = [(x + z) ** 2n % n, (x - z) ** 2n % n];
    const cross = sum - difference;
    return [(bottom * sum * difference) % n, (cross * (bottom * difference + top * cross)) % n];
  };
  const add = ([x, z]: Point, [s, t]: Point, difference: Point): Point => {
    const [a, b] = [((x - z) * (s + t)) % n, ((x + z) * (s - t)) % n];
    return [(difference[1] * (a + b) ** 2n) % n, (difference[0] * (a - b) ** 2n) % n];
  };
  function times(k: number, point: Point): Point {
    let [low, high] = [point, double(point)];
    for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
      const middle = add(low, high, point);
      [low, high] = (k >> bit) & 1 ? [middle, double(high)] : [double(low), middle];
    }
    return low;
  }

  let point: Point = [u ** 3n % n, v ** 3n % n];
  for (let q = 2; q <= bound; q++) {
    if (isSmallPrime(q)) point = times(q ** Math.floor(Math.log(bound) / Math.log(q)), point);
  }
  const first = integerGcd(point[1], n);
  if (first !== 1n) return first;

  const babies = Array.from({ length: WHEEL / 2 }, (_, j) => j)
    .filter((j) => [2, 3, 5, 7].every((q) => j % q !== 0))
    .map((j) => times(j, point));
  const step = times(WHEEL, point);
  let product = 1n;
  for (let k = 1, [giant, next] = [step, double(step)]; k * WHEEL <= REACH * bound; k++) {
    for (const [x, z] of babies) product = (product * (giant[0] * z - x * giant[1])) % n;
    [giant, next] = [next, add(next, step, giant)];
  }
  return integerGcd(product, n);
}
