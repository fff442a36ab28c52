// The factorizing Buchberger algorithm (Schönemann, section 5.7): each new element of the basis is factored, and the
// computation branches into one for each factor.
import { reducedBasis } from "../../groebner/buchberger";
import { Completion } from "../../groebner/completion";
import { Divider } from "../../groebner/divider";
import { Ideal } from "../../ideal/ideal";
import { isSubset } from "../../ideal/membership";
import type { Polynomial } from "../../polynomial/polynomial";
import { irreducibleFactors } from "../search/factors";
import { inCanonicalOrder } from "../search/primes";

interface Branch<C> {
  readonly completion: Completion<C>;
  /** The zeros of these are found in other branches. */
  readonly nonZero: readonly Polynomial<C>[];
}

/** Ideals whose varieties cover V(I). None contains another, and every element of their bases is irreducible. */
export function factorizingGroebner<C>(ideal: Ideal<C>): Ideal<C>[] {
  const { ring } = ideal;
  const divider = new Divider(ring);
  const start = (generators: readonly Polynomial<C>[]): Completion<C> =>
    new Completion(
      divider,
      generators.filter((f) => !f.isZero()).map((f) => divider.rowOf(f)),
    );
  const bases: Ideal<C>[] = [];
  const pending: Branch<C>[] = [{ completion: start(ideal.generators), nonZero: [] }];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const { completion, nonZero } = branch;
    let factors = advanceToSplit(branch);
    if (!factors) {
      // Reducing the tails may have made an element reducible.
      const basis = reducedBasis(divider, completion.rows);
      factors = basis.map((f) => properFactors(f, nonZero)).find(Boolean);
      if (!factors) bases.push(Ideal.fromBasis(ring, basis, ideal.engine));
    }
    const cases = factors ?? [];
    pending.push(
      ...cases.map((g, i) => ({
        completion: completion.fork(divider.rowOf(g)),
        nonZero: [...nonZero, ...cases.slice(0, i)],
      })),
    );
  }
  const isNeedless = (inner: Ideal<C>, i: number): boolean =>
    bases.some((outer, j) => j !== i && isSubset(outer, inner) && (j < i || !isSubset(inner, outer)));
  return inCanonicalOrder(bases.filter((basis, i) => !isNeedless(basis, i)));
}

/** The factors of the first new element that splits: none if the branch is empty, and undefined once it is complete. */
function advanceToSplit<C>({ completion, nonZero }: Branch<C>): Polynomial<C>[] | undefined {
  const { divider } = completion;
  while (!completion.isComplete()) {
    const row = completion.nextRow();
    if (!row) continue;
    const factors = properFactors(divider.polynomial(row, row.coefficients[0]), nonZero);
    if (factors) return factors;
    completion.admit(row);
    if (nonZero.some((f) => !divider.reducedRow(divider.whole(divider.rowOf(f)), completion.rows))) return [];
  }
  return undefined;
}

/** The factors that may vanish, or undefined if that is just f itself. */
function properFactors<C>(f: Polynomial<C>, nonZero: readonly Polynomial<C>[]): Polynomial<C>[] | undefined {
  const factors = irreducibleFactors(f).filter((g) => !nonZero.some((h) => h.equals(g)));
  return factors.length === 1 && factors[0].degree() === f.degree() ? undefined : factors;
}
