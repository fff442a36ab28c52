import type { Rational } from "../coefficients/rationals";
import { maximalIdeals } from "../decomposition/search/zero-dimensional";
import type { Ideal } from "../ideal/ideal";
import { dyadic, log2, toDouble, toFixedPoint } from "./numbers";
import { realRoots } from "./real-roots";
import { univariateRepresentation } from "./univariate-representation";

/** A real point, known to any accuracy: each coordinate returned is within 2^-bits of the true one. */
export type RealPoint = (bits: number) => readonly Rational[];

/** A picture takes numbers below 2^-this for zero. */
export const FINEST_BITS = 256;

/** The real points of an ideal under grevlex with finitely many complex ones. */
export function realPoints(ideal: Ideal<Rational>): RealPoint[] {
  return ideal.isUnit() ? [] : maximalIdeals(ideal).flatMap(realPointsOfMaximal);
}

export function realPointsOfMaximal(maximal: Ideal<Rational>): RealPoint[] {
  const { polynomial, constants, enclose } = univariateRepresentation(maximal);
  return realRoots(polynomial).map((root) => {
    let [known, knownBits]: [readonly Rational[], number] = [[], Number.NEGATIVE_INFINITY];
    const point: RealPoint = (bits) => {
      for (let precision = Math.max(bits, FINEST_BITS) + 128; knownBits < bits; precision *= 2) {
        const balls = enclose({ re: toFixedPoint(root(precision), precision), im: 0n, radius: 2n }, precision);
        if (!balls) continue;
        known = balls.map(({ re }, i) => constants[i] ?? dyadic(re, precision));
        knownBits = precision - 1 - Math.max(...balls.map(({ radius }) => log2(radius)));
      }
      return known;
    };
    // The work is done here, under the caller's budget.
    point(FINEST_BITS);
    return point;
  });
}

export const locate = (point: RealPoint): number[] => point(FINEST_BITS).map(toDouble);
