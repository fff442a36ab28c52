import { power } from "../coefficients/field";
import { type Rational, RationalField, rational } from "../coefficients/rationals";
import { UndefinedError } from "../errors";
import { divideExactly, splitContent } from "../polynomial/division";
import { Polynomial } from "../polynomial/polynomial";
import { monomialContent, withoutMonomial } from "./exponents";

export interface Factor<C> {
  factor: Polynomial<C>;
  multiplicity: number;
}

/** unit·∏ factor^multiplicity, with normalized factors sorted by degree first. */
export interface Factorization<C> {
  unit: C;
  factors: Factor<C>[];
}

/** The irreducible factors over any field. Methods that reduce to other polynomials are handed it, to avoid a circle. */
export type Factorizer = <C>(f: Polynomial<C>) => Factor<C>[];

/** The associate of a non-zero f that is monic, or over QQ integral and primitive with positive leading coefficient. */
export function normalized<C>(f: Polynomial<C>): Polynomial<C> {
  if (!(f.ring.field instanceof RationalField)) return f.monic();
  const rationals = f.coefficients as readonly Rational[];
  if (rationals[0].numerator === 1n && rationals.every((c) => c.denominator === 1n)) return f;
  const { content, integers } = splitContent(rationals);
  if (integers[0] > 0n && content.numerator === 1n && content.denominator === 1n) return f;
  const coefficients = integers.map((c) => rational(integers[0] > 0n ? c : -c) as C);
  return new Polynomial(f.ring, coefficients, f.exponents);
}

/** The variables that divide a non-zero f, and the rest of it, normalized. */
export function splitOffVariables<C>(f: Polynomial<C>): { variables: Factor<C>[]; rest: Polynomial<C> } {
  if (f.isZero()) throw new UndefinedError("zero has no factorization");
  const content = monomialContent(f);
  const variables: Factor<C>[] = [];
  for (let k = 0; k < content.length; k++) {
    if (content[k] > 0) variables.push({ factor: f.ring.variable(k), multiplicity: content[k] });
  }
  return { variables, rest: normalized(withoutMonomial(f, content)) };
}

/** Puts factors whose product is an associate of f into normal form. */
export function factorizationOf<C>(f: Polynomial<C>, found: readonly Factor<C>[]): Factorization<C> {
  const { field } = f.ring;
  const sorted = found
    .map(({ factor, multiplicity }) => ({ factor: normalized(factor), multiplicity }))
    .sort((a, b) => compareFactors(a.factor, b.factor));
  const factors: Factor<C>[] = [];
  let lead = field.one;
  for (const entry of sorted) {
    lead = field.multiply(lead, power(field, entry.factor.leadingCoefficient, entry.multiplicity));
    const previous = factors.at(-1);
    if (previous?.factor.equals(entry.factor)) previous.multiplicity += entry.multiplicity;
    else factors.push(entry);
  }
  return { unit: field.multiply(f.leadingCoefficient, field.inverse(lead)), factors };
}

function compareFactors<C>(f: Polynomial<C>, g: Polynomial<C>): number {
  const { compare, size, field } = f.ring;
  let order = f.degree() - g.degree() || f.length - g.length;
  for (let t = 0; order === 0 && t < f.length; t++) order = compare(g.exponents, t * size, f.exponents, t * size);
  for (let t = 0; order === 0 && t < f.length; t++) {
    const [a, b] = [field.format(f.coefficients[t]), field.format(g.coefficients[t])];
    order = a === b ? 0 : a < b ? -1 : 1;
  }
  return order;
}

export const repeated = <C>(factors: readonly Factor<C>[], times: number): Factor<C>[] =>
  factors.map(({ factor, multiplicity }) => ({ factor, multiplicity: multiplicity * times }));

/** The full multiplicities in f of some of its irreducible factors, and the rest of f. */
export function divideOut<C>(
  f: Polynomial<C>,
  known: readonly Factor<C>[],
): { factors: Factor<C>[]; rest: Polynomial<C> } {
  let rest = f;
  const factors = known.map(({ factor }) => {
    let multiplicity = 0;
    for (let next = divideExactly(rest, factor); next; next = divideExactly(rest, factor)) {
      rest = next;
      multiplicity++;
    }
    return { factor, multiplicity };
  });
  return { factors: factors.filter(({ multiplicity }) => multiplicity > 0), rest };
}
