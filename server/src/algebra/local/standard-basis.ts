// Standard bases by Lazard's method: a Gröbner basis of the homogenized generators, which F4 can compute, is one.
import { leadingMonomials, type Workspace } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { minimalMonomials } from "../monomial-ideal/generators";
import { monomialDegree, sameExponents } from "../polynomial/monomial";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";

/** A minimal monic standard basis under the workspace's order, by rising degree of the leading monomials. */
export function standardBasisOf<D>({ ring, groebner }: Workspace<D>, generators: Basis<D>): Basis<D> {
  const projective = ring.extended(homogenizedOrder(ring.order));
  const forms = generators
    .filter((f) => !f.isZero())
    .map((f) => homogenizePolynomial(moveTo(projective, f), ring.size));
  const affine = groebner({ ring: projective, generators: forms, target: ring });
  const leads = leadingMonomials(affine);
  return minimalMonomials(leads)
    .sort((a, b) => monomialDegree(a) - monomialDegree(b) || ring.compare(b, 0, a, 0))
    .map((m) => withoutUnit(affine[leads.findIndex((lead) => sameExponents(lead, m))]));
}

/** A polynomial whose leading monomial divides all its terms is that monomial times a unit. */
function withoutUnit<D>(f: Polynomial<D>): Polynomial<D> {
  const { size, field } = f.ring;
  const isMultiple = f.exponents.every((e, k) => e >= f.exponents[k % size]);
  return isMultiple ? f.ring.term(field.one, f.leadingMonomial) : f;
}

/** By degree in one more variable, then as before. Adding a multiple of the degree keeps the weights non-negative. */
function homogenizedOrder({ size, steps }: MonomialOrder): MonomialOrder {
  const widened = steps.map((step): OrderStep => {
    if (!("weights" in step)) return step;
    const least = Math.min(0, ...step.weights);
    return { weights: [...step.weights, 0].map((w) => w - least) };
  });
  const degree = { weights: new Array<number>(size + 1).fill(1) };
  return { size: size + 1, steps: [degree, ...widened, { variable: size, sign: 1 }], isGrevlex: false };
}
