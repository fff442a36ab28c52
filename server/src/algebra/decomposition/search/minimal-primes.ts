// Minimal primes: cheap splits first, and the reduction to dimension zero only for what resists them.
// Pieces of the variety are taken largest first, so that one which lies on a prime already found can be dropped.

import { attempt } from "../../budget";
import { leadingMonomials } from "../../groebner/engine";
import { distinct } from "../../ideal/arithmetic";
import { type Ideal, remembered } from "../../ideal/ideal";
import { codimension } from "../../ideal/invariants";
import { membership } from "../../ideal/membership";
import { quotientBy } from "../../ideal/quotient";
import { minimalMonomialPrimes } from "../../monomial-ideal/decomposition";
import type { Monomial } from "../../polynomial/monomial";
import type { Polynomial } from "../../polynomial/polynomial";
import { type Branch, simplify } from "./branch";
import { contract, extend, type Removal, saturateInTurn } from "./extension";
import { irreducibleFactors } from "./factors";
import { Fibres } from "./fibres";
import { flatIdeal } from "./flat";
import { genericPrimes } from "./generic-primes";
import { polesOfGraph, shortestElements } from "./graph";
import { briefly, counted, Journal } from "./journal";
import { spanSaturatedLattice } from "./lattice";
import { inCanonicalOrder, isInside, liesIn, variablePrime } from "./primes";
import { splitOfBasis } from "./split";
import { maximalIdeals, zeroDimensionalRadical } from "./zero-dimensional";

export function minimalPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return gradedMinimalPrimes(ideal.graded).map((prime) => prime.inRing(ideal.ring));
}

export const gradedMinimalPrimes = remembered(<C>(ideal: Ideal<C>): Ideal<C>[] =>
  search(ideal, "primes", new Journal()),
);

/** The minimal primes of the largest dimension, of a proper ideal under grevlex. */
export function topPrimes<C>(ideal: Ideal<C>, journal = new Journal()): Ideal<C>[] {
  return search(ideal, "top primes", journal);
}

/** Radical ideals that intersect to √I, each of one dimension. They are not split where that would take factoring. */
export const radicalParts = <C>(ideal: Ideal<C>): Ideal<C>[] => search(ideal, "radical parts", new Journal());

/** A graph that takes more work than this to find has poles too long to saturate by. */
const GRAPH_BUDGET = 4e6;

type Goal = "primes" | "top primes" | "radical parts";

function search<C>(ideal: Ideal<C>, goal: Goal, journal: Journal): Ideal<C>[] {
  const over = flatIdeal(ideal);
  if (!over) return new Search(ideal, goal, journal).run();
  return inCanonicalOrder(new Search(over.flat, goal, journal).run().map(over.restore));
}

/** A branch whose equations have become an ideal. The solved variables are free in it, and do not count. */
interface Piece<C> extends Omit<Branch<C>, "equations"> {
  readonly ideal: Ideal<C>;
  /** At least the piece's dimension. */
  readonly bound: number;
}

class Search<C> {
  private readonly found: Ideal<C>[] = [];
  /** The root's own generators. The result of an operation has only its basis, which is dear to lift. */
  private readonly equations?: readonly Polynomial<C>[];
  private readonly leastDimension: number;
  /** For the top primes: the part of the ideal's degree that they have not accounted for. */
  private degreeLeft?: bigint;

  constructor(
    private readonly root: Ideal<C>,
    private readonly goal: Goal,
    private readonly journal: Journal,
  ) {
    const onlyTop = goal === "top primes";
    const given = root.givenGenerators;
    this.equations = given && distinct(given);
    const count = (this.equations ?? root.shape()).length;
    // A minimal prime of an ideal with k generators has codimension at most k (Krull).
    this.leastDimension = onlyTop ? root.dimension() : Math.max(0, root.ring.size - count);
    if (onlyTop) this.degreeLeft = root.degree();
  }

  run(): Ideal<C>[] {
    const { equations, root } = this;
    const terms = equations ?? root.shape();
    if (terms.every((f) => f.length === 1)) return inCanonicalOrder(this.monomialPrimes(leadingMonomials(terms)));
    const start = { nonZero: [], solved: [] };
    const pending = equations
      ? this.branchOut({ ...start, equations })
      : [{ ...start, ideal: root, bound: root.ring.size }];
    while (pending.length > 0 && this.degreeLeft !== 0n) {
      const next = pending.reduce((best, piece, i) => (piece.bound >= pending[best].bound ? i : best), 0);
      pending.push(...this.explore(pending.splice(next, 1)[0]).reverse());
    }
    return this.goal === "radical parts" ? this.found : inCanonicalOrder(this.found);
  }

  private branchOut(branch: Branch<C>): Piece<C>[] {
    const { equations, nonZero, solved } = branch;
    const bound = this.root.ring.size - solved.length - Math.min(1, equations.length);
    if (bound < this.leastDimension) return [];
    const simpler = simplify(branch);
    if (simpler) {
      this.noteSplit(simpler.map((next) => next.equations[0]));
      return simpler.flatMap((next) => this.branchOut(next));
    }
    if (solved.some((f) => f.degree() > 1)) return [{ ideal: this.root.sibling(equations), nonZero, solved, bound }];
    const ideal = equations === this.equations ? this.root : this.root.sibling([...solved, ...equations]);
    return [{ ideal, nonZero, solved: [], bound }];
  }

  /** Records the primes that it finds, and returns the pieces that hold the others. */
  private explore(piece: Piece<C>): Piece<C>[] {
    const { ideal, nonZero, solved } = piece;
    const dimension = ideal.dimension() - solved.length;
    if (dimension < this.leastDimension) return [];
    if (dimension < piece.bound) return [{ ...piece, bound: dimension }];
    if (solved.length === 0 && this.isCovered(ideal)) return [];
    const curved = ideal.shape().filter((f) => f.degree() > 1);
    if (curved.length === 0) return this.record(piece, [ideal]);
    if (nonZero.length > 0 && membership(ideal, nonZero).includes(true)) return [];
    if (dimension === 0) return this.findPoints(piece);
    const split = splitOfBasis(ideal, nonZero);
    if (split) return this.splitAlong(piece, split.factors);
    // A hypersurface in a linear space, whose equation has just been found irreducible.
    if (curved.length === 1) return this.record(piece, [ideal]);
    if (curved.every((f) => f.length === 2)) return this.exploreBinomials(piece, curved);
    const saturated = saturateInTurn(ideal, nonZero).at(-1)?.after;
    if (saturated) return [{ ...piece, ideal: saturated }];
    if (solved.length > 0 && this.isCovered(restore(piece, ideal))) return [];
    return this.exploreGraph(piece) ?? this.reduceToDimensionZero(piece);
  }

  /** Where enough variables can be solved for, a saturation gives a prime, and no basis under a block order is needed. */
  private exploreGraph(piece: Piece<C>): Piece<C>[] | undefined {
    const { ideal } = piece;
    const equations = shortestElements(ideal, codimension(ideal));
    const poles = attempt(GRAPH_BUDGET, () => polesOfGraph(equations, codimension(ideal)));
    if (!poles) return undefined;
    const removals = saturateInTurn(ideal, poles);
    const graph = removals.at(-1)?.after ?? ideal;
    if (graph.isUnit()) return undefined;
    if (graph.dimension() < ideal.dimension()) return [{ ...piece, ideal: graph }, ...this.removedBy(piece, removals)];
    this.journal.note(() => `Found a prime of dimension ${piece.bound}: its equations can be solved in turn.`);
    this.record(piece, [graph]);
    return this.removedBy(piece, removals);
  }

  /** One piece for each factor, in which it is the first to vanish. */
  private splitAlong(piece: Piece<C>, factors: readonly Polynomial<C>[]): Piece<C>[] {
    this.noteSplit(factors);
    return factors.map((g, i) => ({
      ...piece,
      ideal: piece.ideal.plus([g]),
      nonZero: [...piece.nonZero, ...factors.slice(0, i)],
    }));
  }

  private noteSplit(factors: readonly Polynomial<C>[]): void {
    if (factors.length < 2) return;
    this.journal.note(() => `Split into the cases ${factors.map((g) => `${briefly(g)} = 0`).join(" or ")}.`);
  }

  /** Separates the part of the piece where no variable vanishes, which its lattice describes. */
  private exploreBinomials(piece: Piece<C>, binomials: readonly Polynomial<unknown>[]): Piece<C>[] {
    const { ideal } = piece;
    const variables = [...new Set(binomials.flatMap((f) => f.support()))].map((variable) =>
      ideal.ring.variable(variable),
    );
    const removals = saturateInTurn(ideal, variables);
    if (removals.length > 0) return [{ ...piece, ideal: removals[0].after }, ...this.removedBy(piece, removals)];
    if (!spanSaturatedLattice(binomials)) return this.reduceToDimensionZero(piece);
    this.journal.note(() => `Found a toric prime of dimension ${piece.bound}: its lattice is saturated.`);
    return this.record(piece, [ideal]);
  }

  private findPoints(piece: Piece<C>): Piece<C>[] {
    const ideal = restore(piece, piece.ideal);
    const points = this.goal === "radical parts" ? [zeroDimensionalRadical(ideal)] : maximalIdeals(ideal);
    this.journal.note(
      () => `Factored minimal polynomials in dimension zero: ${counted(points.length, "maximal ideal")}.`,
    );
    return this.record({ ...piece, solved: [] }, points);
  }

  private reduceToDimensionZero(piece: Piece<C>): Piece<C>[] {
    const extension = extend(piece.ideal);
    const { contraction, removals } = contract(extension);
    const isPart = this.goal === "radical parts" && new Fibres(extension).proveReduced();
    const primes = isPart ? [contraction] : genericPrimes(extension, contraction);
    const { names, field } = piece.ideal.ring;
    const functionField = `${field.name}(${extension.parameters.map((variable) => names[variable]).join(", ")})`;
    this.journal.note(() => `Reduced to dimension zero over ${functionField}: ${counted(primes.length, "prime")}.`);
    this.record(piece, primes);
    return this.removedBy(piece, removals);
  }

  private removedBy(piece: Piece<C>, removals: readonly Removal<C>[]): Piece<C>[] {
    return removals.flatMap(({ before, h, after }, i) => {
      const keepsTop = before.dimension() === after.dimension() && before.degree() === after.degree();
      if (piece.bound === this.leastDimension && keepsTop) return [];
      const nonZero = [...piece.nonZero, ...removals.slice(0, i).flatMap((earlier) => irreducibleFactors(earlier.h))];
      // What a saturation removed lies on before : after, which unlike before + (h) has no new components.
      return this.splitAlong({ ...piece, ideal: quotientBy(before, after), nonZero }, irreducibleFactors(h));
    });
  }

  private isCovered(ideal: Ideal<C>): boolean {
    return this.found.some((prime) => isInside(prime, ideal));
  }

  /** No larger piece is pending, so a prime that contains no earlier one is minimal. */
  private record(piece: Piece<C>, primes: readonly Ideal<C>[]): Piece<C>[] {
    const earlier = [...this.found];
    for (const prime of primes.map((part) => restore(piece, part))) {
      if (earlier.some((other) => liesIn(other, prime))) continue;
      this.found.push(prime);
      if (this.degreeLeft !== undefined) this.degreeLeft -= prime.degree();
    }
    return [];
  }

  private monomialPrimes(monomials: readonly Monomial[]): Ideal<C>[] {
    const { size } = this.root.ring;
    return minimalMonomialPrimes(monomials, size)
      .filter((variables) => size - variables.length >= this.leastDimension)
      .map((variables) => variablePrime(this.root, variables));
  }
}

function restore<C>({ solved }: Piece<C>, ideal: Ideal<C>): Ideal<C> {
  return solved.length === 0 ? ideal : ideal.plus(solved);
}
