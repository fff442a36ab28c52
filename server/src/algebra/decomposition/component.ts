import type { Ideal } from "../ideal/ideal";
import { comparePrimes } from "./primes";

export interface Component<C> {
  readonly primary: Ideal<C>;
  readonly prime: Ideal<C>;
  readonly embedded: boolean;
}

/** Components under grevlex, sorted and taken to the ideal's own ring. */
export function componentsIn<C>({ ring }: Ideal<C>, components: readonly Component<C>[]): Component<C>[] {
  return components
    .toSorted((a, b) => comparePrimes(a.prime, b.prime))
    .map(({ primary, prime, embedded }) => {
      const moved = prime.inRing(ring);
      return { primary: primary === prime ? moved : primary.inRing(ring), prime: moved, embedded };
    });
}
