// Factorization over a large prime field: on a line, and then by Hensel lifting in all the other directions at once.

import { reduce } from "../../groebner/reduce";
import { divideExactly } from "../../polynomial/division";
import type { Polynomial } from "../../polynomial/polynomial";
import { selectTerms } from "../../polynomial/transform";
import { Random } from "../../random";
import { subsets } from "../../subsets";
import { DegreeSieve } from "../degree-pattern";
import { fromDense } from "../dense/conversion";
import type { Dense } from "../dense/dense-ring";
import { LargePrimeRing } from "../dense/large-prime-ring";
import { Line } from "./lines";
import { factorModulo } from "./univariate";

/** Lines cost far less than lifting, and together they mostly prove a polynomial irreducible. */
const LINES = 10;

/** The irreducible factors of a squarefree polynomial. */
export function largePrimeFactors(f: Polynomial<bigint>): Polynomial<bigint>[] {
  const dense = new LargePrimeRing(f.ring.field.characteristic);
  const random = new Random(f.hash());
  const [axis, ...others] = f.support();
  const sieve = new DegreeSieve(f.degree());
  let best: { line: Line; factors: Dense<bigint>[] } | undefined;
  for (let tries = 0; tries < LINES || !best; tries++) {
    const line = new Line(f, axis, random);
    const image = line.restrict(f);
    if (!image || !dense.isSquarefree(image)) continue;
    const factors = factorModulo(dense, image, random);
    if (others.length === 0) return factors.map((g) => fromDense(f.ring, g, axis));
    sieve.restrict(factors.map((g) => g.length - 1));
    if (sieve.largestSmallDegree === 0) return [f];
    if (!best || factors.length < best.factors.length) best = { line, factors };
  }
  const { line, factors } = best;
  const truncated = (g: Polynomial<bigint>, order = sieve.largestSmallDegree): Polynomial<bigint> =>
    selectTerms(g, (t) => g.termDegree(t) - g.exponent(t, axis) <= order);

  const straight = line.straighten(f);
  const whole = dense.product(factors);
  const target = straight.scale(
    f.ring.field.inverse(selectTerms(straight, (t) => straight.exponent(t, axis) === f.degree()).leadingCoefficient),
  );
  const starts = factors.map((g) => fromDense(f.ring, g, axis));
  const inverses = factors.map((g) => fromDense(f.ring, dense.inverseMod(dense.quotient(whole, g), g) ?? [], axis));
  let lifted = starts;
  for (let order = 1; order <= sieve.largestSmallDegree; order++) {
    const error = truncated(target, order).subtract(lifted.reduce((g, h) => truncated(g.multiply(h), order)));
    lifted = lifted.map((g, i) => g.add(reduce(reduce(error, [starts[i]]).multiply(inverses[i]), [starts[i]])));
  }

  // Every factor but the largest has at most half the degree, and so is whole within the order reached.
  const found: Polynomial<bigint>[] = [];
  let rest = f;
  for (let count = 1; count < lifted.length; count++) {
    for (const subset of subsets(lifted, count)) {
      const degree = subset.reduce((sum, g) => sum + g.degreeIn(axis), 0);
      if (2 * degree > rest.degree() || !subset.every((g) => lifted.includes(g))) continue;
      const product = subset.reduce((g, h) => truncated(g.multiply(h)));
      if (product.degree() > degree) continue;
      const divisor = line.straighten(product, true);
      const quotient = divideExactly(rest, divisor);
      if (!quotient) continue;
      found.push(divisor);
      rest = quotient;
      lifted = lifted.filter((g) => !subset.includes(g));
    }
  }
  return [...found, rest];
}
