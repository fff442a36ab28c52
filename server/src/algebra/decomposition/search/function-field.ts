// An ideal of K(u)[x] is kept as an ideal of K[u, x] that extends to it. With no parameters u, the two are the same.
import type { Ideal } from "../../ideal/ideal";
import type { Monomial } from "../../polynomial/monomial";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo } from "../../polynomial/transform";
import { contract, type Extension, extend, extendOver } from "./extension";

/** A proper ideal under grevlex, made zero-dimensional. `guide` has the same radical. */
export function overFunctionField<C>(ideal: Ideal<C>, guide = ideal): Extension<C> {
  return guide.dimension() === 0 ? overParameters(ideal, []) : extend(ideal, guide);
}

export function overParameters<C>(ideal: Ideal<C>, parameters: readonly number[]): Extension<C> {
  if (parameters.length > 0) return extendOver(ideal, parameters);
  const minimal = [...ideal.leads().keys()];
  return { ideal, parameters, unknowns: ideal.ring.indices, blocked: ideal, minimal, degree: Number(ideal.degree()) };
}

/** I·K(u)[x] ∩ K[u, x]. */
export function contractionOf<C>(ideal: Ideal<C>, parameters: readonly number[]): Ideal<C> {
  return parameters.length === 0 ? ideal : contract(extendOver(ideal, parameters)).contraction;
}

/** The leading monomials over K(u), in the unknowns alone, in the order of `minimal`. */
export function leadsOver<C>({ blocked, minimal, unknowns }: Extension<C>): Monomial[] {
  const leads = blocked.leads();
  return minimal.map((index) => Int32Array.from(unknowns, (variable) => leads[index][variable]));
}

/** The elements of the basis over K(u) whose leading monomial is a power of one unknown. */
export function monicElements<C>(extension: Extension<C>): Polynomial<C>[] {
  const leads = leadsOver(extension);
  return basisElements(
    extension.blocked,
    extension.minimal.filter((_, i) => leads[i].filter(Boolean).length === 1),
  );
}

/** Some elements of an ideal's basis, under grevlex. Over QQ the others are never lifted. */
export function basisElements<C>(ideal: Ideal<C>, positions: readonly number[]): Polynomial<C>[] {
  return [
    ...ideal.compute([], ({ ring, inputs }) => positions.map((i) => moveTo(ring, inputs[0][i])), ideal.graded.ring),
  ];
}

/** The degree of the part of the given dimension, for an ideal of at most that dimension. */
export const degreeIn = (dimension: number, ideal: Pick<Ideal<unknown>, "dimension" | "degree">): bigint =>
  ideal.dimension() === dimension ? ideal.degree() : 0n;
