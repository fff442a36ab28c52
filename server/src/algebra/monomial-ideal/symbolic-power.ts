import { exponentOverflow, UnableError } from "../errors";
import { type Monomial, monomialQuotient } from "../polynomial/monomial";
import { minimalMonomials } from "./generators";

const MOST_GENERATORS = 1_000_000;

/** The intersection of the n-th powers of the ideal's localizations at some primes, which are lists of variables. */
export function localizedPowers(
  generators: readonly Monomial[],
  primes: readonly (readonly number[])[],
  n: number,
): Monomial[] {
  const one = new Int32Array(generators[0].length);
  const isSquarefree = generators.every((m) => m.every((e) => e <= 1));
  return primes.reduce<Monomial[]>(
    (meet, prime, k) => {
      const local = minimalMonomials(generators.map((m) => m.map((e, v) => (prime.includes(v) ? e : 0))));
      const power = powerOf(local, n);
      // (m) ∩ J = m·(J : m), and the quotient depends only on the exponents of m in the prime.
      const quotients = new Map<string, Monomial[]>();
      const products = multiples(meet, (m) => {
        if (isSquarefree && prime.reduce((degree, v) => degree + m[v], 0) >= n) return [one];
        const key = `${prime.map((v) => m[v])}`;
        const quotient = quotients.get(key) ?? minimalMonomials(power.map((g) => monomialQuotient(g, m)));
        quotients.set(key, quotient);
        return quotient;
      });
      return isSquarefree ? minimalCovers(products, primes.slice(0, k + 1), n) : minimalMonomials(products);
    },
    [one],
  );
}

function powerOf(generators: readonly Monomial[], n: number): readonly Monomial[] {
  if (generators.length === 1) {
    if (generators[0].some((e) => e * n >= 2 ** 31)) throw exponentOverflow();
    return [generators[0].map((e) => e * n)];
  }
  let power = generators;
  for (let k = 1; k < n; k++) power = minimalMonomials(multiples(power, () => generators));
  return power;
}

/** A generator of the intersection of the P^n is minimal if each of its variables lies in a P where it has degree n. */
function minimalCovers(covers: readonly Monomial[], primes: readonly (readonly number[])[], n: number): Monomial[] {
  const isNeeded = new Uint8Array(covers[0].length);
  const minimal = covers.filter((m) => {
    isNeeded.fill(0);
    for (const prime of primes) {
      let degree = 0;
      for (let i = 0; i < prime.length; i++) degree += m[prime[i]];
      if (degree === n) for (const v of prime) isNeeded[v] = 1;
    }
    return m.every((e, v) => e === 0 || isNeeded[v] === 1);
  });
  return [...new Map(minimal.map((m) => [m.join(), m])).values()];
}

function multiples(monomials: readonly Monomial[], factorsOf: (m: Monomial) => readonly Monomial[]): Monomial[] {
  const products: Monomial[] = [];
  for (const m of monomials) {
    for (const factor of factorsOf(m)) products.push(m.map((e, v) => e + factor[v]));
    if (products.length > MOST_GENERATORS)
      throw new UnableError(`this power passes the limit of ${MOST_GENERATORS} generators`);
  }
  if (products.some((m) => m.some((e) => e < 0))) throw exponentOverflow();
  return products;
}
