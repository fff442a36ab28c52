import { spend } from "../budget";
import { factor } from "../factor/factor";
import type { Polynomial } from "../polynomial/polynomial";

const known = new WeakMap<Polynomial<unknown>, Polynomial<unknown>[]>();

/** The distinct monic irreducible factors of a non-zero polynomial, lowest degree first. */
export function irreducibleFactors<C>(f: Polynomial<C>): Polynomial<C>[] {
  let factors = known.get(f) as Polynomial<C>[] | undefined;
  if (!factors) {
    spend(2000 * f.length);
    factors = f.degree() === 1 ? [f.monic()] : factor(f).factors.map((part) => part.factor.monic());
    known.set(f, factors);
    for (const g of factors) known.set(g, [g]);
  }
  return factors;
}
