// The minimal primes of an ideal over any field.
import { type Ideal, remembered } from "../../ideal/ideal";
import { evidentFactors, sumOfIndependent } from "../../ideal/product";
import { flatIdeal } from "./flat";
import { Journal } from "./journal";
import { PrimeSearch } from "./prime-search";
import { inCanonicalOrder } from "./primes";

export function minimalPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return gradedMinimalPrimes(ideal.graded).map((prime) => prime.inRing(ideal.ring));
}

export const gradedMinimalPrimes = remembered(<C>(ideal: Ideal<C>): Ideal<C>[] =>
  overPerfectField(ideal, (flat) => inCanonicalOrder(byBlocks(flat))),
);

function byBlocks<C>(ideal: Ideal<C>): Ideal<C>[] {
  const lists = (evidentFactors(ideal) ?? [ideal]).map((factor) => new PrimeSearch(factor).all());
  return lists.reduce((first, second) => first.flatMap((a) => second.flatMap((b) => primesOfSum(a, b))));
}

/** For primes with no variable in common, over a perfect field. They all have one dimension. */
export function primesOfSum<C>(a: Ideal<C>, b: Ideal<C>): Ideal<C>[] {
  const sum = sumOfIndependent(a, b);
  const isLinear = (prime: Ideal<C>): boolean => prime.shape().every((f) => f.degree() === 1);
  return isLinear(a) || isLinear(b) ? [sum] : new PrimeSearch(sum).top();
}

/** The minimal primes of the largest dimension, of a proper ideal under grevlex. */
export const topPrimes = <C>(ideal: Ideal<C>, journal = new Journal()): Ideal<C>[] =>
  overPerfectField(ideal, (flat) => inCanonicalOrder(new PrimeSearch(flat, journal).top()));

/** Radical ideals that intersect to √I, each of one dimension. They are not split where that would take factoring. */
export const radicalParts = <C>(ideal: Ideal<C>): Ideal<C>[] =>
  overPerfectField(ideal, (flat) => new PrimeSearch(flat, new Journal(), "radical parts").all());

function overPerfectField<C>(ideal: Ideal<C>, search: <D>(flat: Ideal<D>) => Ideal<D>[]): Ideal<C>[] {
  const over = flatIdeal(ideal);
  return over ? inCanonicalOrder(search(over.flat).map(over.restore)) : search(ideal);
}
