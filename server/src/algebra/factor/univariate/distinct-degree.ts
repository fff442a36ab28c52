import type { Dense } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";
import { composer } from "./brent-kung";

/** The monic product of all the irreducible factors of one degree. */
export interface DegreePart {
  degree: number;
  product: Dense;
}

/** Up to this degree, one Frobenius power at a time is quickest. */
const SMALL_DEGREE = 16;

/**
 * Splits a squarefree polynomial by the degrees of its factors, with baby and giant steps (Kaltofen and Shoup):
 * an irreducible polynomial divides x^(q^i) - x^(q^j) exactly when its degree divides i - j.
 */
export function distinctDegreeParts(ring: FiniteRing, f: Dense): DegreePart[] {
  let rest = ring.monic(f);
  const parts: DegreePart[] = [];
  const stride = f.length - 1 <= SMALL_DEGREE ? 1 : Math.ceil(Math.sqrt(f.length / 2));
  let babies = frobeniusPowers(ring, rest, stride);
  const firstGiant = babies.pop() as Dense;
  let giant = firstGiant;
  let leap: ((g: Dense) => Dense) | undefined;
  for (let done = 0; 2 * (done + 1) < rest.length; done += stride) {
    if (done > 0 && stride === 1) giant = ring.powerMod(giant, ring.q, rest);
    else if (done > 0) {
      leap ??= composer(ring, ring.remainder(firstGiant, rest), rest, (rest.length / 2 - done) / stride / 1.5);
      giant = ring.remainder(leap(giant), rest);
    }
    const differences = babies.map((baby) => ring.subtract(giant, baby)).reverse();
    let found = ring.gcd(
      rest,
      differences.reduce((a, b) => ring.multiplyMod(a, b, rest)),
    );
    if (found.length === 1) continue;
    rest = ring.quotient(rest, found);
    babies = babies.map((baby) => ring.remainder(baby, rest));
    for (let degree = done + 1; found.length > 1; degree++) {
      const isIrreducible = found.length - 1 < 2 * degree;
      const product = isIrreducible || stride === 1 ? found : ring.gcd(found, differences[degree - done - 1]);
      if (product.length === 1) continue;
      parts.push({ degree: isIrreducible ? found.length - 1 : degree, product });
      found = ring.quotient(found, product);
    }
  }
  return rest.length > 1 ? [...parts, { degree: rest.length - 1, product: rest }] : parts;
}

/** x, x^q, ..., x^(q^count) modulo f. */
function frobeniusPowers(ring: FiniteRing, f: Dense, count: number): Dense[] {
  if (f.length <= 2) return [[], []];
  const powers = [[0, 1], ring.powerMod([0, 1], ring.q, f)];
  const poweringIsCheaper = count * Math.log2(ring.q) ** 2 < 3 * f.length || count === 1;
  const next = poweringIsCheaper ? (g: Dense) => ring.powerMod(g, ring.q, f) : composer(ring, powers[1], f, count);
  while (powers.length <= count) powers.push(next(powers[powers.length - 1]));
  return powers;
}

/** The degrees of the irreducible factors, in increasing order. */
export function degreesOf(parts: readonly DegreePart[]): number[] {
  const degrees: number[] = [];
  for (const { degree, product } of parts) for (let k = 1; k < product.length; k += degree) degrees.push(degree);
  return degrees;
}
