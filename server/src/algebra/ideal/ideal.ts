import { attempt, race } from "../budget";
import { onlyOverFields } from "../errors";
import { waysToOrder } from "../groebner/change-order";
import { chooseEngine } from "../groebner/choose-engine";
import { type Computation, type Engine, type Lazy, leadingMonomials, type Recipe } from "../groebner/engine";
import type { Basis } from "../groebner/problem";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { monomialDimension } from "../monomial-ideal/independent-sets";
import type { Monomial } from "../polynomial/monomial";
import { grevlex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { moveTo } from "../polynomial/transform";

/** Under an order other than grevlex, generators get this much work before the way through grevlex is taken. */
const DIRECT_BUDGET = 2e7;

/** An input of a computation. An ideal stands for its reduced basis. */
export type Input<C> = Ideal<C> | readonly Polynomial<C>[];

const basisOfInput: Recipe = ({ ring, inputs, groebner }) => groebner({ ring, generators: inputs[0] });
const basisOfSum: Recipe = ({ ring, inputs, groebner }) =>
  groebner({ ring, known: [inputs[0]], generators: inputs[1] });

/** An immutable ideal. It computes what it is asked, once. */
export class Ideal<C> {
  private lazyBasis?: Lazy<C>;
  private basisFound?: Basis<C>;
  private twin?: Ideal<C>;
  private leadsFound?: Monomial[];
  private series?: HilbertSeries;
  private dimensionFound?: number;

  protected constructor(
    readonly ring: PolynomialRing<C>,
    readonly engine: Engine<C>,
    private readonly given?: readonly Polynomial<C>[],
  ) {}

  static of<C>(ring: PolynomialRing<C>, generators: readonly Polynomial<C>[], engine?: Engine<C>): Ideal<C> {
    if (!ring.isPlain) throw onlyOverFields();
    return new Ideal(ring, engine ?? chooseEngine(ring, generators), generators);
  }

  static fromBasis<C>(ring: PolynomialRing<C>, basis: Basis<C>, engine?: Engine<C>): Ideal<C> {
    const ideal = Ideal.of(ring, basis, engine);
    ideal.lazyBasis = ideal.engine.given(basis);
    ideal.basisFound = basis;
    return ideal;
  }

  get generators(): readonly Polynomial<C>[] {
    return this.given ?? this.graded.basis().map((f) => moveTo(this.ring, f));
  }

  /** The generators that it was made from, unless it is the result of an operation. */
  get givenGenerators(): readonly Polynomial<C>[] | undefined {
    return this.given;
  }

  /** The same ideal under grevlex, where every operation is carried out. */
  get graded(): Ideal<C> {
    if (this.ring.order.isGrevlex) return this;
    if (!this.twin) {
      const ring = this.ring.withOrder(grevlex(this.ring.size));
      const generators = (this.given ?? []).map((f) => moveTo(ring, f));
      this.twin = new Ideal(ring, this.engine, generators);
    }
    return this.twin;
  }

  /** The same ideal under the order of another ring. */
  inRing(ring: PolynomialRing<C>): Ideal<C> {
    if (ring === this.ring) return this;
    if (ring.order.isGrevlex) return this.graded;
    const ideal = new Ideal(ring, this.engine);
    ideal.twin = this.graded;
    return ideal;
  }

  /** The reduced Gröbner basis. */
  basis(): Basis<C> {
    this.basisFound ??= this.lazy().value();
    return this.basisFound;
  }

  /** Some elements of the basis. Over QQ the coefficients of the others are never found. */
  elements(positions: readonly number[]): Basis<C> {
    const whole = positions.length === this.shape().length ? this.basis() : this.basisFound;
    if (whole) return positions.map((i) => whole[i]);
    return this.compute([], ({ inputs }) => positions.map((i) => inputs[0][i]));
  }

  /** The terms of the basis. Over QQ they cost far less than its coefficients. */
  shape(): Basis<unknown> {
    return this.lazy().shape();
  }

  leads(): readonly Monomial[] {
    this.leadsFound ??= leadingMonomials(this.shape());
    return this.leadsFound;
  }

  isZero(): boolean {
    return this.given ? this.given.every((f) => f.isZero()) : this.graded.shape().length === 0;
  }

  isUnit(): boolean {
    return this.graded.shape()[0]?.isConstant() ?? false;
  }

  /** The series of the grevlex leading ideal. */
  hilbertSeries(): HilbertSeries {
    const { graded } = this;
    graded.series ??= HilbertSeries.of(graded.leads(), this.ring.size);
    return graded.series;
  }

  /** Krull dimension; -1 for the unit ideal. */
  dimension(): number {
    this.dimensionFound ??= this.graded.series?.dimension ?? monomialDimension(this.graded.leads(), this.ring.size);
    return this.dimensionFound;
  }

  degree(): bigint {
    return this.hilbertSeries().degree;
  }

  /** Another ideal of the same computation: over QQ it shares this one's primes. */
  sibling(generators: readonly Polynomial<C>[]): Ideal<C> {
    return new Ideal(this.ring, this.engine, generators);
  }

  /** This ideal, with primes that depend on the other's input too. Polynomials from outside a computation need it. */
  sharing(other: Ideal<C>): Ideal<C> {
    const engine = this.engine.join(other.engine);
    return engine === this.engine
      ? this
      : Object.assign(new Ideal(this.ring, engine), this, { engine, lazyBasis: this.lazy() });
  }

  /** The sum, computed from this ideal's basis. */
  plus(more: Input<C>): Ideal<C> {
    return this.derive([more], basisOfSum);
  }

  /** The ideal whose reduced grevlex basis the recipe computes from this ideal and the other inputs. */
  derive(others: readonly Input<C>[], recipe: Recipe, ring = this.ring): Ideal<C> {
    const [engine, inputs] = this.prepare(others);
    const ideal = new Ideal(ring, engine);
    ideal.lazyBasis = engine.derive(ring, inputs, recipe);
    return ideal;
  }

  /** The polynomials that the recipe computes from this ideal and the other inputs. */
  compute(others: readonly Input<C>[], recipe: Recipe, ring = this.ring): Basis<C> {
    const [engine, inputs] = this.prepare(others);
    return engine.derive(ring, inputs, recipe).value();
  }

  decide<T>(others: readonly Input<C>[], question: Computation<T>): T {
    const [engine, inputs] = this.prepare(others);
    return engine.decide(this.ring, inputs, question);
  }

  sample<T>(k: number, others: readonly Input<C>[], look: Computation<T>): T {
    const [engine, inputs] = this.prepare(others);
    return engine.sample(k, this.ring, inputs, look);
  }

  private prepare(others: readonly Input<C>[]): [Engine<C>, Lazy<C>[]] {
    let engine = this.engine;
    for (const other of others) if (other instanceof Ideal) engine = engine.join(other.engine);
    return [engine, [this, ...others].map((input) => (input instanceof Ideal ? input.lazy() : engine.given(input)))];
  }

  private lazy(): Lazy<C> {
    const { engine, ring, given } = this;
    if (!this.lazyBasis && given?.some((f) => f.isConstant() && !f.isZero())) this.lazyBasis = engine.given([ring.one]);
    if (!this.lazyBasis && given) {
      const direct = engine.derive(ring, [engine.given(given)], basisOfInput);
      if (ring.order.isGrevlex || attempt(DIRECT_BUDGET, () => direct.shape())) this.lazyBasis = direct;
    }
    this.lazyBasis ??= this.reordered();
    return this.lazyBasis;
  }

  /** The methods race for the terms alone, so that only the winner runs at further primes. */
  private reordered(): Lazy<C> {
    const { engine, ring, graded } = this;
    const rivals = waysToOrder(ring.order, graded.shape()).map((way) =>
      engine.derive(ring, [graded.lazy()], (workspace) => way(workspace, workspace.inputs[0])),
    );
    return rivals.length === 1 ? rivals[0] : race(rivals.map((rival) => () => rival.shape() && rival));
  }
}

/** Makes a fact about ideals be computed once for each. */
export function remembered<F extends <C>(ideal: Ideal<C>) => unknown>(fact: F): F {
  const facts = new WeakMap<object, unknown>();
  return ((ideal) => {
    if (!facts.has(ideal)) facts.set(ideal, fact(ideal));
    return facts.get(ideal);
  }) as F;
}
