// Intersections and quotients, by a Gröbner basis of a submodule of R². That forms fewer pairs than eliminating t from
// tI + (1 - t)J, starts from known bases, and keeps homogeneous input homogeneous.
import { grevlex, type MonomialOrder } from "../polynomial/order";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import type { Workspace } from "./engine";
import type { Basis } from "./problem";

const pairOrders: MonomialOrder[] = [];

/** A ∩ (B : f), for a non-zero f. `inside` is a basis of an ideal known to lie in the result. */
export function colonWithin<D>(
  { ring, groebner }: Workspace<D>,
  a: Basis<D>,
  b: Basis<D>,
  f: Polynomial<D>,
  inside: Basis<D> = [],
): Basis<D> {
  const { size, zero } = ring;
  const pairs = ring.extended(pairOrder(size));
  const monic = f.monic();
  // The pairs (g·f + h, g), with g in A and h in B, that start with zero have their second entry in A ∩ (B : f).
  return groebner({
    ring: pairs,
    known: [
      [...inside.map((g) => pair(pairs, zero, g)), ...b.map((h) => pair(pairs, h, zero))],
      a.map((g) => pair(pairs, g.multiply(monic), g)),
    ],
    positions: [size, size + 1],
    eliminated: [size],
    grading: [...ring.names.map(() => 1), 0, f.degree()],
    target: ring,
  });
}

/** Position first, then grevlex. The last two variables are the positions. */
export function pairOrder(size: number): MonomialOrder {
  pairOrders[size] ??= {
    size: size + 2,
    steps: [
      { variable: size, sign: 1 },
      ...grevlex(size).steps.map((step) => ("weights" in step ? { weights: [...step.weights, 0, 0] } : step)),
      { variable: size + 1, sign: 1 },
    ],
    isGrevlex: false,
  };
  return pairOrders[size];
}

export function pair<D>(pairs: PolynomialRing<D>, first: Polynomial<D>, second: Polynomial<D>): Polynomial<D> {
  const size = pairs.size - 2;
  const exponents = new Int32Array((first.length + second.length) * pairs.size);
  for (let t = 0; t < first.length + second.length; t++) {
    const isFirst = t < first.length;
    const source = isFirst ? first.exponents : second.exponents;
    const start = (isFirst ? t : t - first.length) * size;
    for (let k = 0; k < size; k++) exponents[t * pairs.size + k] = source[start + k];
    exponents[t * pairs.size + (isFirst ? size : size + 1)] = 1;
  }
  return new Polynomial(pairs, first.coefficients.concat(second.coefficients), exponents);
}
