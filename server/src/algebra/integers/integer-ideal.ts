import { integerGcd } from "../coefficients/integers";
import { Ideal } from "../ideal/ideal";
import { memoized } from "../memo";
import { monomialDimension } from "../monomial-ideal/independent-sets";
import { grevlex } from "../polynomial/order";
import { moveTo } from "../polynomial/transform";
import { fibreRing, imageIn } from "./coefficient-maps";
import { coprimeBase } from "./numbers";
import {
  type Divisor,
  divisorsOf,
  type IntegerPolynomial,
  type IntegerPolynomialRing,
  remainder,
  whole,
} from "./reduction";
import { strongBasis } from "./strong-basis";

export const gradedRing = memoized(
  (ring: IntegerPolynomialRing): IntegerPolynomialRing =>
    ring.order.isGrevlex ? ring : ring.withOrder(grevlex(ring.size)),
);

/** An ideal of ZZ[x]. Like one over a field, it computes what it is asked, once. */
export class IntegerIdeal {
  private strong?: readonly IntegerPolynomial[];
  private sorted?: Divisor[];
  private inGrevlex?: IntegerIdeal;
  private readonly fibres = new Map<bigint, Ideal<unknown>>();

  constructor(
    readonly ring: IntegerPolynomialRing,
    readonly generators: readonly IntegerPolynomial[],
  ) {}

  static withBasis(ring: IntegerPolynomialRing, basis: readonly IntegerPolynomial[]): IntegerIdeal {
    const ideal = new IntegerIdeal(ring, basis);
    ideal.strong = basis;
    return ideal;
  }

  /** The same ideal under grevlex, where every operation is carried out. */
  get underGrevlex(): IntegerIdeal {
    if (this.ring.order.isGrevlex) return this;
    const ring = gradedRing(this.ring);
    this.inGrevlex ??= new IntegerIdeal(
      ring,
      this.generators.map((f) => moveTo(ring, f)),
    );
    return this.inGrevlex;
  }

  inRing(ring: IntegerPolynomialRing): IntegerIdeal {
    if (ring === this.ring) return this;
    if (ring.order.isGrevlex) return this.underGrevlex;
    const ideal = new IntegerIdeal(
      ring,
      this.generators.map((f) => moveTo(ring, f)),
    );
    ideal.inGrevlex = this.underGrevlex;
    return ideal;
  }

  /** The reduced strong basis: every leading term of the ideal is a multiple of one of its own. */
  basis(): readonly IntegerPolynomial[] {
    const { ring } = this;
    this.strong ??= strongBasis({
      ring,
      generators: ring.order.isGrevlex ? this.generators : this.underGrevlex.basis().map((f) => moveTo(ring, f)),
    });
    return this.strong;
  }

  get divisors(): readonly Divisor[] {
    this.sorted ??= divisorsOf(this.basis());
    return this.sorted;
  }

  /** The generator of I ∩ ZZ. */
  get characteristic(): bigint {
    const [first] = this.underGrevlex.basis();
    return first?.isConstant() ? first.leadingCoefficient : 0n;
  }

  /** The image in GF(p)[x], or for p = 0 the extension to QQ[x]. */
  fibre(p: bigint): Ideal<unknown> {
    const ring = fibreRing(this.ring, p);
    const images = (): Ideal<unknown>["generators"] => this.generators.map((f) => imageIn(ring, f));
    if (!this.fibres.has(p)) this.fibres.set(p, Ideal.of(ring, images()));
    return this.fibres.get(p) as Ideal<unknown>;
  }

  normalForm(f: IntegerPolynomial): IntegerPolynomial {
    return remainder(whole(f), this.divisors, 0n);
  }

  includes({ generators }: IntegerIdeal): boolean {
    const graded = this.underGrevlex;
    return generators.every((f) => graded.normalForm(moveTo(graded.ring, f)).isZero());
  }

  /** The sum, computed from this ideal's basis. */
  with(generators: readonly IntegerPolynomial[]): IntegerIdeal {
    return IntegerIdeal.withBasis(this.ring, strongBasis({ ring: this.ring, known: this.basis(), generators }));
  }

  isUnit(): boolean {
    return this.characteristic === 1n;
  }

  /** That of the leading terms under grevlex: one more than over QQ, or else as modulo some prime. */
  dimension(): number {
    const basis = this.underGrevlex.basis();
    const modulo = (n: bigint): number =>
      monomialDimension(
        basis.flatMap((f) => (integerGcd(f.leadingCoefficient, n) === 1n ? [f.leadingMonomial] : [])),
        this.ring.size,
      );
    const special = coprimeBase(basis.map((f) => f.leadingCoefficient)).map(modulo);
    return Math.max(this.characteristic === 0n ? modulo(1n) + 1 : -1, ...special);
  }
}
