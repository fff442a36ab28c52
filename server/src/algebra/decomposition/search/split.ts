// Polynomials that factor, and so cut a piece of a variety into cases.
import type { Ideal } from "../../ideal/ideal";
import type { Polynomial } from "../../polynomial/polynomial";
import { hasVariableFactor, irreducibleFactors } from "./factors";

const FACTORED = 12;
const LONGEST_FACTORED = 400;

export interface Split<C> {
  readonly f: Polynomial<C>;
  /** Those of its factors that may vanish. */
  readonly factors: Polynomial<C>[];
}

/**
 * A polynomial of the list that is reducible, or a multiple of an inequation. Only the shortest few are factored in
 * full: a long one seldom splits, and nothing depends on its being seen.
 */
export function findSplit<C>(
  polynomials: readonly Polynomial<C>[],
  nonZero: readonly Polynomial<C>[],
): Split<C> | undefined {
  let best: Split<C> | undefined;
  for (const f of candidatesAmong(polynomials)) {
    if (best && f.length > 2 * best.f.length) break;
    const factors = irreducibleFactors(f).filter((g) => !nonZero.some((h) => h.equals(g)));
    if (factors.length === 1 && factors[0].degree() === f.degree()) continue;
    if (!best || factors.length < best.factors.length) best = { f, factors };
    if (factors.length <= 1) break;
  }
  return best;
}

/**
 * The same for a basis. An element whose image has all its terms and is irreducible is irreducible itself, so over QQ
 * only the others are lifted.
 */
export function splitOfBasis<C>(ideal: Ideal<C>, nonZero: readonly Polynomial<C>[]): Split<C> | undefined {
  const positions = ideal.sample(0, [], ({ inputs: [basis] }) =>
    candidatesAmong(basis)
      .filter((f) => hasVariableFactor(f) || !isIrreducible(f))
      .filter((f, _, reducible) => f.length <= 2 * reducible[0].length)
      .map((f) => basis.indexOf(f)),
  );
  return positions.length === 0 ? undefined : findSplit(ideal.elements(positions), nonZero);
}

export function isIrreducible<C>(f: Polynomial<C>): boolean {
  const factors = irreducibleFactors(f);
  return factors.length === 1 && factors[0].degree() === f.degree();
}

function candidatesAmong<C>(polynomials: readonly Polynomial<C>[]): Polynomial<C>[] {
  const sorted = polynomials.filter((f) => f.degree() !== 1).sort((f, g) => f.length - g.length);
  const evident = sorted.filter(hasVariableFactor);
  const shortest = (evident.length > 0 ? evident : sorted).slice(0, FACTORED);
  return shortest.filter((f, i) => i === 0 || f.length <= LONGEST_FACTORED);
}
