// Proof that the real or imaginary part of an algebraic number equals a given rational, which no precision can show.
import { absolute } from "../coefficients/integers";
import { QQ, type Rational } from "../coefficients/rationals";
import { toDense } from "../factor/dense/conversion";
import { cofactor, gcd } from "../factor/gcd";
import type { Polynomial } from "../polynomial/polynomial";
import { derivative, substitute } from "../polynomial/transform";
import { type Ball, evaluateOnBall, excludesZero } from "./ball";
import { differentiate, type IntegerPolynomial, primitivePart } from "./integer-polynomial";
import { toFixedPoint } from "./numbers";

export type Part = "re" | "im";

/** True only if the part of the root in the ball is the value; and if it is, true for every ball small enough. */
export type PartTest = (ball: Ball, precision: number, part: Part, value: Rational) => boolean;

/**
 * Move the root so that the question is whether it lies on an axis, and take a squarefree h that vanishes at it and at
 * its mirror image. If h' maps a disc about both into a disc without zero, h is injective there (Noshiro,
 * Warschawski), so the two are one.
 */
export function partTest(minimal: Polynomial<Rational>): PartTest {
  const slopes = new Map<string, IntegerPolynomial>();
  return (ball, precision, part, value) => {
    const key = part + QQ.format(value);
    const slope = slopes.get(key) ?? differentiate(primitivePart(mirrored(minimal, part, value)));
    slopes.set(key, slope);
    const radius = ball.radius + absolute(ball[part] - toFixedPoint(value, precision)) + 1n;
    return excludesZero(evaluateOnBall(slope, { ...ball, [part]: 0n, radius }, precision));
  };
}

/** The squarefree part of m(q + t)·m(q - t) for the real part, and of m(t + iq)·m(t - iq) for the imaginary one. */
function mirrored(m: Polynomial<Rational>, part: Part, value: Rational): Polynomial<Rational> {
  const { ring } = m;
  const [t, q] = [ring.variable(0), ring.constant(value)];
  if (part === "re") return lcm(substitute(m, 0, q.add(t)), substitute(m, 0, q.subtract(t)));
  if (q.isZero()) return m;
  let [re, im] = [ring.zero, ring.zero];
  for (const c of toDense(m, 0).toReversed()) {
    [re, im] = [re.multiply(t).subtract(im.multiply(q)).add(ring.constant(c)), im.multiply(t).add(re.multiply(q))];
  }
  const norm = re.pow(2).add(im.pow(2));
  return cofactor(norm, gcd(norm, derivative(norm, 0)));
}

const lcm = (f: Polynomial<Rational>, g: Polynomial<Rational>): Polynomial<Rational> =>
  f.multiply(cofactor(g, gcd(f, g)));
