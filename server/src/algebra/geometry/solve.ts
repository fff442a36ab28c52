// The complex points of a zero-dimensional ideal over QQ, with every printed digit proved.
import { absolute } from "../coefficients/integers";
import { QQ, type Rational } from "../coefficients/rationals";
import { decompose } from "../decomposition/components/decompose";
import { UndefinedError } from "../errors";
import type { Ideal } from "../ideal/ideal";
import { type Ball, modulusBelow } from "./ball";
import { isolateComplexRoots } from "./complex-roots";
import { type Decimal, roundToDigits } from "./decimal";
import { compareRationals, dyadic, midpoint } from "./numbers";
import { type Part, type PartTest, partTest } from "./rational-part";
import type { Solution } from "./solution";
import { coordinatePolynomial, univariateRepresentation } from "./univariate-representation";

interface Rounded {
  readonly exact: boolean;
  readonly re: Decimal;
  readonly im: Decimal;
}

type Point = readonly Rounded[];

const ZERO: Decimal = { value: QQ.zero, text: "0" };
/** A part is suspected of being exactly on a boundary once it is this many bits nearer than chance would put it. */
const SUSPICION = 24n;

/** Real solutions first, and within each kind by their coordinates as printed. */
export function solve(ideal: Ideal<Rational>, digits = 15): Solution[] {
  if (ideal.ring.field.characteristic !== 0n) throw new UndefinedError("solutions are found over QQ only");
  if (!Number.isInteger(digits) || digits < 1) throw new UndefinedError("the number of digits must be at least 1");
  if (ideal.dimension() > 0) {
    throw new UndefinedError(`the ideal has dimension ${ideal.dimension()}, and so infinitely many solutions`);
  }
  const found = decompose(ideal).flatMap(({ primary, prime }, component) => {
    const multiplicity = Number(primary.degree() / prime.degree());
    return pointsOf(prime.graded, digits).map((point) => {
      const real = point.every(({ im }) => QQ.isZero(im.value));
      return { point, multiplicity, real, component };
    });
  });
  return found
    .sort((a, b) => Number(b.real) - Number(a.real) || comparePoints(a.point, b.point))
    .map(({ point, ...rest }) => ({
      coordinates: point.map(({ exact, re, im }) => ({ exact, re: re.text, im: im.text })),
      ...rest,
    }));
}

function comparePoints(a: Point, b: Point): number {
  for (const [i, { re, im }] of a.entries()) {
    const side = compareRationals(re.value, b[i].re.value) || compareRationals(im.value, b[i].im.value);
    if (side !== 0) return side;
  }
  return 0;
}

function pointsOf(maximal: Ideal<Rational>, digits: number): Point[] {
  if (maximal.ring.size === 0) return [[]];
  const { polynomial, constants, enclose } = univariateRepresentation(maximal);
  const exact = constants.map((value) => value && { exact: true, re: { value, text: QQ.format(value) }, im: ZERO });
  if (allKnown(exact)) return [exact];
  const tests = maximal.ring.indices.map((variable) => lazyPartTest(maximal, variable));
  const isolations = isolateComplexRoots(polynomial);
  for (;;) {
    const { precision, discs } = isolations.next().value;
    const points: Point[] = [];
    for (const disc of discs) {
      const point = enclose(disc, precision)?.map((ball, i) => {
        if (exact[i]) return exact[i];
        const re = roundPart(ball, precision, "re", digits, tests[i]);
        const im = disc.im === 0n ? ZERO : roundPart(ball, precision, "im", digits, tests[i]);
        return re && im && { exact: false, re, im };
      });
      if (!point || !allKnown(point)) break;
      points.push(point);
    }
    if (points.length === discs.length) return points;
  }
}

const allKnown = <T>(values: (T | undefined)[]): values is T[] => !values.includes(undefined);

/** Most coordinates never need their minimal polynomial. */
function lazyPartTest(maximal: Ideal<Rational>, variable: number): PartTest {
  let test: PartTest | undefined;
  return (...question) => {
    test ??= partTest(coordinatePolynomial(maximal, variable));
    return test(...question);
  };
}

/** Undefined if the ball is too wide to tell. Rounding jumps at zero and at ties, and a part may be just there. */
function roundPart(ball: Ball, precision: number, part: Part, digits: number, equals: PartTest): Decimal | undefined {
  const { [part]: centre, radius } = ball;
  const [low, high] = [centre - radius, centre + radius].map((end) => roundToDigits(dyadic(end, precision), digits));
  if (low.text === high.text) return low;
  const mayVanish = absolute(centre) <= radius;
  const scale = mayVanish ? modulusBelow(ball) : absolute(centre) / 10n ** BigInt(digits);
  const boundary = mayVanish ? QQ.zero : midpoint(low.value, high.value);
  const isProved = radius << SUSPICION < scale && equals(ball, precision, part, boundary);
  return isProved ? roundToDigits(boundary, digits) : undefined;
}
