import type { Ideal } from "../../ideal/ideal";
import { comparePrimes } from "../search/primes";

export interface Component<C, S = Ideal<C>> {
  readonly primary: S;
  readonly prime: Ideal<C>;
  readonly embedded: boolean;
}

/** Components under grevlex, sorted and taken to the ideal's own ring. */
export function componentsIn<C, K extends Component<C>>({ ring }: Ideal<C>, components: readonly K[]): K[] {
  return components
    .toSorted((a, b) => comparePrimes(a.prime, b.prime))
    .map((component) => {
      const { primary, prime } = component;
      const moved = prime.inRing(ring);
      return { ...component, primary: primary === prime ? moved : primary.inRing(ring), prime: moved };
    });
}
