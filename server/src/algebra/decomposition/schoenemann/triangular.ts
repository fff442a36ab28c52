// Triangular sets and pseudo-division (Schönemann, section 5.6.1).
import { spend } from "../../budget";
import { cofactor, gcd } from "../../factor/gcd";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn } from "../../polynomial/transform";

/** The variables, from the smallest to the largest. */
export type Ranking = readonly number[];

/** A polynomial that is not constant, seen in its leading variable. */
export interface Ranked<C> {
  readonly polynomial: Polynomial<C>;
  readonly variable: number;
  readonly degree: number;
  readonly initial: Polynomial<C>;
}

/** By increasing leading variable. */
export type Chain<C> = readonly Ranked<C>[];

export function ranked<C>(polynomial: Polynomial<C>, ranking: Ranking): Ranked<C> {
  const variable = ranking.findLast((v) => polynomial.degreeIn(v) > 0) as number;
  const degree = polynomial.degreeIn(variable);
  return { polynomial, variable, degree, initial: initialIn(polynomial, variable) };
}

const initialIn = <C>(f: Polynomial<C>, variable: number): Polynomial<C> =>
  coefficientsIn(f, variable).get(f.degreeIn(variable)) as Polynomial<C>;

/** Ritt's basic set: the lowest chain among the polynomials in which each is reduced by those before it. */
export function basicSet<C>(polynomials: readonly Ranked<C>[], ranking: Ranking): Chain<C> {
  const place = (f: Ranked<C>): number => ranking.indexOf(f.variable);
  const sorted = polynomials.toSorted(
    (f, g) => place(f) - place(g) || f.degree - g.degree || f.polynomial.length - g.polynomial.length,
  );
  const chain: Ranked<C>[] = [];
  for (const f of sorted) {
    if (chain.every(({ variable, degree }) => f.polynomial.degreeIn(variable) < degree)) chain.push(f);
  }
  return chain;
}

/** The pseudo-remainder by a chain, up to a product of factors of its initials. */
export function prem<C>(f: Polynomial<C>, chain: Chain<C>): Polynomial<C> {
  let rest = f;
  for (const { polynomial, variable, degree, initial } of chain.toReversed()) {
    while (rest.degreeIn(variable) >= degree) {
      const top = initialIn(rest, variable);
      const size = rest.ring.field.format(rest.coefficients[rest.length - 1]).length;
      spend((200 + 20 * size) * (initial.length * rest.length + top.length * polynomial.length));
      const common = initial.isConstant() ? initial : gcd(initial, top);
      const shift = rest.ring.variable(variable, rest.degreeIn(variable) - degree);
      const multiple = polynomial.multiply(cofactor(top, common).multiply(shift));
      rest = rest.multiply(cofactor(initial, common)).subtract(multiple);
    }
  }
  return rest;
}
