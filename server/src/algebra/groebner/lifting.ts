// From polynomials over QQ to their images modulo primes, and back.
import type { PrimeField } from "../coefficients/prime-field";
import type { Rational } from "../coefficients/rationals";
import { reduceRationals } from "../coefficients/reduction";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import type { Basis } from "./problem";
import { Reconstruction } from "./reconstruction";
import { TabledPolynomial } from "./tabled-polynomial";

export interface Image {
  readonly field: PrimeField;
  readonly polynomials: Basis<number>;
}

const modularRings = new WeakMap<PolynomialRing<Rational>, WeakMap<PrimeField, PolynomialRing<number>>>();

export function ringModulo(ring: PolynomialRing<Rational>, field: PrimeField): PolynomialRing<number> {
  const rings = modularRings.get(ring) ?? new WeakMap<PrimeField, PolynomialRing<number>>();
  const image = rings.get(field) ?? ring.withField(field);
  modularRings.set(ring, rings.set(field, image));
  return image;
}

/** Undefined if the prime divides a numerator or a denominator. */
export function reduceModulo(polynomials: Basis<Rational>, field: PrimeField): Basis<number> | undefined {
  const images: Polynomial<number>[] = [];
  for (const f of polynomials) {
    const residues = reduceRationals(f.coefficients, field);
    if (!residues) return undefined;
    images.push(f.withCoefficients(ringModulo(f.ring, field), residues));
  }
  return images;
}

/** Takes images, which all have the same terms, until every coefficient is determined. */
export function liftPolynomials(ring: PolynomialRing<Rational>, supply: Iterator<Image>): Basis<Rational> {
  const images: Image[] = [supply.next().value];
  const shape = images[0].polynomials;
  const reconstruction = new Reconstruction(shape.length);
  // After the third, images come in pairs.
  for (let wanted = 2; ; wanted += wanted === 2 ? 1 : 2 + 2 * (wanted >> 4)) {
    while (images.length < wanted) images.push(supply.next().value);
    const primes = images.map(({ field }) => field.p);
    if (
      reconstruction.advance(primes, (i) => images.map(({ polynomials }) => TabledPolynomial.valuesOf(polynomials[i])))
    )
      return shape.map((f, i) => f.withCoefficients(ring, reconstruction.lifted[i]));
  }
}
