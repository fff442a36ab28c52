// Steps that are trivial in K[x], and that other kinds of ring do in their own way.
import { factorOverField } from "../../algebra/decomposition/search/factors";
import { Ideal as IdealOver } from "../../algebra/ideal/ideal";
import type { RingMap } from "../../algebra/module/ring-map";
import type { Factorization, Ideal, Polynomial, Ring } from "../values/live";

export const idealOf = (ring: Ring, generators: readonly Polynomial[]): Ideal => IdealOver.of(ring, generators);

export const idealOfBasis = (ring: Ring, basis: readonly Polynomial[]): Ideal => IdealOver.fromBasis(ring, basis);

/** The polynomial by which an element of the ring is shown. It is zero only for zero. */
export const representative = (f: Polynomial): Polynomial => f;

/** Any images give a map from K[x]. */
export const requireWellDefined = (_map: RingMap<unknown>): void => {};

export const totalDegree = (f: Polynomial): number => f.degree();

export function factorization(f: Polynomial): Factorization {
  const { unit, factors } = factorOverField(f);
  return { kind: "factorization", expanded: f, unit: f.ring.constant(unit), factors };
}
