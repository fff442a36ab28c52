// What quotient rings and localizations share. Intersections, quotients and decompositions commute with localizing,
// and the ideals of R/J are those of R over J. So both compute in the base, and drop what has become the whole ring.
import type { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import {
  type BaseIdeal,
  type Component,
  mapComponent,
  type Polynomial,
  type Ring,
  type RingIdeal,
  type RingKind,
} from "./ring-kind";

export const descendAll = (kind: RingKind, ideals: readonly BaseIdeal[]): RingIdeal[] =>
  ideals.map((ideal) => kind.descend(ideal)).filter((ideal) => !isLost(ideal));

export const descendComponents = <A, K extends Component<A>>(
  kind: RingKind,
  components: readonly (K & Component<A>)[],
  inBase: (ideal: A) => BaseIdeal,
): (Omit<K, "primary" | "prime"> & Component)[] =>
  components
    .map((component) => mapComponent<A, RingIdeal, K>(component, (ideal) => kind.descend(inBase(ideal))))
    .filter(({ prime }) => !isLost(prime));

/** Of an ideal that is proper in the base. */
const isLost = (ideal: RingIdeal): boolean => ideal.ring.order.local !== undefined && ideal.isUnit();

export abstract class CoveredIdeal implements RingIdeal {
  readonly ring: Ring;

  constructor(readonly kind: RingKind) {
    this.ring = kind.ring;
  }

  abstract readonly generators: readonly Polynomial[];
  abstract readonly cover: BaseIdeal;
  abstract readonly contraction: BaseIdeal;
  abstract readonly affine: BaseIdeal | undefined;
  abstract basis(): readonly Polynomial[];
  abstract leads(): readonly Monomial[];
  abstract normalForm(f: Polynomial): Polynomial;
  abstract includes(other: RingIdeal): boolean;
  abstract isUnit(): boolean;
  abstract dimension(): number;
  abstract hilbertSeries(): HilbertSeries | undefined;

  intersect(others: readonly RingIdeal[]): RingIdeal {
    return this.kind.descend(this.cover.intersect(others.map(({ cover }) => cover)));
  }

  quotient(divisor: RingIdeal): RingIdeal {
    return this.kind.descend(this.cover.quotient(divisor.cover));
  }

  saturate(divisor: RingIdeal): RingIdeal {
    return this.kind.descend(this.cover.saturate(divisor.cover));
  }

  minimalPrimes(): RingIdeal[] {
    return descendAll(this.kind, this.cover.minimalPrimes());
  }

  components(): Component[] {
    return descendComponents(this.kind, this.cover.components(), (ideal: BaseIdeal) => ideal);
  }
}
