// Equations that are linear in some of their variables, as those for rate constants or for weights are.
// Where a is invertible, a·x + b = 0 makes the scheme a graph over one in the other variables.
import { spend } from "../../budget";
import { normalized } from "../../factor/factorization";
import { distinct } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn } from "../../polynomial/transform";
import { irreducibleFactors } from "./factors";
import { isIrreducible } from "./split";

/** Only the shortest equations are looked at: this many for each that is needed. */
const CANDIDATES = 4;
const LONGEST_EQUATION = 1000;
const STEPS_PER_PRODUCT = 300;

interface Pivot<C> {
  readonly equation: Polynomial<C>;
  readonly variable: number;
  /** The equation is a·x + b. */
  readonly a: Polynomial<C>;
  readonly b: Polynomial<C>;
}

/** The elements of the basis among which a graph is looked for. */
export function shortestElements<C>(ideal: Ideal<C>, codimension: number): readonly Polynomial<C>[] {
  const shape = ideal.shape();
  const positions = [...shape.keys()].sort((i, j) => shape[i].length - shape[j].length);
  return ideal.elements(positions.slice(0, CANDIDATES * codimension));
}

/**
 * Irreducible polynomials, outside whose zeros the equations' scheme lies in an integral one of this codimension:
 * a graph over an open part of a space, or of an irreducible hypersurface. So a saturation by them that keeps the
 * dimension is prime. Undefined if not enough variables can be solved for.
 */
export function polesOfGraph<C>(given: readonly Polynomial<C>[], codimension: number): Polynomial<C>[] | undefined {
  let equations = given.map(normalized);
  let poles: Polynomial<C>[] = [];
  for (let missing = codimension; missing > 0; missing--) {
    if (equations.length < missing) return undefined;
    const pivot = cheapestPivot(equations);
    if (!pivot) return missing === 1 && equations.some(isIrreducible) ? poles : undefined;
    poles = distinct([...poles, ...irreducibleFactors(pivot.a)]);
    if (missing === 1) break;
    const others = equations.flatMap((f) => (f === pivot.equation ? [] : (substituted(f, pivot) ?? [])));
    equations = distinct(distinct(others).map((f) => normalized(withoutFactors(f, poles))));
  }
  return poles.sort((f, g) => f.degree() - g.degree() || f.length - g.length);
}

/** Each pole costs a saturation, so short coefficients come first, and then little work in the other equations. */
function cheapestPivot<C>(equations: readonly Polynomial<C>[]): Pivot<C> | undefined {
  const { ring } = equations[0];
  const users = ring.indices.map((variable) => equations.filter((f) => f.degreeIn(variable) > 0).length);
  let best: { pivot: Pivot<C>; cost: number } | undefined;
  for (const equation of equations) {
    spend(20 * equation.exponents.length);
    for (const variable of equation.support()) {
      if (equation.degreeIn(variable) > 1) continue;
      const parts = coefficientsIn(equation, variable);
      const a = parts.get(1) as Polynomial<C>;
      const cost = (a.length ** 2 * (1 + a.degree())) ** 2 * (1 + equation.length * (users[variable] - 1));
      if (!best || cost < best.cost) best = { pivot: { equation, variable, a, b: parts.get(0) ?? ring.zero }, cost };
    }
  }
  return best?.pivot;
}

/** The numerator of f at x = -b/a, by Horner's rule; undefined if it grows too long. */
function substituted<C>(f: Polynomial<C>, { variable, a, b }: Pivot<C>): Polynomial<C> | undefined {
  const degree = f.degreeIn(variable);
  if (degree === 0) return f;
  const parts = coefficientsIn(f, variable);
  const value = b.negate();
  let [sum, power] = [parts.get(degree) as Polynomial<C>, f.ring.one];
  for (let e = degree - 1; e >= 0; e--) {
    const part = parts.get(e) ?? f.ring.zero;
    const products = sum.length * b.length + (part.length + 1) * power.length * a.length;
    if (products > 10 * LONGEST_EQUATION) return undefined;
    spend(STEPS_PER_PRODUCT * (products + 1));
    power = power.multiply(a);
    sum = sum.multiply(value).add(part.multiply(power));
  }
  return sum.length <= LONGEST_EQUATION ? sum : undefined;
}

function withoutFactors<C>(f: Polynomial<C>, factors: readonly Polynomial<C>[]): Polynomial<C> {
  let rest = f;
  for (const g of factors) {
    spend(STEPS_PER_PRODUCT * rest.length);
    for (let next = divideExactly(rest, g); next; next = divideExactly(rest, g)) rest = next;
  }
  return rest;
}
