// Primary decomposition of a submodule U of a free module F, such as an ideal of R, from the highest dimension down.
//
// With Q the intersection of the components found so far, the associated primes of the module Q/U are the remaining
// associated primes of F/U (compare Kawazoe and Noro), so no redundant component is ever made. Hilbert series give the
// dimension and multiplicity of Q/U, which say when the components of one dimension are complete.

import { race } from "../../budget";
import type { Ideal } from "../../ideal/ideal";
import type { Journal } from "../search/journal";
import { liesIn } from "../search/primes";
import type { Component } from "./component";
import type { Listener } from "./findings";
import { componentsOfLevel } from "./level";
import { type Gap, gapBetween, type Measured, type Submodules } from "./submodules";

/** Of a proper submodule. */
export function levelByLevel<C, S extends Measured<S>>(
  submodules: Submodules<C, S>,
  U: S,
  journal: Journal,
  listener?: Listener<C, S>,
): Component<C, S>[] {
  const { noun } = submodules;
  const components: Component<C, S>[] = [];
  const isEmbedded = (prime: Ideal<C>): boolean => components.some((known) => liesIn(known.prime, prime));
  const nextLevel = submodules.levels(U, journal);
  let above: S | undefined;
  let gap: Gap | undefined = { dimension: U.dimension(), multiplicity: U.degree() };
  while (gap) {
    const { dimension, multiplicity } = gap;
    const source = above ? `the quotient of the ${noun} by the components so far` : `the ${noun}`;
    journal.note(
      () => `Dimension ${dimension} has multiplicity ${multiplicity}. Its primes are the largest of ${source}.`,
    );
    const { primes, meet } = nextLevel(gap, above, isEmbedded);
    const candidates = primes.map((prime) => ({ prime, embedded: isEmbedded(prime) }));
    listener?.(candidates);
    const earlier = components.map(({ prime }) => prime);
    const byThickening = (): Component<C, S>[] =>
      componentsOfLevel(submodules, U, above, candidates, multiplicity, earlier);
    const direct = above ? undefined : submodules.topComponents?.(U, primes);
    // Isolated components are unique, so it does not matter which way is the quicker.
    const level = direct ? race([direct, byThickening]) : byThickening();
    components.push(...level);
    if (dimension === 0 || (!above && submodules.isEvidentlyUnmixed(U))) break;
    listener?.(level);
    const unmet = level.filter(
      ({ primary, prime, embedded }) => !meet || embedded || primary.degree() > prime.degree(),
    );
    const parts = [meet ?? above ?? [], unmet.map(({ primary }) => primary)].flat() as S[];
    above = parts.length > 1 ? submodules.intersectOver(U, parts) : parts[0];
    gap = gapBetween(U, above);
  }
  return components;
}
