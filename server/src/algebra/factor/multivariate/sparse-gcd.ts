import { type Rational, RationalField } from "../../coefficients/rationals";
import { divideExactly } from "../../polynomial/division";
import { Polynomial } from "../../polynomial/polynomial";
import { mixHash, Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { partialDegrees, withoutMonomial } from "../exponents";
import { evaluateAt, Interpolation } from "./bivariate";
import { liftDivisors } from "./chinese-remainder";
import { regularGrading, regularPosition } from "./grading";
import { fibreAt, imageOf, untilLucky } from "./images";
import { interpolateSparsely, type PlaneSolver } from "./zippel";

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
  const start = sampleFibres(dense, f, g, random);
  if (!start) return undefined;
  const degree = dense.gcd(start.fibres[0], start.fibres[1]).length - 1;
  if (degree === 0) return f.ring.one;
  if (degree === f.degreeIn(0)) return divideExactly(g, f) && f;
  if (degree === g.degreeIn(0) && divideExactly(f, g)) return g;

  // Of the gcd and its cofactor in f, the one of lower degree is likely to have fewer terms.
  const wantsCofactor = 2 * degree > f.degreeIn(0);
  const imagesOver = (ring: FiniteRing): Polynomial<number>[] | undefined => {
    const sample = ring === dense ? start : sampleFibres(ring, f, g, random);
    const unknownFibre = ([u, v]: readonly Dense[]): Dense | undefined => {
      const common = ring.gcd(u, v);
      if (common.length - 1 !== degree) return undefined;
      return wantsCofactor ? ring.quotient(u, common) : ring.scale(common, u[u.length - 1]);
    };
    const fibre = sample && unknownFibre(sample.fibres);
    if (!fibre) return undefined;
    const makeSolver = (): PlaneSolver => denseSolver(ring, unknownFibre, random);
    return interpolateSparsely(ring, sample.inputs, sample.anchor, [fibre], makeSolver, random);
  };
  const verify = ([unknown]: Polynomial<C>[]): Polynomial<C> | undefined => {
    const divisor = withoutMonomial(unknown);
    const quotient = divideExactly(f, divisor);
    const common = wantsCofactor ? quotient : quotient && divisor;
    return common?.degreeIn(0) === degree && divideExactly(g, common) ? common : undefined;
  };

  if (f.ring.field instanceof RationalField) {
    const verifyRational = (unknowns: Polynomial<Rational>[]) => verify(unknowns as Polynomial<C>[]);
    return liftDivisors(f as Polynomial<Rational>, dense, imagesOver, verifyRational, random);
  }
  const image = imagesOver(dense)?.[0].monic();
  if (!image?.coefficients.every((c) => c < dense.p)) return undefined;
  return verify([new Polynomial(f.ring, image.coefficients as readonly C[], image.exponents)]);
}

function sampleFibres<C>(
  dense: FiniteRing,
  f: Polynomial<C>,
  g: Polynomial<C>,
  random: Random,
): { inputs: Polynomial<number>[]; anchor: number[]; fibres: Dense[] } | undefined {
  const inputs = [imageOf(dense, f), imageOf(dense, g)];
  if (!inputs.every((image) => image !== undefined)) return undefined;
  const anchor = dense.randomUnits(f.ring.size, random);
  return { inputs, anchor, fibres: inputs.map((image) => fibreAt(dense, image, anchor)) };
}

/** Interpolates fibres in y (Brown). The first plane finds the degree, by stopping at a value it has predicted. */
function denseSolver(
  dense: FiniteRing,
  unknownFibre: (fibres: readonly Dense[]) => Dense | undefined,
  random: Random,
): PlaneSolver {
  let length: number | undefined;
  return (inputs, [anchored], anchor) => {
    const interpolation = new Interpolation(dense);
    const { nodes } = interpolation;
    interpolation.add(anchor, anchored);
    const needed = length ?? inputs[0].length;
    for (let misses = 0; nodes.length < needed; ) {
      const y = dense.randomUnit(random);
      const fibre = nodes.includes(y) ? undefined : unknownFibre(inputs.map((input) => evaluateAt(dense, input, y)));
      if (!fibre && ++misses > 3 + nodes.length / 2) return undefined;
      if (fibre && interpolation.add(y, fibre) && length === undefined) break;
    }
    const { polynomial } = interpolation;
    length ??= polynomial.length;
    return [polynomial];
  };
}
