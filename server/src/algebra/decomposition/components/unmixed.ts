// The components of an ideal that has no embedded prime. Each is the saturation by what vanishes on the others.
import { termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { isEvidentlyUnmixed } from "../../ideal/invariants";
import { membership } from "../../ideal/membership";
import { saturateBy } from "../../ideal/saturation";
import type { Polynomial } from "../../polynomial/polynomial";
import { totalDegree } from "../search/primes";
import type { Component } from "./component";

/** A saturation costs about as much as the ideal's basis, and there is one for each pair of primes. */
const MOST_PRIMES = 4;
/** With fewer terms, thickenings are cheap. */
const LARGE_BASIS = 5000;

/** For the top primes of an ideal under grevlex, where this way is valid and promising. */
export function componentsBySaturation<C>(
  ideal: Ideal<C>,
  primes: readonly Ideal<C>[],
): (() => Component<C>[]) | undefined {
  if (primes.length > MOST_PRIMES || termCount(ideal.shape()) < LARGE_BASIS) return undefined;
  if (totalDegree(primes) === ideal.degree() || !isEvidentlyUnmixed(ideal)) return undefined;
  const primaries = primes.map((prime) => separators(prime, primes).reduce(saturateBy, ideal));
  return () =>
    primes.map((prime, i) => ({
      primary: primaries[i].degree() === prime.degree() ? prime : primaries[i],
      prime,
      embedded: false,
    }));
}

/** Polynomials outside the prime, of which every other holds one. */
export function separators<C>(prime: Ideal<C>, primes: readonly Ideal<C>[]): Polynomial<C>[] {
  const found: Polynomial<C>[] = [];
  for (const other of primes) {
    if (other === prime || membership(other, found).includes(true)) continue;
    found.push(other.elements([membership(prime, other).indexOf(false)])[0]);
  }
  return found;
}
