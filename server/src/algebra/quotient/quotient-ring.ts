// R/J, for a ring R of any other kind. Its ideals are those of R that contain J.
import type { Basis } from "../groebner/problem";
import { ForeignIdeal } from "../ideal/foreign-ideal";
import type { Ideal } from "../ideal/ideal";
import type { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";

/** Its polynomials are representatives, with the arithmetic of R. */
export class QuotientRing<C> extends PolynomialRing<C> {
  /** `isMultiple` tests membership in the modulus, which each kind of ring does in its own way. */
  constructor(
    readonly modulus: Ideal<C>,
    readonly isMultiple: (f: Polynomial<C>) => boolean,
  ) {
    super(modulus.ring.field, modulus.ring.names, modulus.ring.order);
  }

  override get isPlain(): boolean {
    return false;
  }
}

/** Every invariant is that of the preimage. */
export class QuotientIdeal<C> extends ForeignIdeal<C> {
  constructor(
    override readonly ring: QuotientRing<C>,
    readonly preimage: Ideal<C>,
    written?: readonly Polynomial<C>[],
  ) {
    super(ring, written);
  }

  override get generators(): readonly Polynomial<C>[] {
    return this.givenGenerators ?? this.nonZero(this.preimage.generators);
  }

  /** The preimage's, less those that are zero. */
  override basis(): Basis<C> {
    return this.nonZero(this.preimage.basis());
  }

  override leads(): readonly Monomial[] {
    return this.preimage.leads();
  }

  override isZero(): boolean {
    return this.nonZero(this.preimage.generators).length === 0;
  }

  override isUnit(): boolean {
    return this.preimage.isUnit();
  }

  override hilbertSeries(): HilbertSeries {
    return this.preimage.hilbertSeries();
  }

  override dimension(): number {
    return this.preimage.dimension();
  }

  override degree(): bigint {
    return this.preimage.degree();
  }

  private nonZero(polynomials: Basis<C>): Basis<C> {
    return polynomials.filter((f) => !this.ring.isMultiple(f)).map((f) => moveTo(this.ring, f));
  }
}
