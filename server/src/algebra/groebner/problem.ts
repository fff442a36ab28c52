import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

/** A reduced Gröbner basis: monic, and sorted by increasing leading monomial. */
export type Basis<C> = readonly Polynomial<C>[];

/** What a Gröbner basis is wanted of. */
export interface BasisProblem<C> {
  readonly ring: PolynomialRing<C>;
  readonly generators?: readonly Polynomial<C>[];
  /** More generators, in groups that each are a minimal monic Gröbner basis. */
  readonly known?: readonly Basis<C>[];
  /** Variables whose monomials of one positive degree stand for the basis vectors of a free module. */
  readonly positions?: readonly number[];
  /** Only the elements free of these variables are wanted. The order must eliminate them. */
  readonly eliminated?: readonly number[];
  /** Stops at the first round that finds a wanted element. For homogeneous input it has the least degree. */
  readonly stopsAtFirst?: boolean;
  /** The ring of the result: the first variables of `ring`, in the same order. The others are set to 1. */
  readonly target?: PolynomialRing<C>;
  /** Variables that may be cancelled at will. The result then lies between the ideal and its saturation. */
  readonly invertible?: readonly number[];
  /** The variables' degrees for choosing pairs, which is fastest when it makes the input homogeneous. */
  readonly grading?: readonly number[];
  /** For homogeneous input: only the basis up to this degree is needed. */
  readonly degreeLimit?: number;
}

/** The two operations on which the ideal operations are written, once for every field. */
export interface Solver<C> {
  groebner(problem: BasisProblem<C>): Basis<C>;
  normalForms(polynomials: readonly Polynomial<C>[], basis: Basis<C>): Polynomial<C>[];
}
