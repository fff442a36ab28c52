import type { Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { composer } from "./brent-kung";
import { type DegreePart, distinctDegreeParts } from "./distinct-degree";

/** The monic irreducible factors of a squarefree polynomial. */
export function cantorZassenhaus(ring: FiniteRing, f: Dense, random: Random): Dense[] {
  return distinctDegreeParts(ring, f).flatMap((part) => equalDegreeFactors(ring, part, random));
}

/** A trace lies in GF(q) modulo each factor, and a character of order two sorts the factors into two random halves. */
export function equalDegreeFactors(ring: FiniteRing, { degree, product }: DegreePart, random: Random): Dense[] {
  if (product.length - 1 === degree) return [product];
  const split = (f: Dense, frobenius: Dense): Dense[] => {
    while (f.length - 1 > degree) {
      const sample = trace(ring, ring.randomPolynomial(f.length - 1, random), degree, frobenius, f);
      const half = ring.gcd(f, vanishingOnHalf(ring, sample, f));
      if (half.length === 1 || half.length === f.length) continue;
      return [half, ring.quotient(f, half)].flatMap((g) => split(g, ring.remainder(frobenius, g)));
    }
    return [f];
  };
  return split(product, degree === 1 ? [] : ring.powerMod([0, 1], ring.q, product));
}

/** a + a^q + ... + a^(q^(terms - 1)) modulo f, by doubling (von zur Gathen and Shoup). `frobenius` is x^q. */
function trace(ring: FiniteRing, a: Dense, terms: number, frobenius: Dense, f: Dense): Dense {
  if (terms * Math.log2(ring.q) < 4 * Math.sqrt(f.length) * Math.log2(terms) + 16) {
    return sumOfPowers(ring, a, ring.q, terms, f);
  }
  let total: Dense = [];
  let block = a;
  for (let rest = terms, image = frobenius; rest > 0; rest >>= 1) {
    if (rest === 1 && total.length === 0) return block;
    const shift = composer(ring, image, f, 3);
    if (rest & 1) total = ring.add(block, shift(total));
    if (rest > 1) [block, image] = [ring.add(block, shift(block)), shift(image)];
  }
  return total;
}

function sumOfPowers(ring: FiniteRing, a: Dense, exponent: number, terms: number, f: Dense): Dense {
  let sum = a;
  for (let i = 1; i < terms; i++) sum = ring.add(a, ring.powerMod(sum, exponent, f));
  return sum;
}

/** The image of a under a polynomial map that vanishes on about half of GF(q). */
function vanishingOnHalf(ring: FiniteRing, a: Dense, f: Dense): Dense {
  if (ring.p === 2) return sumOfPowers(ring, a, 2, Math.round(Math.log2(ring.q)), f);
  return ring.subtract(ring.powerMod(a, (ring.q - 1) / 2, f), [1]);
}
