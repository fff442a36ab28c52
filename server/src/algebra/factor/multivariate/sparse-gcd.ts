import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import { mixHash, Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { partialDegrees } from "../exponents";
import { divisorFromFibres, sampleFibres } from "./divisor-from-fibres";
import { regularGrading, regularPosition } from "./grading";
import { untilLucky } from "./images";

/** A gcd of normalized polynomials in the same variables, without monomial content. f should be the shorter. */
export function sparseGcd<C>(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
  const random = new Random(mixHash(f.hash(), g.hash()));
  const { images, revert } = regularPosition([f, g], regularGrading(f, random, { otherDegrees: partialDegrees(g) }));
  return revert(untilLucky(images[0], random, (dense) => attemptGcd(dense, images[0], images[1], random)));
}

/**
 * For f in regular position. The gcd of two fibres bounds the degree in t of the gcd, and every divisor of f has positive
 * degree in t, so a common divisor that attains the bound is the greatest.
 */
function attemptGcd<C>(
  dense: FiniteRing,
  f: Polynomial<C>,
  g: Polynomial<C>,
  random: Random,
): Polynomial<C> | undefined {
  const start = sampleFibres(dense, [f, g], random);
  if (!start) return undefined;
  const degree = fibreGcd(dense, start.fibres).length - 1;
  const cofactorDegree = f.degreeIn(0) - degree;
  const ifDividesG = (d: Polynomial<C> | undefined): Polynomial<C> | undefined => d && divideExactly(g, d) && d;
  if (degree === 0) return f.ring.one;
  if (cofactorDegree === 0) return ifDividesG(f);
  if (degree === g.degreeIn(0) && divideExactly(f, g)) return g;
  // Of the gcd and its cofactor in f, the one of lower degree is likely to have fewer terms.
  return degree <= cofactorDegree
    ? divisorFromFibres(start, degree, fibreGcd, (d) => divideExactly(f, d) && ifDividesG(d), random)
    : divisorFromFibres(start, cofactorDegree, fibreCofactor, (h) => ifDividesG(divideExactly(f, h)), random);
}

const fibreGcd = (dense: FiniteRing, [u, v]: readonly Dense[]): Dense => dense.gcd(u, v);
const fibreCofactor = (dense: FiniteRing, [u, v]: readonly Dense[]): Dense => dense.quotient(u, dense.gcd(u, v));
