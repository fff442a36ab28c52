// Cantor and Zassenhaus's algorithm for an odd prime of any size.
import type { Random } from "../../random";
import type { Dense } from "../dense/dense-ring";
import type { LargePrimeRing } from "../dense/large-prime-ring";

type Univariate = Dense<bigint>;

/** The monic irreducible factors of a squarefree polynomial. */
export function factorModulo(ring: LargePrimeRing, f: Univariate, random: Random): Univariate[] {
  const factors: Univariate[] = [];
  const x = [0n, 1n];
  let rest = ring.monic(f);
  for (let degree = 1, frobenius: Univariate = x; 2 * degree < rest.length; degree++) {
    frobenius = ring.powerMod(frobenius, ring.modulus, rest);
    const part = ring.gcd(rest, ring.subtract(frobenius, x));
    if (part.length === 1) continue;
    factors.push(...ofEqualDegree(ring, part, degree, random));
    rest = ring.quotient(rest, part);
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}

function ofEqualDegree(ring: LargePrimeRing, f: Univariate, degree: number, random: Random): Univariate[] {
  while (f.length > degree + 1) {
    const a = ring.reduce(f.slice(1).map(() => BigInt(random.next())));
    const sign = ring.powerMod(a, (ring.modulus ** BigInt(degree) - 1n) / 2n, f);
    const g = ring.gcd(f, ring.subtract(sign, [1n]));
    if (g.length > 1 && g.length < f.length)
      return [g, ring.quotient(f, g)].flatMap((part) => ofEqualDegree(ring, part, degree, random));
  }
  return [f];
}
