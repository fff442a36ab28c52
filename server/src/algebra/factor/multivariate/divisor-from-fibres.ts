// Recovers a divisor of a polynomial in regular position from a rule that gives each of its general fibres.
import { type Rational, RationalField } from "../../coefficients/rationals";
import { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { withoutMonomial } from "../exponents";
import { evaluateAt, Interpolation } from "./bivariate";
import { liftDivisors } from "./chinese-remainder";
import { fibreAt, imageOf } from "./images";
import { interpolateOnSupport, interpolateSparsely, type PlaneSolver } from "./zippel";

/** Polynomials, their images over a finite field, and the fibres of those at a random anchor. */
export interface Sample<C> {
  inputs: readonly Polynomial<C>[];
  dense: FiniteRing;
  images: Polynomial<number>[];
  anchor: number[];
  fibres: Dense[];
}

/** Undefined if the prime divides a leading coefficient. */
function imagesOf<C>(dense: FiniteRing, inputs: readonly Polynomial<C>[]): Polynomial<number>[] | undefined {
  const images = inputs.map((f) => imageOf(dense, f));
  return images.every((image) => image !== undefined) ? images : undefined;
}

export function sampleFibres<C>(
  dense: FiniteRing,
  inputs: readonly Polynomial<C>[],
  random: Random,
): Sample<C> | undefined {
  const images = imagesOf(dense, inputs);
  if (!images) return undefined;
  const anchor = dense.randomUnits(inputs[0].ring.size, random);
  return { inputs, dense, images, anchor, fibres: images.map((image) => fibreAt(dense, image, anchor)) };
}

/**
 * Guesses the divisor of the first input that has this degree in t, and whose fibres `rule` computes, up to a constant,
 * from those of the inputs. Returns what `verify` makes of the first guess that it accepts.
 */
export function divisorFromFibres<C, T>(
  start: Sample<C>,
  degree: number,
  rule: (dense: FiniteRing, fibres: readonly Dense[]) => Dense,
  verify: (guess: Polynomial<C>) => T | undefined,
  random: Random,
): T | undefined {
  const [f] = start.inputs;
  let model: Polynomial<number> | undefined;
  const imagesOver = (dense: FiniteRing): Polynomial<number>[] | undefined => {
    // Scaled to the leading term of f, the fibres are those of a monomial multiple of the divisor.
    const unknownFibre = (fibres: readonly Dense[]): Dense | undefined => {
      const { field } = dense;
      const fibre = rule(dense, fibres);
      if (fibre.length - 1 !== degree) return undefined;
      return dense.scale(fibre, field.multiply(fibres[0][fibres[0].length - 1], field.inverse(fibre[degree])));
    };
    if (model) {
      const images = imagesOf(dense, start.inputs);
      return images && interpolateOnSupport(dense, images, model, unknownFibre, random);
    }
    const makeSolver = (): PlaneSolver => denseSolver(dense, unknownFibre, random);
    const fibre = unknownFibre(start.fibres);
    model = fibre && interpolateSparsely(dense, start.images, start.anchor, [fibre], makeSolver, random)?.[0];
    return model && [model];
  };
  const check = (guess: Polynomial<C>): T | undefined => {
    const divisor = withoutMonomial(guess);
    return divisor.degreeIn(0) === degree ? verify(divisor) : undefined;
  };
  if (f.ring.field instanceof RationalField) {
    return liftDivisors(f as Polynomial<Rational>, start.dense, imagesOver, ([g]) => check(g as Polynomial<C>), random);
  }
  const image = imagesOver(start.dense)?.[0].monic();
  const isOverOwnField = (c: number): boolean => c < start.dense.p || start.dense.field === (f.ring.field as unknown);
  if (!image?.coefficients.every(isOverOwnField)) return undefined;
  return check(new Polynomial(f.ring, image.coefficients as readonly C[], image.exponents));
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
