// The localization of K[x] or ZZ[x] in which every polynomial with leading term 1 is a unit.

import { NotImplementedError } from "../errors";
import { type Lazy, leadingMonomials } from "../groebner/engine";
import { type Horizon, horizonOf, reducedNormalForm, weakNormalForm } from "../local/mora";
import { isAtOrigin, isBlockwise, isUnitPolynomial } from "../local/orders";
import { standardBasisOf } from "../local/standard-basis";
import { memoized } from "../memo";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { monomialDimension } from "../monomial-ideal/independent-sets";
import type { Monomial } from "../polynomial/monomial";
import { grevlex, negated } from "../polynomial/order";
import { moveTo } from "../polynomial/transform";
import { CoveredIdeal } from "./covered";
import type { BaseIdeal, BaseKind, Polynomial, Ring, RingIdeal, RingKind } from "./ring-kind";

/** The base is under grevlex. */
export function localization(ring: Ring, base: BaseKind): RingKind {
  const ideal = (generators: readonly Polynomial[]): RingIdeal =>
    new LocalIdeal(kind, base.ideal(generators.map((f) => moveTo(base.ring, f))), generators);
  const kind: RingKind = {
    ring,
    base,
    modulus: [],
    get zero() {
      return ideal([]);
    },
    ideal,
    idealOfBasis: ideal,
    descend: memoized((global: BaseIdeal) => new LocalIdeal(kind, global)),
    representative: (f) => f,
  };
  return kind;
}

/** Whether the ring is the local ring of the origin over a field, or a quotient of that. */
export const isLocalRing = (ring: Ring): boolean => isAtOrigin(ring.order) && !ring.field.hasNonUnits;

/** Under neggrevlex the leading ideal is that of the tangent cone. */
const underDegreeOrder = memoized((kind: RingKind): RingKind => {
  const order = negated(grevlex(kind.ring.size));
  const isSame = JSON.stringify(order.steps) === JSON.stringify(kind.ring.order.steps);
  return isSame ? kind : localization(kind.ring.withOrder(order), kind.base);
});

/** The ideal where the local variables vanish. The closed points that the localization keeps are those that lie on it. */
export const onClosedFibre = ({ order }: Ring, ideal: BaseIdeal): BaseIdeal =>
  ideal.plusMonomials((order.local ?? []).map((variable) => ideal.ring.variable(variable)));

class LocalIdeal extends CoveredIdeal {
  private standard?: Lazy<unknown>;
  private reducedBasis?: readonly Polynomial[];
  private isWhole?: boolean;
  private finitePart?: BaseIdeal;
  private contracted?: BaseIdeal;

  constructor(
    kind: RingKind,
    private readonly global: BaseIdeal,
    private readonly written?: readonly Polynomial[],
  ) {
    super(kind);
  }

  get generators(): readonly Polynomial[] {
    return this.written ?? this.global.generators.map((f) => moveTo(this.ring, f));
  }

  /** Components away from an isolated point are cut off, as that is cheap. */
  get cover(): BaseIdeal {
    return this.affine ?? this.global;
  }

  get contraction(): BaseIdeal {
    this.contracted ??= this.affine ?? this.survivingPart();
    return this.contracted;
  }

  get affine(): BaseIdeal | undefined {
    if (this.finitePart || !isLocalRing(this.ring)) return this.finitePart;
    const { ring } = this.global;
    const degree = this.byDegree.horizon()?.degree;
    if (degree === undefined) return undefined;
    this.finitePart = this.global.plusMonomials(ring.indices.map((variable) => ring.variable(variable, degree + 1)));
    return this.finitePart;
  }

  /** A minimal standard basis. Its tails can be reduced, and are, if the ideal has finite colength at the origin. */
  basis(): readonly Polynomial[] {
    if (this.reducedBasis) return this.reducedBasis;
    const horizon = this.horizon();
    const reduced =
      horizon &&
      this.global.engine.derive(this.ring, [this.standardBasis()], ({ inputs: [basis] }) =>
        basis.map((f) => reducedNormalForm(f, basis, horizon, 1)),
      );
    this.reducedBasis = (reduced ?? this.standardBasis()).value();
    return this.reducedBasis;
  }

  leads(): readonly Monomial[] {
    return leadingMonomials(this.standardBasis().shape());
  }

  /** Reduced where the colength at the origin is finite, and otherwise Mora's weak one. */
  normalForm(f: Polynomial): Polynomial {
    if (this.includes(this.kind.ideal([f]))) return this.ring.zero;
    const horizon = this.horizon();
    return horizon ? reducedNormalForm(f, this.basis(), horizon) : weakNormalForm(f, this.basis());
  }

  /** Some unit multiplies the other ideal into this one. */
  includes(other: RingIdeal): boolean {
    const { global } = other as LocalIdeal;
    if (this.isUnit() || this.cover.includes(global)) return true;
    return !this.affine && this.kind.descend(this.global.quotient(global)).isUnit();
  }

  isUnit(): boolean {
    this.isWhole ??= isAtOrigin(this.ring.order)
      ? onClosedFibre(this.ring, this.global).isUnit()
      : this.standardBasis().shape().some(isUnitPolynomial);
    return this.isWhole;
  }

  /** Under a mixed order that of the leading ideal can be larger: x·y - 1 is maximal in K[x]_(x)[y]. */
  dimension(): number {
    if (this.isUnit()) return -1;
    if (isLocalRing(this.ring)) return monomialDimension(this.byDegree.leads(), this.ring.size);
    const primes = this.global.minimalPrimes().filter((prime) => this.keeps(prime));
    return Math.max(...primes.map((prime) => this.dimensionOf(prime)));
  }

  hilbertSeries(): HilbertSeries | undefined {
    return isLocalRing(this.ring) ? HilbertSeries.of(this.byDegree.leads(), this.ring.size) : undefined;
  }

  private keeps(ideal: BaseIdeal): boolean {
    return !this.kind.descend(ideal).isUnit();
  }

  /** A variety that misses the closed fibre has no points left. Under a block order it still has curves. */
  private dimensionOf(prime: BaseIdeal): number {
    if (!onClosedFibre(this.ring, prime).isUnit()) return prime.dimension();
    if (isBlockwise(this.ring.order) || this.keepsCurveOn(prime)) return prime.dimension() - 1;
    throw new NotImplementedError("this dimension is not implemented for an order with both signs in a row");
  }

  private keepsCurveOn(prime: BaseIdeal): boolean {
    if (prime.dimension() === 1) return true;
    const { ring, kind, generators } = prime;
    const hyperplanes = [0, 1, 2].flatMap((c) => ring.indices.map((x) => ring.variable(x).subtract(ring.integer(c))));
    return hyperplanes.some((h) =>
      kind
        .ideal([...generators, h])
        .minimalPrimes()
        .some((cut) => cut.dimension() < prime.dimension() && this.keeps(cut) && this.keepsCurveOn(cut)),
    );
  }

  private survivingPart(): BaseIdeal {
    const { global } = this;
    if (this.isUnit()) return global.kind.ideal([global.ring.one]);
    const components = global.components();
    const [first, ...others] = components.flatMap(({ primary, prime }) => (this.keeps(prime) ? [primary] : []));
    return others.length + 1 === components.length ? global : first.intersect(others);
  }

  private get byDegree(): LocalIdeal {
    const kind = underDegreeOrder(this.kind);
    return kind === this.kind ? this : (kind.descend(this.global) as LocalIdeal);
  }

  private standardBasis(): Lazy<unknown> {
    const { engine, generators } = this.global;
    this.standard ??= this.generators.some(isUnitPolynomial)
      ? engine.given([this.ring.one])
      : engine.derive(this.ring, [engine.given(generators)], (workspace) =>
          standardBasisOf(workspace, workspace.ring, workspace.inputs[0]),
        );
    return this.standard;
  }

  private horizon(): Horizon | undefined {
    if (!isLocalRing(this.ring) || this.isUnit() || this.dimension() > 0) return undefined;
    return horizonOf(this.ring, this.leads(), this.byDegree.leads());
  }
}
