// Invariants of a germ at the origin. They depend on the polynomials alone, whatever order their ring has.
import type { Ideal } from "../ideal/ideal";
import { grevlex, negated } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { derivative, moveTo, selectTerms } from "../polynomial/transform";
import { LocalIdeal } from "./local-ideal";

function germ<C>(ring: PolynomialRing<C>, generators: readonly Polynomial<C>[]): LocalIdeal<C> {
  const local = ring.withOrder(negated(grevlex(ring.size)));
  return LocalIdeal.generatedBy(
    local,
    generators.map((f) => moveTo(local, f)),
  );
}

const partials = <C>(f: Polynomial<C>): Polynomial<C>[] => f.ring.indices.map((variable) => derivative(f, variable));

const colength = <C>(ideal: Ideal<C>): bigint | undefined => (ideal.dimension() > 0 ? undefined : ideal.degree());

/** Undefined if the origin is a critical point that is not isolated. */
export const milnorNumber = <C>(f: Polynomial<C>): bigint | undefined => colength(germ(f.ring, partials(f)));

export const tjurinaNumber = <C>(f: Polynomial<C>): bigint | undefined => colength(germ(f.ring, [f, ...partials(f)]));

/** Generators of the ideal of all lowest forms: those of a standard basis under a local degree order. */
export function tangentForms<C>({ ring, generators }: Ideal<C>): Polynomial<C>[] {
  return germ(ring, generators)
    .basis()
    .map((f) =>
      moveTo(
        ring,
        selectTerms(f, (t) => f.termDegree(t) === f.termDegree(0)),
      ),
    );
}
