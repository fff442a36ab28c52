// A branch of the search for minimal primes: a piece of the variety, described by equations and inequations.
import { distinct } from "../ideal/arithmetic";
import type { Ideal } from "../ideal/ideal";
import type { Polynomial } from "../polynomial/polynomial";
import { coefficientsIn, substitute } from "../polynomial/transform";
import { irreducibleFactors } from "./factors";

/** A substitution may multiply the number of terms by this much, plus a constant. */
const GROWTH = 3;
const FREE_TERMS = 60;

export interface Branch<C> {
  readonly equations: readonly Polynomial<C>[];
  /** Monic irreducible polynomials. The primes that contain one of them are found in other branches. */
  readonly nonZero: readonly Polynomial<C>[];
  /** Equations x - h, each for a variable that has since been substituted away. */
  readonly solved: readonly Polynomial<C>[];
  /** The ideal of `equations`, where its basis is at hand. */
  readonly ideal?: Ideal<C>;
}

/** The factors of f that may vanish in the branch. */
export function possibleFactors<C>(f: Polynomial<C>, { nonZero }: Branch<C>): Polynomial<C>[] {
  return irreducibleFactors(f).filter((g) => !nonZero.some((h) => h.equals(g)));
}

/** One branch for each factor, in which it is the first to vanish. */
export function splitAlong<C>(branch: Branch<C>, factors: readonly Polynomial<C>[]): Branch<C>[] {
  return factors.map((g, i) => ({
    equations: [g, ...branch.equations],
    nonZero: [...branch.nonZero, ...factors.slice(0, i)],
    solved: branch.solved,
    ideal: branch.ideal?.plus([g]),
  }));
}

/**
 * Substitutes away one variable that an equation gives as a polynomial in the others, if that keeps things small.
 * Returns no branch if the result contradicts an inequation, and undefined if there is no such variable.
 */
export function substituteVariable<C>(branch: Branch<C>): Branch<C>[] | undefined {
  const { equations } = branch;
  let best: { equation: Polynomial<C>; variable: number; terms: number } | undefined;
  const allowed = FREE_TERMS + GROWTH * equations.reduce((sum, f) => sum + f.length, 0);
  for (const equation of equations) {
    for (const variable of isolatedVariables(equation)) {
      const terms = termsAfter(equations, variable, equation);
      if (terms <= allowed && (!best || terms < best.terms)) best = { equation, variable, terms };
    }
    if (best && best.equation.length === 1) break;
  }
  if (!best) return undefined;
  const { equation, variable } = best;
  const { ring } = equation;
  const scale = ring.field.inverse((coefficientsIn(equation, variable).get(1) as Polynomial<C>).leadingCoefficient);
  const value = ring.variable(variable).subtract(equation.scale(scale));
  const nonZero = branch.nonZero.map((f) => substitute(f, variable, value));
  if (nonZero.some((f) => f.isZero())) return [];
  return [
    {
      equations: distinct(equations.map((f) => substitute(f, variable, value))),
      nonZero: distinct(nonZero.flatMap(irreducibleFactors)),
      solved: [...branch.solved, equation],
    },
  ];
}

/** The variables that occur in f only as a term of degree 1. */
function isolatedVariables<C>(f: Polynomial<C>): number[] {
  const variables: number[] = [];
  // Under grevlex the linear terms come last.
  for (let t = f.length - 1; t >= 0 && f.termDegree(t) <= 1; t--) {
    const variable = f.monomial(t).indexOf(1);
    if (variable >= 0 && f.coefficients.every((_, s) => s === t || f.exponent(s, variable) === 0))
      variables.unshift(variable);
  }
  return variables;
}

/** A bound on the terms after the substitution, with a penalty for the rise in degree. */
function termsAfter<C>(equations: readonly Polynomial<C>[], variable: number, equation: Polynomial<C>): number {
  const [width, degree] = [equation.length - 1, equation.degree()];
  let terms = 0;
  for (const f of equations) {
    if (f === equation) continue;
    for (let t = 0; t < f.length; t++) {
      const exponent = f.exponent(t, variable);
      terms += exponent === 0 ? 1 : (width * degree) ** exponent;
    }
  }
  return terms;
}
