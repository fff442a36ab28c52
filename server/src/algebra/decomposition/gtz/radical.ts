// Radicals and minimal primes by the reduction to dimension zero (Gianni, Trager, Zacharias, section 9).

import { factor } from "../../factor/factor";
import { gcd } from "../../factor/gcd";
import { squarefreeDecomposition } from "../../factor/squarefree";
import type { Ideal } from "../../ideal/ideal";
import { intersect, intersectAll } from "../../ideal/intersection";
import { isSubset } from "../../ideal/membership";
import { asGenerated } from "../../polynomial/generated-field";
import { derivative } from "../../polynomial/transform";
import { inCanonicalOrder, minimalAmong } from "../search/primes";
import { adjoinAt, degreeInLast, type Finite, minimalPolynomialOver } from "./finite";
import { zpdfOrZpd } from "./ppd";
import { reducedRemainder, reduceToDimensionZero, throughDimensions } from "./reduction";
import { zpd } from "./zpd";

export function radicalByGtz<C>(ideal: Ideal<C>): Ideal<C> {
  return intersect(
    ideal.ring,
    radicalParts(ideal, (finite) => [seidenberg(finite)]),
  );
}

export function minimalPrimesByGtz<C>(ideal: Ideal<C>): Ideal<C>[] {
  const primes = radicalParts(ideal, (finite) => zpdfOrZpd(finite).map(({ prime }) => prime));
  return inCanonicalOrder(minimalAmong(primes)).map((prime) => prime.inRing(ideal.ring));
}

/** √I = √(I, s) ∩ (√(I^e))^c. A piece that lies on one already found adds nothing. */
function radicalParts<C>(ideal: Ideal<C>, partsOf: (finite: Finite<C>) => Ideal<C>[]): Ideal<C>[] {
  const found: Ideal<C>[] = [];
  const isCovered = (piece: Ideal<C>): boolean => found.some((part) => isSubset(part, piece));
  throughDimensions(ideal, (piece) => {
    if (isCovered(piece)) return [];
    const { finite, removals } = reduceToDimensionZero(piece);
    if (!isCovered(finite.ideal)) found.push(...partsOf(finite));
    return removals.map(reducedRemainder);
  });
  return found;
}

/** Seidenberg's lemma 92, with no factoring. It needs separable polynomials; without them, ZPD finds the primes. */
function seidenberg<C>(finite: Finite<C>): Ideal<C> {
  const coprime = asGenerated(finite.ideal.ring.field) ? factor : squarefreeDecomposition;
  let current = finite;
  for (const variable of finite.unknowns.toReversed()) {
    const x = finite.ideal.ring.variable(variable);
    const f = minimalPolynomialOver(current, x);
    const g = f.ring.product(coprime(f).factors.map((part) => part.factor));
    if (degreeInLast(g) < degreeInLast(f)) current = adjoinAt(current, g, x);
    if (degreeInLast(g) === current.degree) break;
    if (degreeInLast(gcd(g, derivative(g, g.ring.size - 1))) > 0)
      return intersectAll(zpd(current).map(({ prime }) => prime));
  }
  return current.ideal;
}
