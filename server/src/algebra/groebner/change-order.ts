import { race } from "../budget";
import { minimalMonomials } from "../monomial-ideal/generators";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { type Monomial, monomialDegree, sameExponents } from "../polynomial/monomial";
import type { MonomialOrder } from "../polynomial/order";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import { leadingMonomials, type Workspace } from "./engine";
import type { Basis } from "./problem";
import { fglm, isOverPrimeField } from "./quotient-algebra";

/** Above this dimension of R/I, dense linear algebra needs too much memory. */
const LARGEST_FGLM = 8000n;

/** From a reduced grevlex basis to the reduced basis in the workspace's ring. */
export function changeOrder<D>(workspace: Workspace<D>, basis: Basis<D>): Basis<D> {
  const { ring } = workspace;
  const moved = basis.map((f) => moveTo(ring, f));
  // With the same leading monomials, the standard monomials are still a basis of R/I.
  if (moved.every((f, i) => sameExponents(f.leadingMonomial, basis[i].leadingMonomial))) {
    return moved.sort((f, g) => ring.compare(f.exponents, 0, g.exponents, 0));
  }
  if (isOverPrimeField(ring) && hasFewPoints(leadingMonomials(basis), ring.size)) return fglm(ring, basis);
  if (moved.every((f) => f.isHomogeneous())) return workspace.groebner({ ring, generators: moved });
  return race([() => byHomogenizing(workspace, basis), () => workspace.groebner({ ring, generators: moved })]);
}

function hasFewPoints(leads: readonly Monomial[], size: number): boolean {
  // In dimension zero each variable has a power among the leading monomials, and they are minimal.
  const powers = leads.filter((m) => m.includes(monomialDegree(m)) && monomialDegree(m) > 0);
  return powers.length === size && HilbertSeries.of(leads, size).degree <= LARGEST_FGLM;
}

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
