import type { Ideal } from "../../ideal/ideal";
import { sameLeads } from "../../ideal/saturation";
import { gradedComponents } from "../components/decompose";
import { gradedMinimalPrimes } from "../search/minimal-primes";
import { radical } from "../search/radical";

export function isPrime<C>(ideal: Ideal<C>): boolean {
  return gradedMinimalPrimes(ideal.graded).length === 1 && isRadical(ideal);
}

export function isPrimary<C>(ideal: Ideal<C>): boolean {
  return gradedMinimalPrimes(ideal.graded).length === 1 && gradedComponents(ideal.graded).length === 1;
}

export function isRadical<C>({ graded }: Ideal<C>): boolean {
  return sameLeads(radical(graded).shape(), graded.shape());
}
