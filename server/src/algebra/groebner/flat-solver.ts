// Gröbner bases over k(t)[a]/(relations) from bases over k, so that F4 and modular lifting do the work
// (Gianni, Trager, Zacharias, propositions 3.1 and 3.4).
import { attempt } from "../budget";
import { minimalMonomials } from "../monomial-ideal/generators";
import { type Flattening, flatteningOf } from "../polynomial/generated-field";
import { type Monomial, sameExponents } from "../polynomial/monomial";
import { grevlex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";
import { reducedBasis } from "./buchberger";
import { changeOrder } from "./change-order";
import { Divider } from "./divider";
import type { Engine, Recipe, Workspace } from "./engine";
import type { Basis, Solver } from "./problem";
import { reducerBy } from "./reduce";

const DIRECT_BUDGET = 2e7;

type ChooseEngine = (ring: PolynomialRing<unknown>, input: Basis<unknown>) => Engine<unknown>;

export function flatSolver<C>(chooseEngine: ChooseEngine): Solver<C> {
  return {
    groebner({ ring, target = ring, generators = [], known = [], positions = [], eliminated = [], grading }) {
      const flattening = flatteningOf(ring) as Flattening<C>;
      const { flat, algebraics, parameters } = flattening;
      const inputs = [...known.flat(), ...generators].filter((f) => !f.isZero());
      const isWanted = (f: Polynomial<unknown>): boolean => eliminated.every((v) => f.exponent(0, v) === 0);
      if (inputs.length <= 1) return inputs.filter(isWanted).map((f) => moveTo(target, f.monic()));

      const polynomials = inputs.map((f) => flattening.flatten(f));
      for (const vector of basisVectors(polynomials, positions, ring.size))
        polynomials.push(...flattening.relations.map((f) => f.multiplyByTerm(flat.field.one, vector)));
      const weights = [...(grading ?? ring.names.map(() => 1)), ...algebraics.map(() => 0), ...parameters.map(() => 1)];
      const recipe: Recipe = (workspace) => {
        const problem = { ring: workspace.ring, generators: workspace.inputs[0], grading: weights };
        const direct = (): typeof problem.generators => workspace.groebner({ ...problem, positions, eliminated });
        const basis = positions.length > 0 ? direct() : (attempt(DIRECT_BUDGET, direct) ?? throughGrevlex(workspace));
        // K is a field, so every leading monomial in x occurs with a coefficient that is free of the a.
        const monic = basis.filter((f) => isWanted(f) && algebraics.every((a) => f.exponent(0, a) === 0));
        const leads = monic.map((f) => f.leadingMonomial.slice(0, ring.size));
        const minimal = new Set(minimalMonomials(leads).map((m) => leads.findIndex((lead) => sameExponents(lead, m))));
        return monic.filter((_, i) => minimal.has(i));
      };
      const engine = chooseEngine(flat, polynomials);
      const found = engine.derive(flat, [engine.given(polynomials)], recipe).value();
      const basis = found.map((f) => flattening.restore(f));
      return (parameters.length > 0 ? withReducedTails(ring, basis) : basis).map((f) => moveTo(target, f));
    },
    normalForms: (polynomials, basis) => polynomials.map(reducerBy(basis)),
  };
}

function throughGrevlex<D>(workspace: Workspace<D>): Basis<D> {
  const ring = workspace.ring.withOrder(grevlex(workspace.ring.size));
  const generators = workspace.inputs[0].map((f) => moveTo(ring, f));
  return changeOrder(workspace, workspace.groebner({ ring, generators }));
}

function withReducedTails<C>(ring: PolynomialRing<C>, basis: Basis<C>): Basis<C> {
  const divider = new Divider(ring);
  return reducedBasis(
    divider,
    basis.map((f) => divider.rowOf(f)),
  );
}

/** The relations must hold in each position of a module: for each, the gcd of its monomials in x. An ideal has only 1. */
function basisVectors(polynomials: Basis<unknown>, positions: readonly number[], size: number): Monomial[] {
  if (positions.length === 0) return [new Int32Array(polynomials[0].ring.size)];
  const vectors = new Map<string, Monomial>();
  for (const f of polynomials) {
    for (let t = 0; t < f.length; t++) {
      const monomial = f.monomial(t);
      const position = positions.map((v) => monomial[v]).join();
      const known = vectors.get(position) ?? monomial;
      vectors.set(
        position,
        known.map((e, k) => (k < size ? Math.min(e, monomial[k]) : 0)),
      );
    }
  }
  return [...vectors.values()];
}
