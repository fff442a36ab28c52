// The places of QQ are its primes.
import type { Place, Places } from "../../coefficients/places";
import { PrimeField, randomPrime } from "../../coefficients/prime-field";
import { QQ, type Rational } from "../../coefficients/rationals";
import { type Image, liftPolynomials } from "../../groebner/lifting";
import { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import type { Random } from "../../random";

export function modulo(field: PrimeField): Place<Rational, number> {
  return {
    field,
    image({ numerator, denominator }) {
      if (denominator === 1n) return field.fromInteger(numerator);
      const below = field.fromInteger(denominator);
      return below === 0 ? undefined : field.multiply(field.fromInteger(numerator), field.inverse(below));
    },
  };
}

export function* distinctPrimes(random: Random): Generator<PrimeField, never> {
  for (const used = new Set<number>(); ; ) {
    const p = randomPrime(random, 31);
    if (!used.has(p)) yield new PrimeField(p);
    used.add(p);
  }
}

const scalars = new PolynomialRing(QQ, []);

export const rationalPlaces: Places<Rational> = {
  degree: 1,
  parameterCount: 0,
  random: (random) => modulo(new PrimeField(randomPrime(random, 31))),
  conjugates: (random) => [rationalPlaces.random(random)],

  lift(sampler, random) {
    function* supply(): Generator<Image> {
      for (const field of distinctPrimes(random)) {
        const lists = sampler(modulo(field))?.();
        if (!lists) continue;
        // Lifting reads nothing of a polynomial but its list of coefficients.
        const { zero } = scalars.withField(field);
        yield { field, polynomials: lists.map((list) => new Polynomial(zero.ring, list, zero.exponents)) };
      }
    }
    return liftPolynomials(scalars, supply()).map((f) => [...f.coefficients]);
  },
};
