// Approximations to all roots of a polynomial at once (Aberth, Ehrlich). Nothing here is trusted: see complex-roots.ts.
import { spend } from "../budget";
import { rational } from "../coefficients/rationals";
import { Random } from "../random";
import { type Complex, divideCentres, hornerCost, modulusAbove } from "./ball";
import { type IntegerPolynomial, taylorShift } from "./integer-polynomial";
import { log2, toFixedPoint } from "./numbers";

export interface Approximations {
  readonly precision: number;
  readonly roots: readonly Complex[];
}

/** The bits of a double that are carried into fixed point. */
const MANTISSA = 50;

/** For f with no rational root: approximations at a precision that doubles for ever. */
export function* approximateRoots(f: IntegerPolynomial): Generator<Approximations, never> {
  const random = new Random(f.length);
  let { precision, roots } = startingPoints(f);
  for (;;) {
    roots = iterate(f, roots, precision);
    yield { precision, roots };
    // Noise in the new digits parts points that coincide, and frees those caught on an axis of symmetry.
    const widen = (part: bigint): bigint => ((part << 32n) + BigInt(random.next())) << BigInt(precision - 32);
    roots = roots.map(({ re, im }) => ({ re: widen(re), im: widen(im) }));
    precision *= 2;
  }
}

/** Points on the circles of the Newton polygon (Bini), about zero or, if the roots are nearer to it, their mean. */
function startingPoints(f: IntegerPolynomial): Approximations {
  const n = f.length - 1;
  const mean = rational(-f[n - 1], BigInt(n) * f[n]);
  const stretched = f.map((c, i) => c * mean.denominator ** BigInt(n - i));
  const aboutMean = taylorShift(stretched, mean.numerator).map((c, i) => log2(c) - (n - i) * log2(mean.denominator));
  const isCentred = aboutMean[0] < log2(f[0]);
  const circles = newtonPolygon(isCentred ? aboutMean : f.map(log2));
  const precision = 96 + Math.max(0, -Math.floor(circles[0].logRadius));
  const centre = isCentred ? toFixedPoint(mean, precision) : 0n;
  const roots = circles.flatMap(({ count, logRadius }, c) => {
    const exponent = Math.floor(logRadius);
    const place = (x: number): bigint =>
      toMantissa(x * 2 ** (logRadius - exponent)) << BigInt(precision + exponent - MANTISSA);
    return Array.from({ length: count }, (_, k) => {
      const angle = (2 * Math.PI * k + 0.7) / count + 2.4 * c;
      return { re: centre + place(Math.cos(angle)), im: place(Math.sin(angle)) };
    });
  });
  return { precision, roots };
}

/** The edges of the upper hull of the points (i, sizes[i]): each stands for `count` roots of about one modulus. */
function newtonPolygon(sizes: readonly number[]): { count: number; logRadius: number }[] {
  const slope = (i: number, j: number): number => (sizes[j] - sizes[i]) / (j - i);
  const hull = [0];
  for (let i = 1; i < sizes.length; i++) {
    if (!Number.isFinite(sizes[i])) continue;
    while (hull.length > 1 && slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], i)) {
      hull.pop();
    }
    hull.push(i);
  }
  return hull.slice(1).map((i, k) => ({ count: i - hull[k], logRadius: -slope(hull[k], i) }));
}

const toMantissa = (x: number): bigint => BigInt(Math.round(x * 2 ** MANTISSA));

function iterate(f: IntegerPolynomial, start: readonly Complex[], precision: number): Complex[] {
  const roots = [...start];
  const scaled = f.map((c) => c << BigInt(precision));
  const cost = hornerCost(f, precision);
  let moving = roots.map((_, i) => i);
  // Towards a cluster the convergence is only linear, so the sweeps allowed grow with the precision.
  for (let sweep = 0; sweep < precision + f.length && moving.length > 0; sweep++) {
    spend(2 * cost * moving.length);
    moving = moving.filter((i) => {
      const newton = newtonCorrection(scaled, roots[i], precision);
      if (!newton) return false;
      const step = aberthCorrection(newton, roots, i);
      roots[i] = { re: roots[i].re - step.re, im: roots[i].im - step.im };
      return true;
    });
  }
  return roots;
}

/** f(z) / f'(z), or undefined if this precision cannot improve z. */
function newtonCorrection(scaled: IntegerPolynomial, z: Complex, precision: number): Complex | undefined {
  const shift = BigInt(precision);
  const multiplyAdd = (a: Complex, re: bigint, im: bigint): Complex => ({
    re: ((a.re * z.re - a.im * z.im) >> shift) + re,
    im: ((a.re * z.im + a.im * z.re) >> shift) + im,
  });
  let value: Complex = { re: 0n, im: 0n };
  let slope = value;
  for (let i = scaled.length - 1; i >= 0; i--) {
    slope = multiplyAdd(slope, value.re, value.im);
    value = multiplyAdd(value, scaled[i], 0n);
  }
  const noise = Math.log2(4 * scaled.length) + (scaled.length - 2) * Math.max(0, log2(modulusAbove(z)) - precision);
  if (log2(modulusAbove(value)) <= noise || modulusAbove(slope) === 0n) return undefined;
  const correction = divideCentres(value, slope, precision);
  return modulusAbove(correction) > 4n ? correction : undefined;
}

/** N / (1 - s), with s = Σ N / (z_i - z_j). Since s tends to zero with N, doubles are enough for it. */
function aberthCorrection(newton: Complex, roots: readonly Complex[], i: number): Complex {
  const shift = BigInt(Math.max(0, Math.ceil(log2(modulusAbove(newton))) - 200));
  const [a, b] = [Number(newton.re >> shift), Number(newton.im >> shift)];
  let [sumRe, sumIm] = [0, 0];
  for (const other of roots) {
    const c = Number((roots[i].re - other.re) >> shift);
    const d = Number((roots[i].im - other.im) >> shift);
    const norm = c * c + d * d;
    if (norm === 0 || !Number.isFinite(norm)) continue;
    sumRe += (a * c + b * d) / norm;
    sumIm += (b * c - a * d) / norm;
  }
  const divisor = { re: toMantissa(1) - toMantissa(sumRe), im: -toMantissa(sumIm) };
  return modulusAbove(divisor) === 0n ? newton : divideCentres(newton, divisor, MANTISSA);
}
