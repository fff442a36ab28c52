// Minimal primes: cheap splits first, and the reduction to dimension zero only for what resists them.
import { distinct } from "../ideal/arithmetic";
import { type Ideal, remembered } from "../ideal/ideal";
import { isSubset, membership } from "../ideal/membership";
import { quotientBy } from "../ideal/quotient";
import { sameLeads, saturateBy } from "../ideal/saturation";
import { minimalMonomialPrimes } from "../monomial-ideal/decomposition";
import type { Polynomial } from "../polynomial/polynomial";
import { type Branch, possibleFactors, splitAlong, substituteVariable } from "./branch";
import { contract, extend } from "./extension";
import { genericPrimes } from "./generic-primes";
import { inCanonicalOrder, minimalAmong, variablePrime } from "./primes";
import { maximalIdeals } from "./zero-dimensional";

export function minimalPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return gradedMinimalPrimes(ideal.graded).map((prime) => prime.inRing(ideal.ring));
}

export const gradedMinimalPrimes = remembered(<C>(ideal: Ideal<C>): Ideal<C>[] =>
  inCanonicalOrder(new Search(ideal).minimalPrimes()),
);

class Search<C> {
  private readonly found: Ideal<C>[] = [];
  private readonly equations: readonly Polynomial<C>[];

  constructor(private readonly root: Ideal<C>) {
    const given = root.givenGenerators;
    this.equations = given ? distinct(given) : root.basis();
  }

  minimalPrimes(): Ideal<C>[] {
    const { equations, root } = this;
    if (equations.every((f) => f.length === 1))
      return this.monomialPrimes(equations).map((v) => variablePrime(root, v));
    const pending: Branch<C>[] = [{ equations, nonZero: [], solved: [], ideal: root }];
    for (let branch = pending.pop(); branch; branch = pending.pop()) pending.push(...this.explore(branch).reverse());
    return minimalAmong(this.found);
  }

  /** Records the primes that it finds, and returns the branches that hold the others. */
  private explore(branch: Branch<C>): Branch<C>[] {
    if (this.isTooSmall(branch.solved.length)) return [];
    const simpler = this.simplify(branch);
    if (simpler) return simpler;
    const { equations } = branch;
    const ideal = branch.ideal ?? this.root.sibling(equations);
    // No equation factors, so one alone is irreducible.
    if (equations.length <= 1) return this.record(branch, [ideal]);
    if (ideal.isUnit() || this.isTooSmall(this.codimension(branch, ideal))) return [];
    if (branch.nonZero.length > 0 && membership(ideal, branch.nonZero).includes(true)) return [];
    if (this.codimension(branch, ideal) === ideal.ring.size) return this.recordPoints(branch, ideal);
    const split = this.simplify({ ...branch, ideal }, ideal.basis());
    if (split) return split;
    const saturated = branch.nonZero.reduce(saturateBy, ideal);
    if (!sameLeads(saturated.shape(), ideal.shape()))
      return [{ ...branch, equations: saturated.basis(), ideal: saturated }];
    return this.reduceToDimensionZero(branch, ideal);
  }

  /** Uses a variable that can be solved for, or a factorization, among some elements of the branch's ideal. */
  private simplify(branch: Branch<C>, elements = branch.equations): Branch<C>[] | undefined {
    const isLinear = elements.some((f) => f.degree() === 1);
    const linear = isLinear ? substituteVariable({ ...branch, equations: elements }) : undefined;
    if (linear) return linear;
    let best: { f: Polynomial<C>; factors: Polynomial<C>[] } | undefined;
    const size = (factors: Polynomial<C>[]): number => factors.reduce((sum, g) => sum + g.length * g.degree(), 0);
    const reduced: Polynomial<C>[] = [];
    const cleaned = elements.map((f) => {
      const factors = possibleFactors(f, branch);
      if (factors.length === 1 && factors[0].degree() < f.degree()) reduced.push(factors[0]);
      if (factors.length !== 1 && (!best || size(factors) < size(best.factors))) best = { f, factors };
      return factors.length === 1 ? factors[0] : f;
    });
    if (best?.factors.length === 0) return [];
    if (reduced.length > 0)
      return [{ ...branch, equations: distinct(cleaned), ideal: this.withBasis(branch, elements)?.plus(reduced) }];
    if (best) {
      const equations = elements.filter((f) => f !== best?.f);
      return splitAlong({ ...branch, equations, ideal: this.withBasis(branch, elements) }, best.factors);
    }
    return isLinear ? undefined : substituteVariable({ ...branch, equations: elements });
  }

  /** The branch's ideal, if its basis has been computed, so that a sum can start from it. */
  private withBasis(branch: Branch<C>, elements: readonly Polynomial<C>[]): Ideal<C> | undefined {
    return elements === branch.equations ? undefined : branch.ideal;
  }

  private reduceToDimensionZero(branch: Branch<C>, ideal: Ideal<C>): Branch<C>[] {
    const whole = this.restore(branch, ideal);
    if (this.found.some((prime) => prime.dimension() >= whole.dimension() && isSubset(prime, whole))) return [];
    const extension = extend(ideal);
    const { contraction, removals } = contract(extension);
    this.record(branch, genericPrimes(extension, contraction));
    // What a saturation removed lies on before : after, which unlike before + (h) has no new components.
    return removals.map(({ before, h, after }, i) => {
      const rest = quotientBy(before, after).plus([h]);
      const nonZero = [...branch.nonZero, ...removals.slice(0, i).map((earlier) => earlier.h)];
      return { equations: rest.basis(), nonZero, solved: branch.solved, ideal: rest };
    });
  }

  /** The solved variables are free in the branch's ideal; fixing them leaves a zero-dimensional one. */
  private recordPoints(branch: Branch<C>, ideal: Ideal<C>): Branch<C>[] {
    this.found.push(...maximalIdeals(this.restore(branch, ideal)));
    return [];
  }

  private record(branch: Branch<C>, primes: readonly Ideal<C>[]): Branch<C>[] {
    for (const prime of primes) this.found.push(this.restore(branch, prime));
    return [];
  }

  private restore({ solved }: Branch<C>, ideal: Ideal<C>): Ideal<C> {
    return solved.length === 0 ? ideal : ideal.plus(solved);
  }

  private codimension({ solved }: Branch<C>, ideal: Ideal<C>): number {
    return solved.length + ideal.ring.size - ideal.dimension();
  }

  /** A minimal prime of an ideal with k generators has codimension at most k (Krull). */
  private isTooSmall(codimension: number): boolean {
    return codimension > this.equations.length;
  }

  private monomialPrimes(terms: readonly Polynomial<C>[]): number[][] {
    const monomials = terms.map((f) => f.leadingMonomial);
    return minimalMonomialPrimes(monomials, this.root.ring.size);
  }
}
