// In characteristic p the field K(u) is not perfect: irreducible eliminants do not make an ideal radical, and a field
// extension of it need not have a primitive element.
import { restride } from "../../factor/exponents";
import type { Ideal } from "../../ideal/ideal";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo } from "../../polynomial/transform";
import { type Extension, extendOver } from "./extension";

/**
 * The primes of a contraction from K(u)[x] over GF(p), given each unknown's irreducible minimal polynomial, after
 * Kemper's radical algorithm. Adjoining v = u^(1/q) changes no prime, and makes each minimal polynomial a power of a
 * separable one. The primes are found over K(v), and pulled back.
 */
export function inseparablePrimes<C>(
  ideal: Ideal<C>,
  parameters: readonly number[],
  eliminants: ReadonlyMap<number, Polynomial<C>>,
  separablePrimes: (extension: Extension<C>) => Ideal<C>[],
): Ideal<C>[] {
  const { ring } = ideal;
  const q = Math.max(...[...eliminants.values()].map(inseparableDegree));
  const inflated = (f: Polynomial<C>, by: number): Polynomial<C> =>
    parameters.reduce((g, u) => restride(g, u, 1, by), f);
  const roots = [...eliminants].map(([variable, f]) => {
    const degree = inseparableDegree(f);
    return moveTo(ring, inflated(restride(f, ring.size, degree, 1), q / degree), [...ring.indices, variable]);
  });
  const overRoots = ideal.sibling([...roots, ...ideal.basis().map((f) => inflated(f, q))]);
  return separablePrimes(extendOver(overRoots, parameters)).map((prime) => preimageUnderPower(prime, parameters, q));
}

/** The largest power q of p such that f is a polynomial in t^q, where t is the last variable. */
function inseparableDegree<C>(f: Polynomial<C>): number {
  const p = Number(f.ring.field.characteristic);
  let q = 1;
  while (f.coefficients.every((_, t) => f.exponent(t, f.ring.size - 1) % (q * p) === 0)) q *= p;
  return q;
}

/** The preimage under the map that raises some variables to the power q. */
function preimageUnderPower<C>(ideal: Ideal<C>, raised: readonly number[], q: number): Ideal<C> {
  const { size, indices } = ideal.ring;
  const roots = raised.map((_, i) => size + i);
  const places = indices.map((variable) => roots[raised.indexOf(variable)] ?? variable);
  const order = eliminationOrder(roots, indices);
  const grading = [...indices.map(() => q), ...roots.map(() => 1)];
  return ideal.derive([], ({ ring: target, inputs, groebner }) => {
    const ring = target.extended(order);
    const graph = raised.map((variable, i) => ring.variable(roots[i], q).subtract(ring.variable(variable)));
    const generators = [...inputs[0].map((f) => moveTo(ring, f, places)), ...graph];
    return groebner({ ring, generators, eliminated: roots, grading, target });
  });
}
