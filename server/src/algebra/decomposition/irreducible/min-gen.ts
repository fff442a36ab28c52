// Algorithm MIN-GEN of Fortuna, Gianni and Trager (corollary 5.7): the fewest generators of a module over a
// zero-dimensional ring, without factoring. The ring splits only where a generator vanishes at some of its points.
import type { Ideal } from "../../ideal/ideal";
import { quotientBy } from "../../ideal/quotient";
import { eliminationOrder } from "../../polynomial/order";
import type { Polynomial } from "../../polynomial/polynomial";
import { moveTo } from "../../polynomial/transform";

/**
 * For the module (W + (candidates))/W at the points of a zero-dimensional radical ideal N, which kills it there.
 * W = `spanned` holds the relations and the paper's set B.
 */
export function minGen<C>(spanned: Ideal<C>, points: Ideal<C>, candidates: readonly Polynomial<C>[]): Polynomial<C>[] {
  const index = candidates.findIndex((m) => !annihilator(spanned, points, m).isUnit());
  // Case 1: the candidates before this one are redundant.
  if (index < 0) return [];
  const [m, ...rest] = candidates.slice(index);
  const needed = annihilator(spanned, points, m);
  const withIt = [m, ...minGen(spanned.plus([m]), needed, rest)];
  // Case 2: it is good in all localizations.
  if (needed.degree() === points.degree()) return withIt;
  // Case 3: it is good in some, and redundant in the others.
  const others = quotientBy(points, needed);
  return chineseRemainders(withIt, minGen(spanned, others, rest), idempotent(needed, others));
}

const annihilator = <C>(spanned: Ideal<C>, points: Ideal<C>, m: Polynomial<C>): Ideal<C> =>
  points.plus(quotientBy(spanned, [m]));

/** CRA-M: the first list where e is 1, and the second where it is 0. */
function chineseRemainders<C>(first: Polynomial<C>[], second: Polynomial<C>[], e: Polynomial<C>): Polynomial<C>[] {
  const { zero } = e.ring;
  return Array.from({ length: Math.max(first.length, second.length) }, (_, i) => {
    const [a, b] = [first[i] ?? zero, second[i] ?? zero];
    return b.add(e.multiply(a.subtract(b)));
  });
}

/** The element e that is 1 modulo one ideal and 0 modulo a comaximal one: (t·one, (t - 1)·zero) contains t - e. */
function idempotent<C>(one: Ideal<C>, zero: Ideal<C>): Polynomial<C> {
  const { size, indices } = one.ring;
  return one.compute([zero], ({ ring: target, inputs, groebner, normalForms }) => {
    const ring = target.extended(eliminationOrder([size], indices));
    const t = ring.variable(size);
    const generators = [t, t.subtract(ring.one)].flatMap((g, i) => inputs[i].map((f) => moveTo(ring, f).multiply(g)));
    return [moveTo(target, normalForms([t], groebner({ ring, generators }))[0])];
  })[0];
}
