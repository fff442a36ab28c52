import { DirectEngine } from "../groebner/engine";
import { exactSolver } from "../groebner/exact-solver";
import { Ideal } from "../ideal/ideal";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";

/**
 * An ideal that knows nothing but its generators. It, and all that is derived from it, uses Buchberger's algorithm in
 * the field's own arithmetic: no basis is lifted from primes, and no step is only probably right.
 */
export const exactIdeal = <C>(ring: PolynomialRing<C>, generators: readonly Polynomial<C>[]): Ideal<C> =>
  Ideal.of(
    ring,
    generators.map((f) => moveTo(ring, f)),
    new DirectEngine(exactSolver<C>()),
  );
