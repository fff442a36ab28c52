// R/J, for a ring R of any kind. Every invariant of an ideal is that of its preimage in R.
import { memoized } from "../memo";
import type { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";
import { CoveredIdeal } from "./covered";
import type { BaseIdeal, Polynomial, RingIdeal, RingKind } from "./ring-kind";

/** Its polynomials are representatives, with the arithmetic of R. */
export class QuotientRing extends PolynomialRing<unknown> {
  constructor(readonly modulus: RingIdeal) {
    super(modulus.ring.field, modulus.ring.names, modulus.ring.order);
  }

  override get isPlain(): boolean {
    return false;
  }
}

export function quotientKind(ring: QuotientRing): RingKind {
  const { modulus } = ring;
  const above = modulus.kind;
  const ideal = (generators: readonly Polynomial[]): RingIdeal => {
    const preimage = above.ideal([...generators.map((f) => moveTo(above.ring, f)), ...modulus.generators]);
    return new QuotientIdeal(kind, preimage, generators);
  };
  const kind: RingKind = {
    ring,
    base: above.base,
    modulus: [...above.modulus, ...modulus.generators.map((f) => moveTo(above.base.ring, f))],
    get zero() {
      return zero;
    },
    ideal,
    idealOfBasis: ideal,
    descend: memoized((cover: BaseIdeal) => new QuotientIdeal(kind, above.descend(cover))),
    representative(f) {
      // Under a local order a normal form may differ from f by a unit.
      if (!ring.order.local) return zero.normalForm(f);
      return modulus.includes(above.ideal([moveTo(above.ring, f)])) ? ring.zero : f;
    },
  };
  const zero = new QuotientIdeal(kind, modulus, []);
  return kind;
}

class QuotientIdeal extends CoveredIdeal {
  private generatorsFound?: readonly Polynomial[];

  constructor(
    kind: RingKind,
    private readonly preimage: RingIdeal,
    private readonly written?: readonly Polynomial[],
  ) {
    super(kind);
  }

  get generators(): readonly Polynomial[] {
    this.generatorsFound ??= this.written ?? this.nonZero(this.preimage.generators);
    return this.generatorsFound;
  }

  get cover(): BaseIdeal {
    return this.preimage.cover;
  }

  get contraction(): BaseIdeal {
    return this.preimage.contraction;
  }

  get affine(): BaseIdeal | undefined {
    return this.preimage.affine;
  }

  /** The preimage's, less those that are zero. A standard basis is not unique, so it depends on the generators alone. */
  basis(): readonly Polynomial[] {
    if (this.ring.order.local && !this.written) return this.kind.ideal(this.generators).basis();
    return this.nonZero(this.preimage.basis());
  }

  leads(): readonly Monomial[] {
    return this.preimage.leads();
  }

  normalForm(f: Polynomial): Polynomial {
    if (this.ring.order.local && !this.written) return this.kind.ideal(this.generators).normalForm(f);
    return moveTo(this.ring, this.preimage.normalForm(moveTo(this.preimage.ring, f)));
  }

  includes(other: QuotientIdeal): boolean {
    return this.preimage.includes(other.preimage);
  }

  isUnit(): boolean {
    return this.preimage.isUnit();
  }

  dimension(): number {
    return this.preimage.dimension();
  }

  hilbertSeries(): HilbertSeries | undefined {
    return this.preimage.hilbertSeries();
  }

  private nonZero(polynomials: readonly Polynomial[]): Polynomial[] {
    return polynomials.map((f) => moveTo(this.ring, f)).filter((f) => !this.kind.representative(f).isZero());
  }
}
