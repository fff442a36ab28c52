// The minimal primes of an ideal over any field.
import { type Ideal, remembered } from "../../ideal/ideal";
import { flatIdeal } from "./flat";
import { Journal } from "./journal";
import { PrimeSearch } from "./prime-search";
import { inCanonicalOrder } from "./primes";

export function minimalPrimes<C>(ideal: Ideal<C>): Ideal<C>[] {
  return gradedMinimalPrimes(ideal.graded).map((prime) => prime.inRing(ideal.ring));
}

export const gradedMinimalPrimes = remembered(<C>(ideal: Ideal<C>): Ideal<C>[] =>
  overPrimeField(ideal, (flat) => inCanonicalOrder(new PrimeSearch(flat).all())),
);

/** The minimal primes of the largest dimension, of a proper ideal under grevlex. */
export const topPrimes = <C>(ideal: Ideal<C>, journal = new Journal()): Ideal<C>[] =>
  overPrimeField(ideal, (flat) => inCanonicalOrder(new PrimeSearch(flat, journal).top()));

/** Radical ideals that intersect to √I, each of one dimension. They are not split where that would take factoring. */
export const radicalParts = <C>(ideal: Ideal<C>): Ideal<C>[] =>
  overPrimeField(ideal, (flat) => new PrimeSearch(flat, new Journal(), "radical parts").all());

function overPrimeField<C>(ideal: Ideal<C>, search: <D>(flat: Ideal<D>) => Ideal<D>[]): Ideal<C>[] {
  const over = flatIdeal(ideal);
  return over ? inCanonicalOrder(search(over.flat).map(over.restore)) : search(ideal);
}
