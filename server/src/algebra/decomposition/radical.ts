import { type Ideal, remembered } from "../ideal/ideal";
import { intersect } from "../ideal/intersection";
import { gradedMinimalPrimes } from "./minimal-primes";

export function radical<C>(ideal: Ideal<C>): Ideal<C> {
  return gradedRadical(ideal.graded).inRing(ideal.ring);
}

const gradedRadical = remembered(<C>(ideal: Ideal<C>): Ideal<C> => intersect(ideal.ring, gradedMinimalPrimes(ideal)));
