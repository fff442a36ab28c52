// The Frobenius map on polynomials over a finite field whose elements are machine numbers.
import { power } from "../coefficients/field";
import { Polynomial } from "../polynomial/polynomial";
import { finiteRingOf } from "./dense/galois-field";

/** The p-th root of a non-constant f, if it has one. */
export function frobeniusRoot<C>(f: Polynomial<C>): Polynomial<C> | undefined {
  const { field } = f.ring;
  const { p, q } = finiteRingOf(field) ?? {};
  if (!p || !q || f.exponents.some((e) => e % p !== 0)) return undefined;
  const roots = p === q ? f.coefficients : f.coefficients.map((c) => power(field, c, q / p));
  return new Polynomial(
    f.ring,
    roots,
    f.exponents.map((e) => e / p),
  );
}

/** From the irreducible factors of a polynomial over the subfield GF(q), its own: the monic products of their orbits. */
export function orbitProducts(factors: readonly Polynomial<number>[], q: number): Polynomial<number>[] {
  const conjugate = ({ ring, coefficients, exponents }: Polynomial<number>): Polynomial<number> => {
    const p = Number(ring.field.characteristic);
    const images = coefficients.map((c) => (c < p ? c : power(ring.field, c, q)));
    return new Polynomial(ring, images, exponents);
  };
  const products: Polynomial<number>[] = [];
  for (let left = factors.map((g) => g.monic()); left.length > 0; ) {
    const orbit = [left[0]];
    for (let g = conjugate(orbit[0]); !g.equals(orbit[0]); g = conjugate(g)) orbit.push(g);
    products.push(orbit.reduce((product, g) => product.multiply(g)));
    left = left.filter((g) => !orbit.some((member) => member.equals(g)));
  }
  return products;
}
