// The factors over K = k(t)[a]/(relations) that can be seen with the a and t as variables, which costs little.
import type { Flattening } from "../../polynomial/generated-field";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn, substitute } from "../../polynomial/transform";
import type { Factor, Factorizer } from "../factorization";

/**
 * A relation that gives one symbol as a polynomial in the others is substituted first. If no relation is left, K is a
 * field of rational functions, and the factors are irreducible (Gauss).
 */
export function flatFactors<C>(
  f: Polynomial<C>,
  flattening: Flattening<C>,
  factorsOf: Factorizer,
): { factors: Factor<C>[]; areIrreducible: boolean } {
  let [flat, relations] = [flattening.flatten(f), flattening.relations];
  for (let next = solvedSymbol(relations); next; next = solvedSymbol(relations)) {
    const { symbol, value } = next;
    flat = substitute(flat, symbol, value);
    relations = relations.map((g) => substitute(g, symbol, value)).filter((g) => !g.isZero());
  }
  const factors = factorsOf(flat).map((part) => ({ ...part, factor: flattening.restore(part.factor) }));
  return { factors: factors.filter((part) => !part.factor.isConstant()), areIrreducible: relations.length === 0 };
}

function solvedSymbol<D>(relations: readonly Polynomial<D>[]): { symbol: number; value: Polynomial<D> } | undefined {
  for (const g of relations) {
    const { ring } = g;
    for (const symbol of g.support()) {
      const slope = coefficientsIn(g, symbol).get(1);
      if (g.degreeIn(symbol) > 1 || !slope?.isConstant()) continue;
      return { symbol, value: ring.variable(symbol).subtract(g.scale(ring.field.inverse(slope.leadingCoefficient))) };
    }
  }
  return undefined;
}
