import { independentSets } from "../monomial-ideal/independent-sets";
import { standardMonomials } from "../monomial-ideal/standard-monomials";
import type { Polynomial } from "../polynomial/polynomial";
import { distinct } from "./arithmetic";
import type { Ideal } from "./ideal";

export function codimension<C>(ideal: Ideal<C>): number {
  return ideal.isUnit() ? Number.POSITIVE_INFINITY : ideal.ring.size - ideal.dimension();
}

/** A largest set of variables that are algebraically independent modulo the ideal. */
export function independentSet<C>(ideal: Ideal<C>): number[] {
  return independentSets(ideal.graded.leads(), ideal.ring.size, 1)[0] ?? [];
}

/** The standard monomials, in increasing order. */
export function standardBasis<C>(ideal: Pick<Ideal<C>, "ring" | "leads">): Polynomial<C>[] {
  const { ring } = ideal;
  return standardMonomials(ideal.leads(), ring.size)
    .sort((a, b) => ring.compare(a, 0, b, 0))
    .map((m) => ring.term(ring.field.one, m));
}

export function isHomogeneous<C>(ideal: Ideal<C>): boolean {
  const allHomogeneous = (polynomials?: readonly Polynomial<unknown>[]): boolean =>
    polynomials?.every((f) => f.isHomogeneous()) ?? false;
  return allHomogeneous(ideal.givenGenerators) || allHomogeneous(ideal.graded.shape());
}

/** A generator of a principal ideal is a Gröbner basis. */
export function isPrincipal<C>(ideal: Ideal<C>): boolean {
  return ideal.graded.shape().length <= 1;
}

/**
 * A sufficient test for a proper ideal under grevlex: it is a complete intersection (Macaulay), or its leading
 * monomials involve only as many variables as its codimension, so that R/I is free over the others.
 */
export function isEvidentlyUnmixed<C>(ideal: Ideal<C>): boolean {
  const leads = ideal.leads();
  const involved = ideal.ring.indices.filter((variable) => leads.some((m) => m[variable] > 0));
  const counts = [leads.length, involved.length, ideal.givenGenerators && distinct(ideal.givenGenerators).length];
  return counts.includes(codimension(ideal));
}
