// Irreducible components by duality (Fortuna, Gianni, Trager, theorem 3.4 and corollary 3.5). Over K(u) the algebra
// A = R/Q is finite and local. Functionals û_i dual to a basis of its socle generate Â, and each ⟨û_i⟩^⊥ is irreducible.
import { RationalFunctionField } from "../../factor/rational-functions";
import type { Workspace } from "../../groebner/engine";
import type { Basis } from "../../groebner/problem";
import { reducerBy } from "../../groebner/reduce";
import type { Ideal } from "../../ideal/ideal";
import { intersectAll } from "../../ideal/intersection";
import { standardMonomials } from "../../monomial-ideal/standard-monomials";
import { divides, type Monomial } from "../../polynomial/monomial";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import { moveTo } from "../../polynomial/transform";
import type { Extension } from "../search/extension";
import { contractionOf, degreeIn, leadsOver, overFunctionField, overParameters } from "../search/function-field";
import { DualModule } from "./dual-module";
import type { LocalSocle } from "./socle";

export function componentsByDuality<C>({ primary, prime, socle, dimension }: LocalSocle<C>): Ideal<C>[] {
  const extension = overFunctionField(primary, prime);
  const { parameters, unknowns, blocked } = extension;
  // The coefficients of the socle's leading monomials are dual to a basis of it over K(u), in echelon form.
  const socleLeads = leadsOver(overParameters(socle, parameters));
  const pivots = standardMonomials(leadsOver(extension), unknowns.length).filter((m) =>
    socleLeads.some((lead) => divides(lead, m)),
  );
  const orthogonals = new WeakMap<object, (pivot: Monomial) => Basis<unknown>>();
  const component = (pivot: Monomial): Ideal<C> => {
    const orthogonal = primary.derive([blocked], <D>(workspace: Workspace<D>) => {
      const { ring, inputs, groebner } = workspace;
      const orthogonalTo = orthogonals.get(inputs[1]) ?? orthogonalsIn(workspace, inputs[1], extension);
      orthogonals.set(inputs[1], orthogonalTo);
      return groebner({ ring, known: [inputs[0]], generators: orthogonalTo(pivot) as Basis<D> });
    });
    return contractionOf(orthogonal, parameters);
  };
  if (pivots.length === dimension) return pivots.map(component);
  // Over a larger residue field, each functional cuts a whole line from the socle, or nothing.
  const components: Ideal<C>[] = [];
  let rest = socle;
  for (const pivot of pivots) {
    const candidate = component(pivot);
    const cut = intersectAll([rest, candidate]);
    if (cut.degree() > degreeIn(prime.dimension(), rest)) components.push(candidate);
    if (components.length === dimension) break;
    rest = cut;
  }
  return components;
}

/** Takes a standard monomial to generators of ⟨û⟩^⊥ over K(u), where û is the coefficient of that monomial. */
function orthogonalsIn<C, D>(
  { ring, normalForms }: Workspace<D>,
  blocked: Basis<D>,
  { parameters, unknowns, minimal }: Extension<C>,
): (pivot: Monomial) => Basis<D> {
  if (parameters.length === 0) {
    const dual = new DualModule(ring, blocked, normalForms);
    return (pivot) => dual.orthogonal(ring.term(ring.field.one, pivot));
  }
  const base = new PolynomialRing(ring.field, parameters.map(String));
  const field = new RationalFunctionField(base);
  const over = new PolynomialRing(field, unknowns.map(String));
  const part = (f: Polynomial<D>, t: number, variables: readonly number[]): Monomial =>
    Int32Array.from(variables, (variable) => f.exponent(t, variable));
  const basis = minimal
    .map((index) => blocked[index])
    .map((f) =>
      over.sum(
        f.coefficients.map((c, t) =>
          over.term(field.fromPolynomial(base.term(c, part(f, t, parameters))), part(f, t, unknowns)),
        ),
      ),
    );
  const dual = new DualModule(over, basis, (polynomials) => polynomials.map(reducerBy(basis)));
  const monomials = new PolynomialRing(ring.field, over.names);
  return (pivot) =>
    dual.orthogonal(over.term(field.one, pivot)).map((g) => {
      const coefficients = field.clearDenominators(g.coefficients).map((c) => moveTo(ring, c, parameters));
      const monomial = (t: number): Polynomial<D> =>
        moveTo(ring, monomials.term(ring.field.one, g.monomial(t)), unknowns);
      return ring.sum(coefficients.map((c, t) => c.multiply(monomial(t))));
    });
}
