// Ideals of the localization of K[x] in which every polynomial with leading monomial 1 is a unit.
// Sums, intersections, quotients and decompositions commute with localizing, so they are left to K[x].
import { decompose } from "../decomposition/components/decompose";
import { minimalPrimes } from "../decomposition/search/minimal-primes";
import { UndefinedError } from "../errors";
import { DirectEngine, type Engine, type Lazy, leadingMonomials } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { ForeignIdeal } from "../ideal/foreign-ideal";
import { Ideal } from "../ideal/ideal";
import { intersect } from "../ideal/intersection";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { monomialDimension } from "../monomial-ideal/independent-sets";
import { standardMonomials } from "../monomial-ideal/standard-monomials";
import { type Monomial, monomialDegree } from "../polynomial/monomial";
import { grevlex, negated } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";
import { type Horizon, reducedNormalForm, weakNormalForm } from "./mora";
import { standardBasisOf } from "./standard-basis";

/** Added polynomials must seed primes of their own, but an exact engine has none. */
const exactly = <C>(engine: Engine<C>): Engine<C> | undefined => (engine instanceof DirectEngine ? engine : undefined);

const globalRings = new WeakMap<object, object>();

/** The polynomial ring that is being localized, under grevlex. */
export function globalRing<C>(ring: PolynomialRing<C>): PolynomialRing<C> {
  if (!globalRings.has(ring)) globalRings.set(ring, ring.withOrder(grevlex(ring.size)));
  return globalRings.get(ring) as PolynomialRing<C>;
}

/** Whether the order is local and not mixed, so that the ring is the local ring of the origin. */
export const isAtOrigin = ({ order, size }: PolynomialRing<unknown>): boolean => order.local?.length === size;

export const isLocalUnit = <C>(f: Polynomial<C>): boolean => !f.isZero() && f.termDegree(0) === 0;

export class LocalIdeal<C> extends ForeignIdeal<C> {
  private standard?: Lazy<C>;
  private reducedBasis?: Basis<C>;
  private byDegree?: LocalIdeal<C>;
  private finitePart?: Ideal<C>;
  private contracted?: Ideal<C>;

  /** The extension of an ideal of `globalRing(ring)`. */
  constructor(
    ring: PolynomialRing<C>,
    readonly global: Ideal<C>,
    written?: readonly Polynomial<C>[],
  ) {
    super(ring, written);
  }

  static generatedBy<C>(ring: PolynomialRing<C>, generators: Basis<C>, engine?: Engine<C>): LocalIdeal<C> {
    const global = globalRing(ring);
    const moved = generators.map((f) => moveTo(global, f));
    return new LocalIdeal(ring, Ideal.of(global, moved, engine), generators);
  }

  override get generators(): readonly Polynomial<C>[] {
    return this.givenGenerators ?? this.global.generators.map((f) => moveTo(this.ring, f));
  }

  /** A minimal standard basis. Its tails can be reduced, and are, if the ideal has finite colength at the origin. */
  override basis(): Basis<C> {
    if (this.reducedBasis) return this.reducedBasis;
    const horizon = this.horizon();
    this.reducedBasis = !horizon
      ? this.standardBasis().value()
      : this.global.engine
          .derive(this.ring, [this.standardBasis()], ({ inputs: [basis] }) =>
            basis.map((f) => reducedNormalForm(f, basis, horizon, 1)),
          )
          .value();
    return this.reducedBasis;
  }

  override leads(): readonly Monomial[] {
    return leadingMonomials(this.standardBasis().shape());
  }

  override isZero(): boolean {
    return this.global.isZero();
  }

  override isUnit(): boolean {
    if (this.generators.some(isLocalUnit)) return true;
    return !isAtOrigin(this.ring) && this.leads().some((m) => monomialDegree(m) === 0);
  }

  /** That of the tangent cone. */
  override hilbertSeries(): HilbertSeries {
    if (isAtOrigin(this.ring)) return HilbertSeries.of(this.underDegreeOrder().leads(), this.ring.size);
    throw new UndefinedError("a mixed order singles out no point, so there is no multiplicity or Hilbert series");
  }

  /** Krull dimension. Under a mixed order that of the leading ideal can be larger: x·y - 1 is maximal in K[x]_(x)[y]. */
  override dimension(): number {
    if (this.isUnit()) return -1;
    if (isAtOrigin(this.ring)) return monomialDimension(this.underDegreeOrder().leads(), this.ring.size);
    const local = (this.ring.order.local ?? []).map((variable) => this.global.ring.variable(variable));
    // A variety with no point where the local variables vanish has no points left, but it still has curves.
    return Math.max(...this.globalPrimes().map((prime) => prime.dimension() - Number(prime.plus(local).isUnit())));
  }

  /** The minimal primes in K[x] that stay proper. */
  globalPrimes(): Ideal<C>[] {
    return minimalPrimes(this.cover).filter((prime) => !new LocalIdeal(this.ring, prime).isUnit());
  }

  /** An ideal of K[x] that extends to this one. Components away from an isolated point are cut off, as that is cheap. */
  get cover(): Ideal<C> {
    if (this.contracted) return this.contracted;
    const { ring } = this.global;
    const degree = isAtOrigin(this.ring) ? this.underDegreeOrder().horizon()?.degree : undefined;
    if (degree === undefined) return this.global;
    this.finitePart ??= this.global.sibling([
      ...this.global.generators,
      ...ring.indices.map((variable) => ring.variable(variable, degree + 1)),
    ]);
    return this.finitePart;
  }

  /** The largest such ideal. */
  get contraction(): Ideal<C> {
    const { cover } = this;
    if (this.contracted || cover === this.finitePart) return cover;
    const components = this.isUnit() ? [] : decompose(cover);
    const kept = components.filter(({ prime }) => !new LocalIdeal(this.ring, prime).isUnit());
    const primaries = kept.map(({ primary }) => primary);
    this.contracted = kept.length > 0 && kept.length === components.length ? cover : intersect(cover.ring, primaries);
    return this.contracted;
  }

  /** The same ideal under neggrevlex, whose leading ideal is that of the tangent cone. */
  underDegreeOrder(): LocalIdeal<C> {
    const order = negated(grevlex(this.ring.size));
    const isSame = JSON.stringify(order.steps) === JSON.stringify(this.ring.order.steps);
    this.byDegree ??= isSame ? this : new LocalIdeal(this.ring.withOrder(order), this.global);
    return this.byDegree;
  }

  /** Reduced where the colength at the origin is finite, and otherwise Mora's weak one. */
  normalForm(f: Polynomial<C>): Polynomial<C> {
    if (this.includes([f])) return this.ring.zero;
    const horizon = this.horizon();
    return horizon ? reducedNormalForm(f, this.basis(), horizon) : weakNormalForm(f, this.basis());
  }

  /** Nested ideals with the same leading monomials are equal. */
  includes(polynomials: Basis<C>): boolean {
    if (this.isUnit()) return true;
    const { ring } = isAtOrigin(this.ring) ? this.underDegreeOrder() : this;
    if (ring !== this.ring) return this.underDegreeOrder().includes(polynomials.map((f) => moveTo(ring, f)));
    const larger = LocalIdeal.generatedBy(ring, [...this.generators, ...polynomials], exactly(this.global.engine));
    return larger.leads().join(";") === this.leads().join(";");
  }

  private standardBasis(): Lazy<C> {
    const { engine, generators } = this.global;
    this.standard ??= this.generators.some(isLocalUnit)
      ? engine.given([this.ring.one])
      : engine.derive(this.ring, [engine.given(generators)], (workspace) =>
          standardBasisOf(workspace, workspace.inputs[0]),
        );
    return this.standard;
  }

  private horizon(): Horizon | undefined {
    const { size, compare } = this.ring;
    if (!isAtOrigin(this.ring) || this.isUnit() || monomialDimension(this.leads(), size) > 0) return undefined;
    const standard = standardMonomials(this.leads(), size);
    const corner = standard.reduce((least, m) => (compare(m, 0, least, 0) < 0 ? m : least));
    const byDegree = this.underDegreeOrder();
    return { corner, degree: byDegree === this ? monomialDegree(corner) : (byDegree.horizon() as Horizon).degree };
  }
}
