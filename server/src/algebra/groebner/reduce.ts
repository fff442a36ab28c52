import type { Polynomial } from "../polynomial/polynomial";
import { Divider } from "./divider";

/** The remainder of f, with no term divisible by a leading term of `basis`: the normal form, for a Gröbner basis. */
export function reduce<C>(f: Polynomial<C>, basis: readonly Polynomial<C>[]): Polynomial<C> {
  return f.isZero() ? f : reducerBy(basis)(f);
}

/** `reduce` for many polynomials, with the basis prepared once. */
export function reducerBy<C>(basis: readonly Polynomial<C>[]): (f: Polynomial<C>) => Polynomial<C> {
  if (basis.length === 0) return (f) => f;
  const divider = new Divider(basis[0].ring);
  const divisors = basis.filter((g) => !g.isZero()).map((g) => divider.rowOf(g));
  return (f) => {
    if (f.isZero()) return f;
    const row = divider.rowOf(f);
    const remainder = divider.remainder(divider.whole(row), divisors);
    return divider.polynomial(remainder, remainder.denominator).scale(divider.scaleOf(f, row));
  };
}
