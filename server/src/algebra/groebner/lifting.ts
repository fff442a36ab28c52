// From polynomials over QQ to their images modulo primes, and back.
import { spend } from "../budget";
import type { PrimeField } from "../coefficients/prime-field";
import type { Rational } from "../coefficients/rationals";
import { Reconstruction, reduceRationals } from "../coefficients/reconstruction";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import type { Basis } from "./problem";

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
    images.push(new Polynomial(ringModulo(f.ring, field), residues, f.exponents));
  }
  return images;
}

/** Takes images, which all have the same terms, until every coefficient is determined. */
export function liftPolynomials(ring: PolynomialRing<Rational>, supply: Iterator<Image>): Basis<Rational> {
  const images: Image[] = [];
  const lifted: Polynomial<Rational>[] = [];
  for (let wanted = 2; ; wanted += 1 + (wanted >> 3)) {
    while (images.length < wanted) images.push(supply.next().value);
    const reconstruction = new Reconstruction(images.map((image) => image.field));
    for (const { length, exponents } of images[0].polynomials.slice(lifted.length)) {
      const coefficients = reconstruction.lift(images.map((image) => image.polynomials[lifted.length].coefficients));
      if (!coefficients) break;
      spend(150 * length * wanted);
      lifted.push(new Polynomial(ring, coefficients, exponents));
    }
    if (lifted.length === images[0].polynomials.length) return lifted;
  }
}
