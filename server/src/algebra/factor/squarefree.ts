import type { Polynomial } from "../polynomial/polynomial";
import { derivative } from "../polynomial/transform";
import { frobeniusRoot } from "./exponents";
import { type Factor, type Factorization, factorizationOf, repeated, splitOffVariables } from "./factorization";
import { cofactor, commonDivisor } from "./gcd";

/** Coprime squarefree factors, one for each multiplicity that occurs. Throws UndefinedError on zero. */
export function squarefreeDecomposition<C>(f: Polynomial<C>): Factorization<C> {
  const { variables, rest } = splitOffVariables(f);
  const products = new Map<number, Polynomial<C>>();
  for (const { factor, multiplicity } of [...variables, ...musser(rest)]) {
    products.set(multiplicity, products.get(multiplicity)?.multiply(factor) ?? factor);
  }
  const factors = [...products].map(([multiplicity, factor]) => ({ factor, multiplicity }));
  return factorizationOf(f, factors);
}

/**
 * Over a perfect field, the gcd of f and all its partial derivatives has each factor once less than f, except those
 * whose multiplicity is a multiple of the characteristic. They stay whole, and are left over as a p-th power.
 */
function musser<C>(f: Polynomial<C>): Factor<C>[] {
  if (f.isConstant()) return [];
  const power = frobeniusRoot(f);
  if (power) return repeated(musser(power.root), power.p);
  let surplus = commonDivisor([f, ...f.support().map((k) => derivative(f, k))]);
  if (surplus.isConstant()) return [{ factor: f, multiplicity: 1 }];
  const factors: Factor<C>[] = [];
  for (let multiplicity = 1, distinct = cofactor(f, surplus); !distinct.isConstant(); multiplicity++) {
    const higher = commonDivisor([distinct, surplus]);
    const factor = cofactor(distinct, higher);
    if (!factor.isConstant()) factors.push({ factor, multiplicity });
    [distinct, surplus] = [higher, cofactor(surplus, higher)];
  }
  return [...factors, ...musser(surplus)];
}
