// Primary decomposition, from the highest dimension down.
//
// With Q the intersection of the components found so far, the associated primes of the module Q/I are the remaining
// associated primes of I (compare Kawazoe and Noro), so no redundant component is ever made. Hilbert series give the
// dimension and multiplicity of Q/I, which say when the components of one dimension are complete.
import { factor } from "../factor/factor";
import { distinct } from "../ideal/arithmetic";
import { type Ideal, remembered } from "../ideal/ideal";
import { intersectAll } from "../ideal/intersection";
import { monomialPrimaryDecomposition } from "../monomial-ideal/decomposition";
import { type Component, componentsIn } from "./component";
import { embeddedComponents } from "./embedded";
import { isolatedComponents } from "./isolated";
import { gradedMinimalPrimes } from "./minimal-primes";
import { variablePrime } from "./primes";

export type { Component };

/** An irredundant primary decomposition: larger dimensions first. The unit ideal has no components. */
export function decompose<C>(ideal: Ideal<C>): Component<C>[] {
  return componentsIn(ideal, gradedComponents(ideal.graded));
}

export function associatedPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return decompose(ideal).map((component) => component.prime);
}

export function embeddedPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return decompose(ideal).flatMap((component) => (component.embedded ? [component.prime] : []));
}

export const gradedComponents = remembered(<C>(ideal: Ideal<C>): Component<C>[] => {
  if (ideal.isUnit()) return [];
  if (ideal.shape().every((f) => f.length === 1)) return monomialComponents(ideal);
  return ideal.shape().length === 1 ? principalComponents(ideal) : levelByLevel(ideal);
});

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
  return factor(ideal.basis()[0]).factors.map((part) => {
    const prime = ideal.sibling([part.factor]);
    return {
      primary: part.multiplicity === 1 ? prime : ideal.sibling([part.factor.pow(part.multiplicity)]),
      prime,
      embedded: false,
    };
  });
}

function levelByLevel<C>(ideal: Ideal<C>): Component<C>[] {
  const minimal = gradedMinimalPrimes(ideal);
  const components: Component<C>[] = [];
  let above: Ideal<C> | undefined;
  for (let gap = excess(ideal); gap; gap = excess(ideal, above)) {
    const { dimension, multiplicity } = gap;
    const primes = minimal.filter((prime) => prime.dimension() === dimension);
    const isolated = isolatedComponents(ideal, primes, multiplicity, minimal.length === 1);
    components.push(...isolated);
    if (!above && isKnownUnmixed(ideal)) break;
    const missing = isolated.reduce((rest, { primary }) => rest - primary.degree(), multiplicity);
    const embedded = above && missing > 0n ? embeddedComponents(ideal, meet(above, isolated), dimension, missing) : [];
    components.push(...embedded);
    if (dimension === 0) break;
    above = meet(above, [...isolated, ...embedded]);
  }
  return components;
}

function meet<C>(above: Ideal<C> | undefined, components: readonly Component<C>[]): Ideal<C> {
  const level = components.length > 0 ? [intersectAll(components.map((component) => component.primary))] : [];
  return intersectAll(above ? [above, ...level] : level);
}

/** The dimension and multiplicity of Q/I, by default of R/I; undefined if it is zero. */
function excess<C>(ideal: Ideal<C>, over?: Ideal<C>): { dimension: number; multiplicity: bigint } | undefined {
  if (!over) return { dimension: ideal.dimension(), multiplicity: ideal.degree() };
  // Grevlex leading ideals are nested as the ideals are, and count the same dimensions up to each degree.
  const series = ideal.hilbertSeries().subtract(over.hilbertSeries());
  return series.isZero() ? undefined : { dimension: series.dimension, multiplicity: series.degree };
}

/** A complete intersection is unmixed (Macaulay). */
function isKnownUnmixed<C>(ideal: Ideal<C>): boolean {
  const count = Math.min(
    ideal.shape().length,
    distinct(ideal.givenGenerators ?? []).length || Number.POSITIVE_INFINITY,
  );
  return count === ideal.ring.size - ideal.dimension();
}
