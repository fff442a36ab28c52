// What kind of ideal it is.
import * as plain from "../../decomposition/questions/predicates";
import { isPrime as isPrimeOverIntegers } from "../../integers/decompose";
import { IntegralIdeal } from "../over-integers";
import type { RingIdeal } from "../ring-kind";
import { intrinsic, withShortcut } from "../shortcut";
import { radical } from "./primes";

export const isPrime = withShortcut(
  (I: RingIdeal): boolean => {
    const primes = I.minimalPrimes();
    return primes.length === 1 && I.includes(primes[0]);
  },
  // It depends on R/I alone. Over ZZ the test factors no integer.
  (I) =>
    I.affine instanceof IntegralIdeal
      ? isPrimeOverIntegers(I.affine.graded, plain.isPrime)
      : intrinsic(plain.isPrime)(I),
);

export const isPrimary = (I: RingIdeal): boolean => I.minimalPrimes().length === 1 && I.components().length === 1;

export const isRadical = withShortcut((I: RingIdeal) => I.includes(radical(I)), intrinsic(plain.isRadical));

export const isMaximal = (I: RingIdeal): boolean => I.dimension() === 0 && isPrime(I);

/** Whether all associated primes have the same dimension. The minimal ones cost less, and are looked at first. */
export function isUnmixed(I: RingIdeal): boolean {
  const isTop = (prime: RingIdeal): boolean => prime.dimension() === I.dimension();
  return I.minimalPrimes().every(isTop) && I.components().every(({ prime }) => isTop(prime));
}
