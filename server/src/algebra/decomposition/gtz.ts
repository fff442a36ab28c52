// The algorithm of Gianni, Trager and Zacharias over a field, without the shortcuts of the default strategy.
import type { Ideal } from "../ideal/ideal";
import { intersect, intersectAll } from "../ideal/intersection";
import { isSubset } from "../ideal/membership";
import { quotientBy } from "../ideal/quotient";
import { sameLeads } from "../ideal/saturation";
import { type Component, componentsIn } from "./component";
import { contract, extend, type Removal } from "./extension";
import { genericPrimes } from "./generic-primes";
import { componentsOfLevel } from "./level";
import { inCanonicalOrder, liesIn, minimalAmong, samePrime } from "./primes";
import { maximalIdeals } from "./zero-dimensional";

interface Reduction<C> {
  /** The contraction from K(u)[x], and its primes. */
  readonly contraction: Ideal<C>;
  readonly primes: Ideal<C>[];
  readonly removals: Removal<C>[];
}

/** Proposition 8.2: makes a proper ideal zero-dimensional over K(u), and finds its primes there. */
function reduceToDimensionZero<C>(ideal: Ideal<C>): Reduction<C> {
  if (ideal.dimension() === 0) return { contraction: ideal, primes: maximalIdeals(ideal), removals: [] };
  if (ideal.isZero()) return { contraction: ideal, primes: [ideal], removals: [] };
  const extension = extend(ideal);
  const { contraction, removals } = contract(extension);
  return { contraction, primes: genericPrimes(extension, contraction), removals };
}

/** Lemma 8.1: I = (I : h^m) ∩ (I + h^m), where m is the saturation exponent. Returns the second ideal. */
function remainder<C>({ before, h, after }: Removal<C>): Ideal<C> {
  let power = h;
  while (!sameLeads(quotientBy(before, [power]).shape(), after.shape())) power = power.multiply(h);
  return before.plus([power]);
}

type Primary<C> = Omit<Component<C>, "embedded">;

/** Algorithm PPD-0, down to a given dimension. Ideals that contain the intersection so far add nothing. */
function primaryComponents<C>(ideal: Ideal<C>, leastDimension: number): Primary<C>[] {
  const found: Primary<C>[] = [];
  const pending = [ideal];
  let meet = ideal.sibling([ideal.ring.one]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.dimension() < leastDimension || isSubset(meet, next)) continue;
    const { contraction, primes, removals } = reduceToDimensionZero(next);
    const isolated = inCanonicalOrder(primes).map((prime) => ({ prime, embedded: false }));
    found.push(...componentsOfLevel(contraction, undefined, isolated, contraction.degree()));
    meet = intersectAll([meet, contraction]);
    if (sameLeads(meet.shape(), ideal.shape())) break;
    pending.push(...removals.map(remainder));
    pending.sort((a, b) => a.dimension() - b.dimension());
  }
  return found;
}

/** Merges components with one prime. One is needless if it contains those whose primes lie strictly in its own. */
function irredundant<C>(found: readonly Primary<C>[]): Component<C>[] {
  const kept: Component<C>[] = [];
  const primes = found
    .map(({ prime }) => prime)
    .filter((prime, i, all) => all.findIndex((other) => samePrime(other, prime)) === i);
  for (const prime of inCanonicalOrder(primes)) {
    const primary = intersectAll(found.filter((other) => samePrime(other.prime, prime)).map((other) => other.primary));
    const below = kept.filter((other) => liesIn(other.prime, prime)).map((other) => other.primary);
    if (below.length === 0 || !isSubset(intersectAll(below), primary))
      kept.push({ primary, prime, embedded: below.length > 0 });
  }
  return kept;
}

export function decomposeByGtz<C>(ideal: Ideal<C>): Component<C>[] {
  return componentsIn(ideal, irredundant(primaryComponents(ideal.graded, 0)));
}

export function hullByGtz<C>(ideal: Ideal<C>): Ideal<C> {
  const top = primaryComponents(ideal.graded, Math.max(0, ideal.dimension()));
  return intersect(
    ideal.ring,
    top.map((component) => component.primary),
  );
}

/** Section 9: the radical commutes with the reduction, and needs no powers of h. */
export function minimalPrimesByGtz<C>(ideal: Ideal<C>): Ideal<C>[] {
  const found: Ideal<C>[] = [];
  const pending = [ideal.graded];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const piece = next;
    if (piece.isUnit() || found.some((prime) => isSubset(prime, piece))) continue;
    const { primes, removals } = reduceToDimensionZero(piece);
    found.push(...primes);
    pending.push(...removals.map(({ before, h }) => before.plus([h])));
    pending.sort((a, b) => a.dimension() - b.dimension());
  }
  return inCanonicalOrder(minimalAmong(found)).map((prime) => prime.inRing(ideal.ring));
}

export function radicalByGtz<C>(ideal: Ideal<C>): Ideal<C> {
  return intersect(ideal.ring, minimalPrimesByGtz(ideal));
}
