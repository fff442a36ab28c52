import type { Ideal } from "../../ideal/ideal";
import { comparePrimes, liesIn } from "../search/primes";

export interface Component<C> {
  readonly primary: Ideal<C>;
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

/** The length of R/Q at its prime. For an embedded component it depends on the choice of Q. */
export function multiplicity<C>({ primary, prime }: Component<C>): bigint {
  return primary.degree() / prime.degree();
}

/** The pairs of positions at which one prime lies inside another, with none of the others between them. */
export function containments<C>(components: readonly Component<C>[]): [inner: number, outer: number][] {
  const primes = components.map(({ prime }) => prime.graded);
  const below = primes.map((outer, j) =>
    components[j].embedded
      ? [...primes.keys()].filter((i) => primes[i].dimension() > outer.dimension() && liesIn(primes[i], outer))
      : [],
  );
  return below.flatMap((inside, outer) => {
    const indirect = new Set(inside.flatMap((between) => below[between]));
    return inside.filter((inner) => !indirect.has(inner)).map((inner): [number, number] => [inner, outer]);
  });
}
