// Complex interval arithmetic: the result of an operation holds its value at all points of the operands.
import { spend } from "../budget";
import { absolute } from "../coefficients/integers";
import { height, type IntegerPolynomial } from "./integer-polynomial";

/** In binary fixed point: the unit is 2^-precision. */
export interface Complex {
  readonly re: bigint;
  readonly im: bigint;
}

/** A closed disc. */
export interface Ball extends Complex {
  readonly radius: bigint;
}

/** Cutting both parts to integers moves a number by less than this. */
const ROUNDING = 2n;

export function modulusBelow({ re, im }: Complex): bigint {
  return absolute(absolute(re) > absolute(im) ? re : im);
}

/** For a ≥ b ≥ 0, a + b/2 is at least the length of (a, b). */
export function modulusAbove(z: Complex): bigint {
  return (absolute(z.re) + absolute(z.im) + modulusBelow(z) + 1n) >> 1n;
}

export const excludesZero = (ball: Ball): boolean => modulusBelow(ball) > ball.radius;

export function areDisjoint(a: Ball, b: Ball): boolean {
  return excludesZero({ re: a.re - b.re, im: a.im - b.im, radius: a.radius + b.radius });
}

export function evaluateOnBall(f: IntegerPolynomial, z: Ball, precision: number): Ball {
  spend(hornerCost(f, precision));
  const shift = BigInt(precision);
  const reach = modulusAbove(z) + z.radius;
  let [re, im, radius] = [0n, 0n, 0n];
  for (let i = f.length - 1; i >= 0; i--) {
    radius = ((radius * reach + modulusAbove({ re, im }) * z.radius) >> shift) + 1n + ROUNDING;
    [re, im] = [((re * z.re - im * z.im) >> shift) + (f[i] << shift), (re * z.im + im * z.re) >> shift];
  }
  return { re, im, radius };
}

export function hornerCost(f: IntegerPolynomial, precision: number): number {
  return f.length * (600 + (precision * (precision + height(f))) / 400);
}

export function divideCentres(a: Complex, b: Complex, precision: number): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return {
    re: ((a.re * b.re + a.im * b.im) << BigInt(precision)) / norm,
    im: ((a.im * b.re - a.re * b.im) << BigInt(precision)) / norm,
  };
}

/** Undefined if the divisor may be zero. */
export function divideBalls(a: Ball, b: Ball, precision: number): Ball | undefined {
  if (!excludesZero(b)) return undefined;
  const centre = divideCentres(a, b, precision);
  const spread = (a.radius << BigInt(precision)) + (modulusAbove(centre) + ROUNDING) * b.radius;
  return { ...centre, radius: spread / (modulusBelow(b) - b.radius) + 1n + ROUNDING };
}

export function scaleBall({ re, im, radius }: Ball, factor: bigint): Ball {
  return { re: re * factor, im: im * factor, radius: radius * absolute(factor) };
}
