// Variables that an equation gives as a polynomial in the others. Substituting one away is a change of coordinates.
import { attempt, spend } from "../budget";
import type { Polynomial } from "../polynomial/polynomial";
import { coefficientsIn, substitute } from "../polynomial/transform";
import { distinct, termCount } from "./arithmetic";
import type { Ideal } from "./ideal";

/** A substitution may multiply the number of terms by this much, plus a constant. */
const GROWTH = 3;
const FREE_TERMS = 60;
const QUICK_BASIS = 2e7;

export interface Solution<C> {
  readonly equation: Polynomial<C>;
  /** Puts the variable's value in its place. */
  readonly put: (f: Polynomial<C>) => Polynomial<C>;
}

/** The one that leaves the fewest terms, if that keeps things small. */
export function solveForVariable<C>(equations: readonly Polynomial<C>[], growth = GROWTH): Solution<C> | undefined {
  let best: { equation: Polynomial<C>; variable: number; terms: number } | undefined;
  const allowed = FREE_TERMS + growth * termCount(equations);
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
  return { equation, put: (f) => substitute(f, variable, value) };
}

/** Equations with the same quotient ring, but for the variables that `solved` gives, which no longer occur in them. */
export function withoutSolvable<C>(
  given: readonly Polynomial<C>[],
  growth: number,
): { equations: Polynomial<C>[]; solved: Polynomial<C>[] } {
  let equations = distinct(given);
  for (const solved: Polynomial<C>[] = []; ; ) {
    const solution = solveForVariable(equations, growth);
    if (!solution) return { equations, solved };
    solved.push(solution.equation);
    equations = distinct(equations.map(solution.put));
    spend(1000 * termCount(equations));
  }
}

/**
 * An ideal under grevlex as `base` + (`solved`), where that costs no terms and its own basis is slow. Then its scheme is
 * a graph over that of the base, in which the solved variables are free.
 */
export function baseOfGraph<C>(ideal: Ideal<C>): { base: Ideal<C>; solved: Polynomial<C>[] } | undefined {
  const given = ideal.givenGenerators ?? [];
  if (!given.some((f) => f.degree() > 1 && isolatedVariables(f).length > 0)) return undefined;
  // A copy, so that a basis that is already known does not change the road.
  if (attempt(QUICK_BASIS, () => ideal.sibling(given).shape())) return undefined;
  const { equations, solved } = withoutSolvable(given, 1);
  const isWorthIt = solved.some((f) => f.degree() > 1) && termCount(equations) <= termCount(given);
  return isWorthIt ? { base: ideal.sibling(equations), solved } : undefined;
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
