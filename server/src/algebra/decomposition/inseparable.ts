// In characteristic p the field K(u) is not perfect: irreducible eliminants do not make an ideal radical, and a field
// extension of it need not have a primitive element.
import type { Ideal } from "../ideal/ideal";
import { sameLeads } from "../ideal/saturation";
import { eliminationOrder } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { moveTo, substitute } from "../polynomial/transform";
import { contract, type Extension, extendOver } from "./extension";

/**
 * The primes of a contraction from K(u)[x] over GF(p), given each unknown's irreducible minimal polynomial.
 * Suitable powers x^q generate a separable subalgebra, with the same primes (compare Kemper's radical algorithm).
 */
export function inseparablePrimes<C>(
  ideal: Ideal<C>,
  parameters: readonly number[],
  eliminants: ReadonlyMap<number, Polynomial<C>>,
  separablePrimes: (extension: Extension<C>) => Ideal<C>[],
): Ideal<C>[] {
  const { ring } = ideal;
  const powers = new Map<number, number>();
  for (const [variable, eliminant] of eliminants) {
    const q = inseparableDegree(eliminant);
    if (q > 1) powers.set(variable, q);
  }
  return separablePrimes(extendOver(preimageUnderPowers(ideal, powers), parameters)).map((prime) => {
    const images = prime
      .basis()
      .map((f) => [...powers].reduce((g, [v, q]) => substitute(g, v, ring.variable(v, q)), f));
    return frobeniusRadical(contract(extendOver(ideal.plus(images), parameters)).contraction);
  });
}

/** The largest power q of p such that f is a polynomial in t^q, where t is the last variable. */
function inseparableDegree<C>(f: Polynomial<C>): number {
  const p = Number(f.ring.field.characteristic);
  let q = 1;
  while (f.coefficients.every((_, t) => f.exponent(t, f.ring.size - 1) % (q * p) === 0)) q *= p;
  return q;
}

/** Over GF(p), f^p = f(x^p), so the p-th roots of an ideal's elements are a preimage (Matsumoto). */
function frobeniusRadical<C>(ideal: Ideal<C>): Ideal<C> {
  const { ring } = ideal;
  const frobenius = new Map(ring.indices.map((variable) => [variable, Number(ring.field.characteristic)]));
  for (let current = ideal; ; ) {
    const roots = preimageUnderPowers(current, frobenius);
    if (sameLeads(roots.shape(), current.shape())) return current;
    current = roots;
  }
}

/** The preimage under the map that raises some variables to powers. */
function preimageUnderPowers<C>(ideal: Ideal<C>, powers: ReadonlyMap<number, number>): Ideal<C> {
  const { size, indices } = ideal.ring;
  const raised = [...powers.keys()];
  const roots = raised.map((_, i) => size + i);
  const places = indices.map((variable) => (powers.has(variable) ? roots[raised.indexOf(variable)] : variable));
  const order = eliminationOrder(roots, indices);
  const grading = [...indices.map((variable) => powers.get(variable) ?? 1), ...roots.map(() => 1)];
  return ideal.derive([], ({ ring: target, inputs, groebner }) => {
    const ring = target.extended(order);
    const graph = raised.map((variable, i) =>
      ring.variable(roots[i], powers.get(variable)).subtract(ring.variable(variable)),
    );
    const generators = [...inputs[0].map((f) => moveTo(ring, f, places)), ...graph];
    return groebner({ ring, generators, eliminated: roots, grading, target });
  });
}
