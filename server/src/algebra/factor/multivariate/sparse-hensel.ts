// Factors one fibre, and lifts its factors plane by plane with sparse interpolation (Monagan, Tuncer and Chen).
// Each starting factor lies in one irreducible factor of f, so divisors that lift them are irreducible.

import { type Rational, RationalField, rational } from "../../coefficients/rationals";
import { divideExactly } from "../../polynomial/division";
import { Polynomial } from "../../polynomial/polynomial";
import { moveTo, specialize } from "../../polynomial/transform";
import type { Random } from "../../random";
import { toDense } from "../dense/conversion";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { withoutMonomial } from "../exponents";
import { normalized } from "../factorization";
import { orbitProducts } from "../frobenius";
import { cantorZassenhaus } from "../univariate/cantor-zassenhaus";
import { factorOverIntegers } from "../univariate/van-hoeij";
import { leadingSeries, scaleBySeries, taylorShift } from "./bivariate";
import { liftFactors } from "./bivariate-hensel";
import { liftDivisors } from "./chinese-remainder";
import { type Grading, regularPosition } from "./grading";
import { fibreAt, imageOf, untilLucky } from "./images";
import { groupFactors } from "./plane-section";
import { interpolateSparsely, type PlaneSolver } from "./zippel";

/** The irreducible factors of a normalized f that is coprime to its derivative in a regular grading. */
export function sparseHensel<C>(f: Polynomial<C>, grading: Grading, random: Random): Polynomial<C>[] {
  const { images, revert } = regularPosition([f], grading);
  const [g] = images;
  const factors = untilLucky(g, random, (dense, failures) =>
    g.ring.field instanceof RationalField
      ? attemptOverRationals(dense, g as Polynomial<Rational>, failures, random)
      : attemptOverFiniteField(dense, g as Polynomial<number>, failures, random),
  ) as Polynomial<C>[];
  return factors.length === 1 ? [f] : factors.map(revert);
}

/** By Hilbert's irreducibility theorem, most integer fibres factor as f does. */
function attemptOverRationals(
  dense: FiniteRing,
  f: Polynomial<Rational>,
  failures: number,
  random: Random,
): Polynomial<Rational>[] | undefined {
  const range = 2 ** Math.min(29, 7 + 2 * failures + Math.ceil(Math.log2(f.length) / 2));
  const anchor = f.ring.indices.map(() => 2 + random.below(range));
  const values = new Map(f.ring.indices.slice(1).map((k) => [k, rational(BigInt(anchor[k]))]));
  const fibre = toDense(normalized(specialize(f, values)), 0).map((c) => c.numerator);
  const reduce = (ring: FiniteRing, a: Dense<bigint>): Dense => ring.trim(a.map((c) => ring.field.fromInteger(c)));
  const image = reduce(dense, fibre);
  if (image.length < fibre.length || !dense.isSquarefree(image)) return undefined;
  const factors = factorOverIntegers(fibre, random);
  if (factors.length === 1) return [f];
  const imagesOver = (ring: FiniteRing): Polynomial<number>[] | undefined => {
    const reduced = imageOf(ring, f);
    const starts = factors.map((factor) => ring.monic(reduce(ring, factor)));
    return reduced && liftAllButLargest(ring, reduced, anchor, starts, random);
  };
  return liftDivisors(f, dense, imagesOver, (divisors) => withCofactor(f, divisors), random);
}

function attemptOverFiniteField(
  dense: FiniteRing,
  f: Polynomial<number>,
  failures: number,
  random: Random,
): Polynomial<number>[] | undefined {
  const extended = imageOf(dense, f) as Polynomial<number>;
  const anchor = dense.randomUnits(f.ring.size, random);
  const fibre = fibreAt(dense, extended, anchor);
  if (!dense.isSquarefree(fibre)) return undefined;
  const starts = groupFactors(dense, extended, anchor, cantorZassenhaus(dense, fibre, random), failures, random);
  if (starts?.length === 1) return [f];
  const divisors = starts && liftAllButLargest(dense, extended, anchor, starts, random);
  const factors = divisors && withCofactor(extended, divisors);
  if (!factors || dense.field === f.ring.field) return factors?.map((g) => moveTo(f.ring, g));
  return orbitProducts(factors, dense.p).map((g) => new Polynomial(f.ring, g.coefficients, g.exponents));
}

/** The divisors and what remains of f, if they do divide it. */
function withCofactor<C>(f: Polynomial<C>, multiples: readonly Polynomial<C>[]): Polynomial<C>[] | undefined {
  const divisors = multiples.map((g) => withoutMonomial(g));
  const cofactor = divisors.reduce<Polynomial<C> | undefined>((rest, g) => rest && divideExactly(rest, g), f);
  return cofactor && [...divisors, cofactor].every((g) => !g.isConstant()) ? [...divisors, cofactor] : undefined;
}

/** The factors of f with the monic fibres `starts`, scaled to the leading term of f. The largest is left to a division. */
function liftAllButLargest(
  dense: FiniteRing,
  f: Polynomial<number>,
  anchor: readonly number[],
  starts: readonly Dense[],
  random: Random,
): Polynomial<number>[] | undefined {
  const lead = fibreAt(dense, f, anchor).at(-1) as number;
  const fibres = starts
    .toSorted((a, b) => a.length - b.length)
    .slice(0, -1)
    .map((start) => dense.scale(start, lead));
  return interpolateSparsely(dense, [f], anchor, fibres, () => henselSolver(dense), random);
}

function henselSolver(dense: FiniteRing): PlaneSolver {
  return ([f], anchored, anchor) => {
    const shifted = taylorShift(dense, f, anchor);
    const starts = anchored.map((fibre) => dense.monic(fibre));
    const [last, remainder] = dense.divide(dense.monic(shifted[0]), dense.product(starts));
    // One order more than a true factor has exposes a false one.
    const lifted = remainder.length === 0 && liftFactors(dense, shifted, [...starts, last], f.length + 1);
    if (!lifted) return undefined;
    const lead = leadingSeries(dense, shifted);
    const factors = lifted.slice(0, -1).map((g) => scaleBySeries(dense, g, lead, f.length + 1));
    if (factors.some((g) => g[f.length].length > 0)) return undefined;
    const back = dense.field.negate(anchor);
    return factors.map((g) => taylorShift(dense, g.slice(0, g.findLastIndex((row) => row.length > 0) + 1), back));
  };
}
