// Division under a local or mixed order, where plain division need not end.
import { spend } from "../budget";
import type { Basis } from "../groebner/problem";
import { divides, type Monomial, monomialQuotient } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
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
 * Mora's weak normal form: a remainder of u·f, for some unit u, whose leading monomial no divisor's divides.
 * Earlier remainders may serve as divisors, and that is where u comes from.
 */
export function weakNormalForm<C>(f: Polynomial<C>, basis: Basis<C>): Polynomial<C> {
  const divisors = basis.map((g) => ({ g, lead: g.leadingMonomial, ecart: ecart(g) }));
  let rest = f;
  while (!rest.isZero()) {
    const lead = rest.leadingMonomial;
    const fitting = divisors.filter((divisor) => divides(divisor.lead, lead));
    if (fitting.length === 0) break;
    const best = fitting.reduce((a, b) => (b.ecart < a.ecart ? b : a));
    if (best.ecart > ecart(rest)) divisors.push({ g: rest, lead, ecart: ecart(rest) });
    rest = rest.add(cancelling(rest, 0, best.g));
  }
  return rest;
}

/** Beyond these, every monomial lies in an ideal of finite colength under a local order. */
export interface Horizon {
  /** The least standard monomial. */
  readonly corner: Monomial;
  readonly degree: number;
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
