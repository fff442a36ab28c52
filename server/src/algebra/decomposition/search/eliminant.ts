import type { Ideal } from "../../ideal/ideal";
import { grevlex, type MonomialOrder, weighted } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../../polynomial/transform";

/**
 * The minimal polynomial of an element over K(u), primitive in K[u, t], where t is a new last variable.
 * The ideal is a contraction from K(u)[x], so the relations between u and the element form a principal ideal.
 * After homogenizing, the first relation that F4 meets is its generator, and the rest of the basis is not needed.
 */
export function eliminant<C>(ideal: Ideal<C>, parameters: readonly number[], element: Polynomial<C>): Polynomial<C> {
  const { size, indices } = ideal.ring;
  const [t, h] = [size, size + 1];
  const variable = indices.find((v) => element.equals(ideal.ring.variable(v)));
  // A variable is simply renamed.
  const places = indices.map((v) => (v === variable ? t : v));
  const eliminated = indices.filter((v) => !parameters.includes(v));
  const grading = [...indices.map(() => 1), Math.max(1, element.degree()), 1];
  const weights = grading.map((_, v) => Number(eliminated.includes(v)));
  const order: MonomialOrder = { size: size + 2, steps: [{ weights }, ...weighted(grading).steps], isGrevlex: false };
  return ideal.compute(
    [[element]],
    ({ ring: target, inputs: [basis, [form]], groebner }) => {
      const ring = target.extended(order);
      const generators = basis.map((f) => homogenizePolynomial(moveTo(ring, f, places), h));
      if (variable === undefined)
        generators.push(ring.variable(t).subtract(homogenizePolynomial(moveTo(ring, form), h)));
      const [relation] = groebner({ ring, generators, eliminated, grading, stopsAtFirst: true });
      return [moveTo(target, relation).monic()];
    },
    ideal.ring.extended(grevlex(size + 1)),
  )[0];
}
