// A branch of the search for minimal primes: a piece of the variety, described by equations and inequations.
import { distinct } from "../../ideal/arithmetic";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn, substitute } from "../../polynomial/transform";
import { hasVariableFactor, irreducibleFactors } from "./factors";

/** A substitution may multiply the number of terms by this much, plus a constant. */
const GROWTH = 3;
const FREE_TERMS = 60;
const FACTORED = 12;
const LONGEST_FACTORED = 400;

export interface Branch<C> {
  readonly equations: readonly Polynomial<C>[];
  /** Monic irreducible polynomials. The primes that contain one of them are found in other branches. */
  readonly nonZero: readonly Polynomial<C>[];
  /** Equations x - h, each for a variable that has since been substituted away. */
  readonly solved: readonly Polynomial<C>[];
}

/**
 * A polynomial of the list that is reducible, or a multiple of an inequation, with those of its factors that may
 * vanish. Only the shortest few are factored in full: a long one seldom splits, and nothing depends on its being seen.
 */
export function findSplit<C>(
  polynomials: readonly Polynomial<C>[],
  nonZero: readonly Polynomial<C>[],
): { f: Polynomial<C>; factors: Polynomial<C>[] } | undefined {
  const sorted = polynomials.filter((f) => f.degree() !== 1).sort((f, g) => f.length - g.length);
  const evident = sorted.filter(hasVariableFactor);
  let best: { f: Polynomial<C>; factors: Polynomial<C>[] } | undefined;
  for (const [i, f] of (evident.length > 0 ? evident : sorted).slice(0, FACTORED).entries()) {
    if (i > 0 && (f.length > LONGEST_FACTORED || (best && f.length > 2 * best.f.length))) break;
    const factors = irreducibleFactors(f).filter((g) => !nonZero.some((h) => h.equals(g)));
    if (factors.length === 1 && factors[0].degree() === f.degree()) continue;
    if (!best || factors.length < best.factors.length) best = { f, factors };
    if (factors.length <= 1) break;
  }
  return best;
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
