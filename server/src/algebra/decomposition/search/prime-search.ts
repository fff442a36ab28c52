// The search for minimal primes: cheap splits first, and the reduction to dimension zero only for what resists them.
// Pieces of the variety are taken largest first, so that one which lies on a prime already found can be dropped.

import { attempt, spend } from "../../budget";
import { leadingMonomials } from "../../groebner/engine";
import { distinct, termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { codimension } from "../../ideal/invariants";
import { membership } from "../../ideal/membership";
import { quotientBy } from "../../ideal/quotient";
import { minimalMonomialPrimes } from "../../monomial-ideal/decomposition";
import type { Polynomial } from "../../polynomial/polynomial";
import { type Branch, simplify } from "./branch";
import { towardsContraction } from "./contents";
import { contract, extend, type Removal, saturateInTurn } from "./extension";
import { irreducibleFactors } from "./factors";
import { Fibres } from "./fibres";
import { genericPrimes } from "./generic-primes";
import { polesOfGraph, shortestElements } from "./graph";
import { briefly, counted, Journal } from "./journal";
import { spanSaturatedLattice } from "./lattice";
import { isInside, liesIn, totalDegree, variablePrime } from "./primes";
import { splitOfBasis } from "./split";
import { maximalIdeals, zeroDimensionalRadical } from "./zero-dimensional";

/** A graph that takes more work than this to find has poles too long to saturate by. */
const GRAPH_BUDGET = 4e6;
const STEPS_PER_TERM = 500;

/** A branch whose equations have become an ideal. The solved variables are free in it, and do not count. */
interface Piece<C> extends Omit<Branch<C>, "equations"> {
  readonly ideal: Ideal<C>;
  /** At least the piece's dimension. */
  readonly bound: number;
}

/** For an ideal under grevlex over a perfect field. A search that ran out of budget, or stopped early, can go on. */
export class PrimeSearch<C> {
  private readonly found: Ideal<C>[] = [];
  private readonly branches: Branch<C>[] = [];
  private readonly pieces: Piece<C>[] = [];
  /** The root's own generators. The result of an operation has only its basis, which is dear to lift. */
  private readonly equations?: readonly Polynomial<C>[];
  private readonly leastDimension: number;

  constructor(
    private readonly root: Ideal<C>,
    private readonly journal = new Journal(),
    private readonly goal: "primes" | "radical parts" = "primes",
  ) {
    const { size } = root.ring;
    const equations = root.givenGenerators && distinct(root.givenGenerators);
    const terms = equations ?? root.shape();
    this.equations = equations;
    // A minimal prime of an ideal with k generators has codimension at most k (Krull).
    this.leastDimension = Math.max(0, size - terms.length);
    if (terms.every((f) => f.length === 1))
      this.found = minimalMonomialPrimes(leadingMonomials(terms), size).map((set) => variablePrime(root, set));
    else if (equations) this.branches.push({ equations, nonZero: [], solved: [] });
    else this.pieces.push({ ideal: root, nonZero: [], solved: [], bound: size });
  }

  all(): Ideal<C>[] {
    while (this.advance(this.leastDimension));
    return this.found;
  }

  top(): Ideal<C>[] {
    return this.ofDimension(this.root.dimension(), this.root.degree());
  }

  /** The minimal primes of one dimension, whose degrees are known to add up to at most `degree`. */
  ofDimension(dimension: number, degree: bigint): Ideal<C>[] {
    const level = (): Ideal<C>[] => this.found.filter((prime) => prime.dimension() === dimension);
    for (let seen = -1, isComplete = false; !isComplete; ) {
      if (seen < this.found.length && totalDegree(level()) === degree) break;
      seen = this.found.length;
      isComplete = !this.advance(Math.max(dimension, this.leastDimension));
    }
    return level();
  }

  /** Takes minimal primes that were found in another way. */
  learn(primes: readonly Ideal<C>[]): void {
    this.found.push(...primes.filter((prime) => !this.found.some((other) => liesIn(other, prime))));
  }

  /** One step on what may have at least this dimension, if anything has. Nothing is removed before its step is done. */
  private advance(least: number): boolean {
    const { branches, pieces } = this;
    const open = branches.findLastIndex((branch) => this.boundOf(branch) >= least);
    if (open >= 0) {
      branches.splice(open, 1, ...this.branchOut(branches[open]).reverse());
      return true;
    }
    const next = pieces.reduce((best, piece, i) => (piece.bound >= pieces[best].bound ? i : best), 0);
    if (!(pieces[next]?.bound >= least)) return false;
    pieces.push(...this.explore(pieces[next]).reverse());
    pieces.splice(next, 1);
    return true;
  }

  private boundOf({ equations, solved }: Branch<C>): number {
    return this.root.ring.size - solved.length - Math.min(1, equations.length);
  }

  /** The simpler branches that replace one. If there are none, it becomes a piece. */
  private branchOut(branch: Branch<C>): Branch<C>[] {
    const { equations, nonZero, solved } = branch;
    const bound = this.boundOf(branch);
    spend(STEPS_PER_TERM * termCount(equations));
    const simpler = simplify(branch);
    if (simpler) {
      this.noteSplit(simpler.map((next) => next.equations[0]));
      return simpler;
    }
    const isCurved = solved.some((f) => f.degree() > 1);
    const generators = isCurved ? equations : [...solved, ...equations];
    const ideal = equations === this.equations ? this.root : this.root.sibling(generators);
    this.pieces.push({ ideal, nonZero, solved: isCurved ? solved : [], bound });
    return [];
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
    const larger = towardsContraction(extension);
    if (larger) return [{ ...piece, ideal: larger }, ...this.outside(piece, piece.ideal, larger)];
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
    return removals.flatMap(({ before, h, after }, i) =>
      this.outside(piece, before, after).flatMap((rest) => {
        const earlier = removals.slice(0, i).flatMap((removal) => irreducibleFactors(removal.h));
        return this.splitAlong({ ...rest, nonZero: [...piece.nonZero, ...earlier] }, irreducibleFactors(h));
      }),
    );
  }

  /** What an ideal loses in a larger one lies on before : after, which unlike a sum has no new components. */
  private outside(piece: Piece<C>, before: Ideal<C>, after: Ideal<C>): Piece<C>[] {
    const keepsTop = before.dimension() === after.dimension() && before.degree() === after.degree();
    const bound = piece.bound - Number(keepsTop);
    return bound < this.leastDimension ? [] : [{ ...piece, ideal: quotientBy(before, after), bound }];
  }

  private isCovered(ideal: Ideal<C>): boolean {
    return this.found.some((prime) => isInside(prime, ideal));
  }

  /** No larger piece is pending, so a prime that contains no earlier one is minimal. */
  private record(piece: Piece<C>, primes: readonly Ideal<C>[]): Piece<C>[] {
    const earlier = [...this.found];
    for (const prime of primes.map((part) => restore(piece, part))) {
      if (!earlier.some((other) => liesIn(other, prime))) this.found.push(prime);
    }
    return [];
  }
}

function restore<C>({ solved }: Piece<C>, ideal: Ideal<C>): Ideal<C> {
  return solved.length === 0 ? ideal : ideal.plus(solved);
}
