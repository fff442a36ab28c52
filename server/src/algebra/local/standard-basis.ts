// Standard bases by Lazard's method: a Gröbner basis of the homogenized generators, which F4 can compute, is one.
import type { Basis, Solver } from "../groebner/problem";
import { independentBlocks } from "../polynomial/blocks";
import type { MonomialOrder, OrderStep } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";

/**
 * A minimal standard basis under the ring's order, by rising degree of the leading monomials. It is monic, or over ZZ
 * strong. The generators are vectors if `positions` are given.
 */
export function standardBasisOf<D>(
  { groebner }: Solver<D>,
  ring: PolynomialRing<D>,
  generators: Basis<D>,
  positions?: readonly number[],
): Basis<D> {
  const projective = ring.extended(homogenizedOrder(ring.order));
  const nonZero = generators.filter((f) => !f.isZero());
  // Over a field, bases in disjoint variables form no pairs. Homogenized together they would share a variable.
  const blocks = positions || ring.field.hasNonUnits ? [nonZero] : independentBlocks(nonZero);
  const affine = blocks.flatMap((block) => {
    const forms = block.map((f) => homogenizePolynomial(moveTo(projective, f), ring.size));
    return groebner({ ring: projective, generators: forms, target: ring, positions });
  });
  const isNeedless = (f: Polynomial<D>, i: number): boolean =>
    affine.some((g, j) => j !== i && leadDivides(g, f) && (j < i || !leadDivides(f, g)));
  return affine
    .filter((f, i) => !isNeedless(f, i))
    .sort((f, g) => f.termDegree(0) - g.termDegree(0) || ring.compare(g.exponents, 0, f.exponents, 0))
    .map(withoutUnit);
}

function leadDivides<D>(g: Polynomial<D>, f: Polynomial<D>, term = 0): boolean {
  const { size, field } = f.ring;
  for (let k = 0; k < size; k++) if (g.exponents[k] > f.exponents[term * size + k]) return false;
  return !field.hasNonUnits || (f.coefficients[term] as bigint) % (g.leadingCoefficient as bigint) === 0n;
}

/** A polynomial whose leading term divides all its terms is that term times a unit. */
function withoutUnit<D>(f: Polynomial<D>): Polynomial<D> {
  const isMultiple = f.coefficients.every((_, term) => leadDivides(f, f, term));
  return isMultiple ? f.ring.term(f.leadingCoefficient, f.leadingMonomial) : f;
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
