// An element as a sum of terms. In a quotient ring they are the terms of its normal form.
import { UndefinedError } from "../../errors";
import { moveTo, selectTerms } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import type { Polynomial, Ring } from "../ring-kind";
import { representative } from "./arithmetic";

/** The ring must be a polynomial ring in these variables, or a localization of one, over whatever coefficients. */
export function requireFreeVariables(ring: Ring, variables: readonly number[], consequence: string): void {
  const { modulus, base } = kindOf(ring);
  const boundBy = (relations: readonly Polynomial[]): number | undefined =>
    variables.find((x) => relations.some((f) => f.degreeIn(x) > 0));
  const bound = boundBy(modulus) === undefined ? undefined : boundBy(base.ideal(modulus).gradedBasis());
  if (bound !== undefined)
    throw new UndefinedError(`the ring's modulus involves ${ring.names[bound]}, so ${consequence}`);
}

/** The non-zero coefficients of the monomials in some variables, the largest monomial first. */
export function coefficients(given: Polynomial, variables: readonly number[]): Polynomial[] {
  return parts(given, variables).map(({ coefficient }) => coefficient);
}

interface Part {
  readonly monomial: Polynomial;
  readonly coefficient: Polynomial;
}

function parts(given: Polynomial, variables: readonly number[]): Part[] {
  const { ring } = given;
  const { local } = ring.order;
  if (local) requireFreeVariables(ring, variables, "under a local order an element has no terms of its own");
  const f = representative(given);
  const groups = new Map<string, number[]>();
  for (let t = 0; t < f.length; t++) {
    const key = `${variables.map((x) => f.exponent(t, x))}`;
    if (!groups.get(key)?.push(t)) groups.set(key, [t]);
  }
  const isInside = ring.indices.map((x) => variables.includes(x));
  return [...groups.values()]
    .map((terms) => {
      const exponents = terms.flatMap((t) => isInside.map((inside, x) => (inside ? 0 : f.exponent(t, x))));
      return {
        monomial: ring.term(
          ring.field.one,
          f.monomial(terms[0]).map((e, x) => (isInside[x] ? e : 0)),
        ),
        coefficient: ring.fromTerms(
          terms.map((t) => f.coefficients[t]),
          Int32Array.from(exponents),
        ),
      };
    })
    .filter(({ coefficient }) => !local || !representative(coefficient).isZero())
    .sort((a, b) => ring.compare(b.monomial.exponents, 0, a.monomial.exponents, 0));
}

/** The same element, written so that no monomial in these variables has a coefficient that is zero in the ring. */
export function trimmed(f: Polynomial, variables: readonly number[] = f.ring.indices): Polynomial {
  const { ring } = f;
  const { base, modulus } = kindOf(ring);
  if (!ring.order.local || modulus.length === 0) return representative(f);
  const sum = ring.sum(parts(f, variables).map(({ monomial, coefficient }) => monomial.multiply(coefficient)));
  return moveTo(ring, base.ideal(modulus).normalForm(moveTo(base.ring, sum)));
}

export const monomials = (f: Polynomial): Polynomial[] => parts(f, f.ring.indices).map(({ monomial }) => monomial);

/** Zero for zero, as are the next two. */
export const leadingTerm = (f: Polynomial): Polynomial => selectTerms(trimmed(f), (t) => t === 0);

export const leadingMonomial = (f: Polynomial): Polynomial => monomials(leadingTerm(f))[0] ?? f.ring.zero;

export const leadingCoefficient = (f: Polynomial): Polynomial =>
  coefficients(leadingTerm(f), f.ring.indices)[0] ?? f.ring.zero;

/** The total degree in some variables; -1 for zero. */
export function degreeIn(f: Polynomial, variables: readonly number[]): number {
  requireFreeVariables(f.ring, variables, "the degree would depend on the polynomial that represents an element");
  return parts(f, variables).reduce((most, { monomial }) => Math.max(most, monomial.degree()), -1);
}
