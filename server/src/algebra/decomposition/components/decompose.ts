// Primary decomposition of a submodule U of a free module F, such as an ideal of R, from the highest dimension down.
//
// With Q the intersection of the components found so far, the associated primes of the module Q/U are the remaining
// associated primes of F/U (compare Kawazoe and Noro), so no redundant component is ever made. Hilbert series give the
// dimension and multiplicity of Q/U, which say when the components of one dimension are complete.

import { type Ideal, remembered } from "../../ideal/ideal";
import { monomialPrimaryDecomposition } from "../../monomial-ideal/decomposition";
import { factorOverField } from "../search/factors";
import { flatIdeal } from "../search/flat";
import { Journal } from "../search/journal";
import { topPrimes } from "../search/minimal-primes";
import { liesIn, variablePrime } from "../search/primes";
import { type Component, componentsIn } from "./component";
import { type Finding, type Listener, listenerTo, through } from "./findings";
import { ideals } from "./ideals";
import { componentsOfLevel } from "./level";
import { type Gap, gapBetween, type Measured, type NextLevel, type Submodules } from "./submodules";

export type { Component };

/** An irredundant primary decomposition: larger dimensions first. The unit ideal has no components. */
export function decompose<C>(ideal: Ideal<C>): Component<C>[] {
  return componentsIn(ideal, gradedComponents(ideal.graded));
}

export const gradedComponents = <C>(ideal: Ideal<C>): Component<C>[] => gradedDecomposition(ideal).components;

export const gradedDecomposition = remembered(
  <C>(ideal: Ideal<C>): { components: Component<C>[]; journal: Journal } => {
    const journal = new Journal();
    const by = (method: string, components: Component<C>[]): { components: Component<C>[]; journal: Journal } => {
      journal.note(() => method);
      return { components, journal };
    };
    if (ideal.isUnit()) return by("The ideal is the whole ring, and has no components.", []);
    if (ideal.shape().every((f) => f.length === 1))
      return by("The ideal is monomial: its staircase gives the components.", monomialComponents(ideal));
    if (ideal.shape().length === 1)
      return by("The ideal is principal: its generator was factored.", principalComponents(ideal));
    const over = flatIdeal(ideal);
    if (over) {
      journal.note(() => "The field's generators became variables, with their minimal polynomials as equations.");
      const restore = ({ primary, prime, embedded }: Finding<unknown>): Finding<C> => {
        const radical = over.restore(prime);
        return { primary: primary === prime ? radical : primary && over.restore(primary), prime: radical, embedded };
      };
      const flat = levelByLevel(ideals(), over.flat, journal, through(listenerTo(ideal), restore));
      const restored = flat.map(restore) as Component<C>[];
      return by("The components were read over the field again.", restored);
    }
    return by(
      "The multiplicities add up, so the components intersect to the ideal.",
      levelByLevel(ideals<C>(), ideal, journal, listenerTo(ideal)),
    );
  },
);

function monomialComponents<C>(ideal: Ideal<C>): Component<C>[] {
  const { ring } = ideal;
  const parts = monomialPrimaryDecomposition(ideal.leads(), ring.size);
  return parts.map(({ variables, generators }) => ({
    primary: ideal.sibling(generators.map((m) => ring.term(ring.field.one, m))),
    prime: variablePrime(ideal, variables),
    embedded: parts.some(
      (other) => other.variables.length < variables.length && other.variables.every((v) => variables.includes(v)),
    ),
  }));
}

function principalComponents<C>(ideal: Ideal<C>): Component<C>[] {
  return factorOverField(ideal.basis()[0]).factors.map((part) => {
    const prime = ideal.sibling([part.factor]);
    return {
      primary: part.multiplicity === 1 ? prime : ideal.sibling([part.factor.pow(part.multiplicity)]),
      prime,
      embedded: false,
    };
  });
}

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
  const nextLevel: NextLevel<C, S> =
    submodules.levels?.(U, journal) ?? ((_, Q) => ({ primes: topPrimes(submodules.support(U, Q), journal) }));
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
    const level = componentsOfLevel(submodules, U, above, candidates, multiplicity, earlier);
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
