import { spend } from "../../budget";
import { factor } from "../../factor/factor";
import { divideOut, type Factorization, factorizationOf, splitOffVariables } from "../../factor/factorization";
import { Ideal } from "../../ideal/ideal";
import { flatteningOf } from "../../polynomial/generated-field";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { moveTo } from "../../polynomial/transform";
import { gradedMinimalPrimes } from "./minimal-primes";

const MOST_REMEMBERED = 5000;

/** The same polynomials turn up in many branches of one search. */
const remembered = new WeakMap<PolynomialRing<unknown>, Map<number, [Polynomial<unknown>, Polynomial<unknown>[]]>>();

/** Over an extension of the prime field, the factors are the generators of the minimal primes of (f). */
export function factorOverField<C>(f: Polynomial<C>): Factorization<C> {
  const flattening = flatteningOf(f.ring);
  if (!flattening) return factor(f);
  const { variables, rest } = splitOffVariables(f);
  const factors =
    flattening.algebraics.length === 0
      ? factor(flattening.flatten(rest)).factors.map((part) => flattening.restore(part.factor))
      : rest.degree() <= 1
        ? [rest]
        : gradedMinimalPrimes(Ideal.of(f.ring, [rest]).graded).map((prime) => moveTo(f.ring, prime.basis()[0]));
  const proper = factors.filter((g) => !g.isConstant()).map((g) => ({ factor: g, multiplicity: 1 }));
  return factorizationOf(f, [...variables, ...divideOut(rest, proper).factors]);
}

/** The distinct monic irreducible factors of a non-zero polynomial, lowest degree first. */
export function irreducibleFactors<C>(f: Polynomial<C>): Polynomial<C>[] {
  const { ring } = f;
  if (f.length === 1) return f.support().map((variable) => ring.variable(variable));
  if (f.degree() === 1) return [f.monic()];
  const table = remembered.get(ring) ?? new Map();
  const hash = f.hash();
  if (!table.get(hash)?.[0].equals(f)) {
    spend(2000 * f.length);
    if (table.size >= MOST_REMEMBERED) table.clear();
    remembered.set(ring, table.set(hash, [f, factorOverField(f).factors.map((part) => part.factor.monic())]));
  }
  return table.get(hash)[1];
}

/** Whether a polynomial of degree 2 or more is a multiple of a variable, which its terms alone show. */
export function hasVariableFactor(f: Polynomial<unknown>): boolean {
  const { exponents, ring } = f;
  for (let variable = 0; variable < ring.size; variable++) {
    let at = variable;
    while (at < exponents.length && exponents[at] > 0) at += ring.size;
    if (at >= exponents.length) return f.degree() > 1;
  }
  return false;
}
