// A branch of the search for minimal primes: a piece of the variety, described by equations and inequations.
import { distinct } from "../../ideal/arithmetic";
import { solveForVariable } from "../../ideal/solving";
import type { Polynomial } from "../../polynomial/polynomial";
import { irreducibleFactors } from "./factors";
import { findSplit } from "./split";

export interface Branch<C> {
  readonly equations: readonly Polynomial<C>[];
  /** Monic irreducible polynomials. The primes that contain one of them are found in other branches. */
  readonly nonZero: readonly Polynomial<C>[];
  /** Equations x - h, each for a variable that has since been substituted away. */
  readonly solved: readonly Polynomial<C>[];
}

/** Splits or shrinks a branch by its equations alone, with no Gröbner basis. Undefined if they allow neither. */
export function simplify<C>(branch: Branch<C>): Branch<C>[] | undefined {
  const { equations, nonZero, solved } = branch;
  const hasLinear = equations.some((f) => f.degree() === 1);
  const substituted = hasLinear ? substituteVariable(branch) : undefined;
  if (substituted) return substituted;
  const split = findSplit(equations, nonZero);
  if (!split) return hasLinear ? undefined : substituteVariable(branch);
  const others = equations.filter((f) => f !== split.f);
  // In each new branch, one factor is the first to vanish.
  return split.factors.map((g, i) => ({
    equations: [g, ...others],
    nonZero: [...nonZero, ...split.factors.slice(0, i)],
    solved,
  }));
}

/**
 * Substitutes away one variable that an equation gives as a polynomial in the others, if that keeps things small.
 * Returns no branch if the result contradicts an inequation, and undefined if there is no such variable.
 */
function substituteVariable<C>(branch: Branch<C>): Branch<C>[] | undefined {
  const solution = solveForVariable(branch.equations);
  if (!solution) return undefined;
  const nonZero = branch.nonZero.map(solution.put);
  if (nonZero.some((f) => f.isZero())) return [];
  return [
    {
      equations: distinct(branch.equations.map(solution.put)),
      nonZero: distinct(nonZero.flatMap(irreducibleFactors)),
      solved: [...branch.solved, solution.equation],
    },
  ];
}
