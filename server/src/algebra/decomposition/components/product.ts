// The decomposition of A + B from those of A and B, where the two share no variable.
//
// A tensor product over a field is exact, so the sums of their components intersect to A + B. Its fibres are
// Cohen–Macaulay, so each sum is unmixed, and the primes of all of them are the associated ones (Matsumura, theorem 23.2).
import { sumOfIndependent } from "../../ideal/product";
import { primesOfSum } from "../search/minimal-primes";
import type { Component } from "./component";
import { ideals } from "./ideals";
import { componentsOfLevel } from "./level";

export function componentsOfProduct<C>(
  first: readonly Component<C>[],
  second: readonly Component<C>[],
): Component<C>[] {
  return first.flatMap((a) =>
    second.flatMap((b) => {
      const embedded = a.embedded || b.embedded;
      const primes = primesOfSum(a.prime, b.prime);
      // Over a perfect field a tensor product of reduced algebras is reduced.
      if (a.primary === a.prime && b.primary === b.prime)
        return primes.map((prime) => ({ primary: prime, prime, embedded }));
      const sum = sumOfIndependent(a.primary, b.primary);
      if (primes.length === 1) return [{ primary: sum, prime: primes[0], embedded }];
      const candidates = primes.map((prime) => ({ prime, embedded: false }));
      return componentsOfLevel(ideals<C>(), sum, undefined, candidates, sum.degree()).map((part) => ({
        ...part,
        embedded,
      }));
    }),
  );
}
