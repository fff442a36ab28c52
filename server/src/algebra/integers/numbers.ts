import { absolute, euclidUntil, integerGcd } from "../coefficients/integers";

/** The residue of c in (-m/2, m/2]. */
export function leastResidue(c: bigint, m: bigint): bigint {
  const r = c % m;
  if (r < 0n) return -r - r >= m ? r + m : r;
  return r + r > m ? r - m : r;
}

/** Small u and v with u·a + v·b = gcd(a, b), for positive a and b. */
export function bezout(a: bigint, b: bigint): [u: bigint, v: bigint] {
  if (a < b) return bezout(b, a).reverse() as [bigint, bigint];
  const { r0: gcd, cofactors } = euclidUntil({ r0: a, r1: b, cofactors: [0n, 1n] }, 0n);
  const v = (cofactors as [bigint, bigint])[0];
  return [(gcd - v * b) / a, v];
}

export const contentOf = (integers: readonly bigint[]): bigint =>
  integers.reduce((common, c) => (common === 1n ? common : integerGcd(common, c)), 0n);

/** How often b > 1 divides a non-zero n. */
export function valuation(n: bigint, b: bigint): number {
  if (n % b !== 0n) return 0;
  const ofSquare = valuation(n, b * b);
  return 2 * ofSquare + ((n / b ** BigInt(2 * ofSquare)) % b === 0n ? 1 : 0);
}

/** Pairwise coprime integers above 1, of which each of the given non-zero ones is a product up to sign. */
export function coprimeBase(integers: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  const pending = [...new Set(integers.map(absolute))];
  for (let n = pending.pop(); n !== undefined; n = pending.pop()) {
    if (n === 1n) continue;
    const position = base.findIndex((b) => integerGcd(b, n) > 1n);
    if (position < 0) {
      base.push(n);
      continue;
    }
    const [b] = base.splice(position, 1);
    const common = integerGcd(b, n);
    pending.push(common, ...[b, n].map((m) => m / common ** BigInt(valuation(m, common))));
  }
  return base;
}
