import { spend } from "../../budget";
import { factor } from "../../factor/factor";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";

export { factor as factorOverField };

const MOST_REMEMBERED = 5000;

/** The same polynomials turn up in many branches of one search. */
const remembered = new WeakMap<PolynomialRing<unknown>, Map<number, [Polynomial<unknown>, Polynomial<unknown>[]]>>();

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
    remembered.set(ring, table.set(hash, [f, factor(f).factors.map((part) => part.factor.monic())]));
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
