// Division under a local or mixed order, where plain division need not end.
import { spend } from "../budget";
import type { Basis } from "../groebner/problem";
import { bezout } from "../integers/numbers";
import { positive } from "../integers/reduction";
import { irreducibleDecomposition } from "../monomial-ideal/decomposition";
import { divides, type Monomial, monomialDegree, monomialQuotient } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { selectTerms } from "../polynomial/transform";

const ecart = <C>(f: Polynomial<C>): number => f.degree() - f.termDegree(0);

/** The multiple of g that cancels a term of f. */
function cancelling<C>(f: Polynomial<C>, term: number, g: Polynomial<C>): Polynomial<C> {
  const { field } = f.ring;
  spend(50 * (f.length + g.length));
  const factor = field.negate(field.multiply(f.coefficients[term], field.inverse(g.leadingCoefficient)));
  return g.multiplyByTerm(factor, monomialQuotient(f.monomial(term), g.leadingMonomial));
}

/**
 * Mora's weak normal form: a remainder of u·f, for some unit u, whose leading term is not in the leading ideal.
 * Earlier remainders may serve as divisors, and that is where u comes from.
 */
export function weakNormalForm<C>(f: Polynomial<C>, basis: Basis<C>): Polynomial<C> {
  const divisors = basis.map(divisorOf);
  let rest = f;
  while (!rest.isZero()) {
    const lead = rest.leadingMonomial;
    const fitting = divisors.filter((divisor) => divides(divisor.lead, lead)).sort((a, b) => a.ecart - b.ecart);
    const step = rest.ring.field.hasNonUnits ? integerStep(rest as never, fitting as never) : fieldStep(rest, fitting);
    if (!step) break;
    if (step.ecart > ecart(rest)) divisors.push(divisorOf(rest));
    rest = rest.add(step.summand as Polynomial<C>);
  }
  return rest;
}

interface Divisor<C> {
  readonly g: Polynomial<C>;
  readonly lead: Monomial;
  readonly ecart: number;
}

/** What cancels a leading term, and the largest écart among the divisors that it takes. */
interface Step<C> {
  readonly summand: Polynomial<C>;
  readonly ecart: number;
}

const divisorOf = <C>(g: Polynomial<C>): Divisor<C> => ({ g, lead: g.leadingMonomial, ecart: ecart(g) });

const fieldStep = <C>(f: Polynomial<C>, [best]: readonly Divisor<C>[]): Step<C> | undefined =>
  best && { summand: cancelling(f, 0, best.g), ecart: best.ecart };

/** Divisors combine, by rising écart, until their gcd divides. One at a time, the division might not end. */
function integerStep(f: Polynomial<bigint>, fitting: readonly Divisor<bigint>[]): Step<bigint> | undefined {
  let combination = f.ring.zero;
  for (const { g: divisor, lead, ecart } of fitting) {
    const g = positive(divisor);
    spend(50 * (f.length + g.length));
    const [u, v] = combination.isZero() ? [0n, 1n] : bezout(combination.leadingCoefficient, g.leadingCoefficient);
    const multiple = g.multiplyByTerm(1n, monomialQuotient(f.leadingMonomial, lead));
    combination = combination.scale(u).add(multiple.scale(v));
    if (f.leadingCoefficient % combination.leadingCoefficient === 0n)
      return { summand: combination.scale(-f.leadingCoefficient / combination.leadingCoefficient), ecart };
  }
  return undefined;
}

/** Beyond these, every monomial lies in an ideal of finite colength under a local order. */
export interface Horizon {
  /** The least standard monomial. */
  readonly corner: Monomial;
  readonly degree: number;
}

/** From the leading monomials under the ring's order and under neggrevlex. Only the staircase's corners are visited. */
export function horizonOf(
  { size, compare }: PolynomialRing<unknown>,
  leads: readonly Monomial[],
  leadsByDegree: readonly Monomial[],
): Horizon {
  const corners = (generators: readonly Monomial[]): Monomial[] =>
    irreducibleDecomposition(generators, size).map((powers) => powers.map((e) => e - 1));
  return {
    corner: corners(leads).reduce((least, m) => (compare(m, 0, least, 0) < 0 ? m : least)),
    degree: corners(leadsByDegree).reduce((most, m) => Math.max(most, monomialDegree(m)), 0),
  };
}

/** The one combination of standard monomials that equals f in the quotient. With `kept` = 1 the leading term stays. */
export function reducedNormalForm<C>(f: Polynomial<C>, basis: Basis<C>, horizon: Horizon, kept = 0): Polynomial<C> {
  const { compare, size } = f.ring;
  const truncated = (g: Polynomial<C>, from: number): Polynomial<C> =>
    selectTerms(
      g,
      (t) => t < from || (g.termDegree(t) <= horizon.degree && compare(g.exponents, t * size, horizon.corner, 0) >= 0),
    );
  const leads = basis.map((g) => g.leadingMonomial);
  let rest = truncated(f, kept);
  for (let t = kept; t < rest.length; ) {
    const monomial = rest.monomial(t);
    const divisor = basis[leads.findIndex((lead) => divides(lead, monomial))];
    if (divisor) rest = rest.add(truncated(cancelling(rest, t, divisor), 1));
    else t++;
  }
  return rest;
}
