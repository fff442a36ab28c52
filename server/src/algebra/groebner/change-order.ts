import { race } from "../budget";
import { minimalMonomials } from "../monomial-ideal/generators";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { type Monomial, monomialDegree, sameExponents } from "../polynomial/monomial";
import type { MonomialOrder } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import { leadingMonomials, type Workspace } from "./engine";
import type { Basis } from "./problem";
import { fglm, isOverPrimeField } from "./quotient-algebra";

/** Above this dimension of R/I, dense linear algebra needs too much memory. */
const LARGEST_FGLM = 8000n;

type Way = <D>(workspace: Workspace<D>, basis: Basis<D>) => Basis<D>;

/** From a reduced grevlex basis to the reduced basis in the workspace's ring. */
export function changeOrder<D>(workspace: Workspace<D>, basis: Basis<D>): Basis<D> {
  return quickest(waysToOrder(workspace.ring.order, basis), workspace, basis);
}

/** The methods that should take turns on a basis with these terms. */
export function waysToOrder(order: MonomialOrder, shape: Basis<unknown>): Way[] {
  if (shape.length === 0) return [bySorting];
  const ring = shape[0].ring.withOrder(order);
  // With the same leading monomials, the standard monomials are still a basis of R/I.
  const keepsLead = ({ exponents, length }: Polynomial<unknown>): boolean => {
    for (let t = 1; t < length; t++) if (ring.compare(exponents, 0, exponents, t * ring.size) < 0) return false;
    return true;
  };
  if (shape.every(keepsLead)) return [bySorting];
  return hasFewPoints(leadingMonomials(shape), ring.size) ? [byLinearAlgebra] : byBases(shape);
}

function hasFewPoints(leads: readonly Monomial[], size: number): boolean {
  // In dimension zero each variable has a power among the leading monomials, and they are minimal.
  const powers = leads.filter((m) => m.includes(monomialDegree(m)) && monomialDegree(m) > 0);
  return powers.length === size && HilbertSeries.of(leads, size).degree <= LARGEST_FGLM;
}

const byBases = (shape: Basis<unknown>): Way[] =>
  shape.every((f) => f.isHomogeneous()) ? [directly] : [byHomogenizing, directly];

const quickest = <D>(ways: readonly Way[], workspace: Workspace<D>, basis: Basis<D>): Basis<D> =>
  race(ways.map((way) => () => way(workspace, basis)));

const bySorting: Way = ({ ring }, basis) =>
  basis.map((f) => moveTo(ring, f)).sort((f, g) => ring.compare(f.exponents, 0, g.exponents, 0));

const directly: Way = ({ ring, groebner }, basis) => groebner({ ring, generators: basis.map((f) => moveTo(ring, f)) });

const byLinearAlgebra: Way = (workspace, basis) =>
  isOverPrimeField(workspace.ring) ? fglm(workspace.ring, basis) : quickest(byBases(basis), workspace, basis);

/** A homogenized grevlex basis generates the homogenized ideal, in which no degree ever falls. */
function byHomogenizing<D>({ ring, groebner }: Workspace<D>, basis: Basis<D>): Basis<D> {
  const projective = ring.extended(homogenizedOrder(ring.order));
  const generators = basis.map((f) => homogenizePolynomial(moveTo(projective, f), ring.size));
  const affine = groebner({ ring: projective, generators, target: ring });
  const leads = leadingMonomials(affine);
  const minimal = minimalMonomials(leads).map((m) => affine[leads.findIndex((lead) => sameExponents(lead, m))]);
  return groebner({ ring, known: [minimal] });
}

/** Orders the terms of a homogeneous polynomial as `order` does once the new last variable is set to 1. */
function homogenizedOrder({ size, steps }: MonomialOrder): MonomialOrder {
  const widened = steps.map((step) => ("weights" in step ? { weights: [...step.weights, 0] } : step));
  return { size: size + 1, steps: [...widened, { variable: size, sign: 1 }], isGrevlex: false };
}
