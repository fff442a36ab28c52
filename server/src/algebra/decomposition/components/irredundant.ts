import { intersectAll } from "../../ideal/intersection";
import { isSubset } from "../../ideal/membership";
import { inCanonicalOrder, liesIn, samePrime } from "../search/primes";
import type { Component } from "./component";

export type PrimaryIdeal<C> = Omit<Component<C>, "embedded">;

/** Merges components with one prime. One is needless if it contains those whose primes lie strictly in its own. */
export function irredundant<C>(found: readonly PrimaryIdeal<C>[]): Component<C>[] {
  const kept: Component<C>[] = [];
  const primes = found
    .map(({ prime }) => prime)
    .filter((prime, i, all) => all.findIndex((other) => samePrime(other, prime)) === i);
  for (const prime of inCanonicalOrder(primes)) {
    const alike = found.filter((other) => samePrime(other.prime, prime));
    const primary = intersectAll(alike.map((other) => other.primary));
    const below = kept.filter((other) => liesIn(other.prime, prime)).map((other) => other.primary);
    if (below.length === 0 || !isSubset(intersectAll(below), primary))
      kept.push({ primary, prime, embedded: below.length > 0 });
  }
  return kept;
}
