// Factors and greatest common divisors in ZZ[x]: those of the contents, and those over QQ (Gauss).
import { integerGcd } from "../coefficients/integers";
import { factor as factorOverRationals } from "../factor/factor";
import type { Factorization } from "../factor/factorization";
import { gcd as gcdOverRationals } from "../factor/gcd";
import { fibreRing, imageIn, representative } from "./coefficient-maps";
import { contentOf, valuation } from "./numbers";
import { primeDivisors } from "./prime-divisors";
import type { IntegerPolynomial } from "./reduction";

export function factor(f: IntegerPolynomial): Factorization<bigint> {
  const { ring } = f;
  const { factors } = factorOverRationals(imageIn(fibreRing(ring, 0n), f));
  const content = contentOf(f.coefficients);
  const primes = primeDivisors(content).map((p) => ({ factor: ring.integer(p), multiplicity: valuation(content, p) }));
  const primitive = factors.map((part) => ({ ...part, factor: representative(ring, part.factor) }));
  return { unit: f.leadingCoefficient < 0n ? -1n : 1n, factors: [...primes, ...primitive] };
}

export function gcd(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  const fibre = fibreRing(f.ring, 0n);
  const primitive = representative(f.ring, gcdOverRationals(imageIn(fibre, f), imageIn(fibre, g)));
  return primitive.isZero()
    ? primitive
    : primitive.scale(integerGcd(contentOf(f.coefficients), contentOf(g.coefficients)));
}
