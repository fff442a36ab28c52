// Primary decomposition, from the highest dimension down.
//
// With Q the intersection of the components found so far, the associated primes of the module Q/I are the remaining
// associated primes of I (compare Kawazoe and Noro), so no redundant component is ever made. Hilbert series give the
// dimension and multiplicity of Q/I, which say when the components of one dimension are complete.

import { termCount } from "../../ideal/arithmetic";
import { type Ideal, remembered } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { isEvidentlyUnmixed } from "../../ideal/invariants";
import { isIntersection } from "../../ideal/projective";
import { quotientBy } from "../../ideal/quotient";
import { monomialPrimaryDecomposition } from "../../monomial-ideal/decomposition";
import { factorOverField } from "../search/factors";
import { flatIdeal } from "../search/flat";
import { Journal } from "../search/journal";
import { topPrimes } from "../search/minimal-primes";
import { liesIn, variablePrime } from "../search/primes";
import { type Component, componentsIn } from "./component";
import { componentsOfLevel } from "./level";

export type { Component };

/** Components with more terms than this are not carried through the lower levels, if the rest splits off. */
const LARGE_BASIS = 300;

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
      const restored = levelByLevel(over.flat, journal).map(({ primary, prime, embedded }) => {
        const radical = over.restore(prime);
        return { primary: primary === prime ? radical : over.restore(primary), prime: radical, embedded };
      });
      return by("The components were read over the field again.", restored);
    }
    return by("The multiplicities add up, so the components intersect to the ideal.", levelByLevel(ideal, journal));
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

function levelByLevel<C>(ideal: Ideal<C>, journal: Journal): Component<C>[] {
  const components: Component<C>[] = [];
  const isEmbedded = (prime: Ideal<C>): boolean => components.some((known) => liesIn(known.prime, prime));
  let above: Ideal<C> | undefined;
  for (let gap = excess(ideal); gap; gap = excess(ideal, above)) {
    const { dimension, multiplicity } = gap;
    const rest = above ? quotientBy(ideal, above) : ideal;
    if (above && termCount(above.shape()) > LARGE_BASIS && isIntersection(ideal, above, rest)) {
      journal.note(() => "The ideal is the intersection of the components so far with its quotient by them.");
      // Every prime of I : Q is associated to I, so none of its components is redundant.
      const others = levelByLevel(rest, journal);
      return [
        ...components,
        ...others.map((other) => ({ ...other, embedded: other.embedded || isEmbedded(other.prime) })),
      ];
    }
    const source = above ? "the quotient of the ideal by the components so far" : "the ideal";
    journal.note(
      () => `Dimension ${dimension} has multiplicity ${multiplicity}. Its primes are the largest of ${source}.`,
    );
    const primes = topPrimes(rest, journal);
    const candidates = primes.map((prime) => ({ prime, embedded: isEmbedded(prime) }));
    const level = componentsOfLevel(ideal, above, candidates, multiplicity);
    components.push(...level);
    if (dimension === 0 || (!above && isEvidentlyUnmixed(ideal))) break;
    const primaries = level.map((component) => component.primary);
    above = intersectOver(ideal, above ? [above, ...primaries] : primaries);
  }
  return components;
}

/** The dimension and multiplicity of Q/I, by default of R/I; undefined if it is zero. */
function excess<C>(ideal: Ideal<C>, over?: Ideal<C>): { dimension: number; multiplicity: bigint } | undefined {
  if (!over) return { dimension: ideal.dimension(), multiplicity: ideal.degree() };
  // Grevlex leading ideals are nested as the ideals are, and count the same dimensions up to each degree.
  const series = ideal.hilbertSeries().subtract(over.hilbertSeries());
  return series.isZero() ? undefined : { dimension: series.dimension, multiplicity: series.degree };
}
