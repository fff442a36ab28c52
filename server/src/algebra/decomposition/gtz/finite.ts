// Operations on a zero-dimensional ideal of K(u)[x].
import type { Ideal } from "../../ideal/ideal";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo, substitute } from "../../polynomial/transform";
import { eliminant } from "../search/eliminant";
import { contract, type Extension } from "../search/extension";
import { overParameters } from "../search/function-field";
import { minimalPolynomialOf, withRelation } from "../search/zero-dimensional";

/** The ideal is kept as its contraction to K[u, x]. */
export type Finite<C> = Pick<Extension<C>, "ideal" | "parameters" | "unknowns" | "degree">;

export function contracted<C>(extension: Extension<C>): Finite<C> {
  const { parameters, unknowns, degree } = extension;
  return { ideal: contract(extension).contraction, parameters, unknowns, degree };
}

/** The generator of I ∩ K(u)[element], primitive in K[u, t], where t is the last variable of its ring. */
export function minimalPolynomialOver<C>({ ideal, parameters }: Finite<C>, element: Polynomial<C>): Polynomial<C> {
  return parameters.length === 0 ? minimalPolynomialOf(element, ideal) : eliminant(ideal, parameters, element);
}

export const degreeInLast = <C>(g: Polynomial<C>): number => g.degreeIn(g.ring.size - 1);

export function adjoin<C>({ ideal, parameters }: Finite<C>, polynomials: readonly Polynomial<C>[]): Finite<C> {
  return contracted(overParameters(ideal.plus(polynomials), parameters));
}

/** (I, g(element)), for a polynomial g in the ring of the minimal polynomials. */
export function adjoinAt<C>(finite: Finite<C>, g: Polynomial<C>, element: Polynomial<C>): Finite<C> {
  const { ideal, parameters } = finite;
  if (parameters.length === 0) return contracted(overParameters(withRelation(ideal, g, element), parameters));
  return adjoin(finite, [moveTo(ideal.ring, substitute(g, ideal.ring.size, moveTo(g.ring, element)))]);
}

/** A primary component over K(u). The primary ideal is computed only if it is asked for. */
export interface Primary<C> {
  readonly primary: () => Finite<C>;
  readonly prime: Ideal<C>;
}

export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}
