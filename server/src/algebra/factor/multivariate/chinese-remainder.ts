import { absolute, bitLength } from "../../coefficients/integers";
import { type Rational, rational } from "../../coefficients/rationals";
import { sameExponents } from "../../polynomial/monomial";
import { Polynomial } from "../../polynomial/polynomial";
import type { Random } from "../../random";
import type { FiniteRing } from "../dense/finite-ring";
import { partialDegrees } from "../exponents";
import { primitiveMultiple } from "../primitive-multiple";
import { imageRing } from "./images";

/**
 * Lifts divisors of an integral f from their images modulo primes, starting with that of `dense`, until `verify` accepts
 * them. Undefined if an image fails, or if the modulus passes Gelfond's bound for the divisors of f.
 */
export function liftDivisors<T>(
  f: Polynomial<Rational>,
  dense: FiniteRing,
  imagesOver: (dense: FiniteRing) => Polynomial<number>[] | undefined,
  verify: (divisors: Polynomial<Rational>[]) => T | undefined,
  random: Random,
): T | undefined {
  const first = imagesOver(dense)?.map((g) => g.monic());
  if (!first) return undefined;
  const lead = f.leadingCoefficient.numerator;
  const norm = f.coefficients.reduce((sum, c) => sum + absolute(c.numerator), 0n);
  const mostBits = partialDegrees(f).reduce((sum, degree) => sum + degree, bitLength(norm) + 16);
  const lifted = first.map((g) => g.coefficients.map(BigInt));
  let modulus = BigInt(dense.p);
  for (;;) {
    const guesses = lifted.map((residues) => primitiveMultiple(residues, modulus, lead));
    if (guesses.every((guess) => guess !== undefined)) {
      const toRationals = (guess: bigint[]): Rational[] => guess.map((c) => rational(c));
      const result = verify(guesses.map((guess, i) => new Polynomial(f.ring, toRationals(guess), first[i].exponents)));
      if (result !== undefined) return result;
    }
    const bits = bitLength(modulus);
    if (bits > mostBits) return undefined;
    // A guess takes quadratic time, so the modulus grows by a fixed proportion between two of them.
    for (let primes = Math.ceil(bits / 200); primes > 0; primes--) {
      const next = imageRing(f.ring.field, 0, 31, random);
      const { field } = next;
      const unit = field.fromInteger(modulus);
      if (unit === 0) continue;
      const images = imagesOver(next);
      if (!images?.every((g, i) => sameExponents(g.exponents, first[i].exponents))) return undefined;
      const inverse = field.inverse(unit);
      for (const [i, image] of images.entries()) {
        const { coefficients } = image.monic();
        lifted[i] = lifted[i].map(
          (c, t) =>
            c + modulus * BigInt(field.multiply(field.subtract(coefficients[t], field.fromInteger(c)), inverse)),
        );
      }
      modulus *= field.characteristic;
    }
  }
}
