// What a kind of ring offers. Every ring here is S⁻¹B/J: its base B is K[x] or ZZ[x], the set S is trivial unless the
// order is local or mixed, and J is the modulus. All else is defined once over these primitives, in `functions/`.
import type { Factorization } from "../factor/factorization";
import type { Engine } from "../groebner/engine";
import type { Solver } from "../groebner/problem";
import type { Matrix as MatrixOver } from "../linear/matrix";
import type { RingMap } from "../module/ring-map";
import type { HilbertSeries } from "../monomial-ideal/hilbert-series";
import type { Monomial } from "../polynomial/monomial";
import type { Polynomial as PolynomialOver } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import type { Definition, Verification } from "../proof/verify";

export type Ring = PolynomialRing<unknown>;
export type Polynomial = PolynomialOver<unknown>;
export type Matrix = MatrixOver<unknown>;

export interface RingKind {
  /** Elements are written as its polynomials. */
  readonly ring: Ring;
  readonly base: BaseKind;
  /** Generators of J, in the base. */
  readonly modulus: readonly Polynomial[];
  readonly zero: RingIdeal;

  ideal(generators: readonly Polynomial[]): RingIdeal;
  /** The same, for generators that `basis()` gave. */
  idealOfBasis(basis: readonly Polynomial[]): RingIdeal;
  /** The image of an ideal of the base that contains J once S is inverted. */
  descend(ideal: BaseIdeal): RingIdeal;
  /** The polynomial by which an element is shown. It is zero only for zero. */
  representative(f: Polynomial): Polynomial;
}

/** It is immutable, and computes what it is asked once. The other ideal of an operation is of the same ring. */
export interface RingIdeal {
  readonly kind: RingKind;
  readonly ring: Ring;
  readonly generators: readonly Polynomial[];

  /** A Gröbner basis in the ring's order: a strong one over ZZ, and a standard basis in a localization. */
  basis(): readonly Polynomial[];
  leads(): readonly Monomial[];
  normalForm(f: Polynomial): Polynomial;
  includes(other: RingIdeal): boolean;
  isUnit(): boolean;

  intersect(others: readonly RingIdeal[]): RingIdeal;
  quotient(divisor: RingIdeal): RingIdeal;
  saturate(divisor: RingIdeal): RingIdeal;

  /** Of R/I; -1 for the whole ring. */
  dimension(): number;
  /** Undefined over ZZ and under a mixed order. At the origin it is that of the tangent cone. */
  hilbertSeries(): HilbertSeries | undefined;
  minimalPrimes(): readonly RingIdeal[];
  /** An irredundant primary decomposition. */
  components(): readonly Component[];

  /** Some ideal of the base that descends to this one. */
  readonly cover: BaseIdeal;
  /** The largest such ideal. In a localization it may cost a decomposition. */
  readonly contraction: BaseIdeal;
  /** The contraction A, where B/A is evidently the very ring R/I. */
  readonly affine: BaseIdeal | undefined;
}

export interface Component<I = RingIdeal> {
  readonly primary: I;
  readonly prime: I;
  readonly embedded: boolean;
}

export type MatrixRecipe = <D>(solver: Solver<D>, ...matrices: MatrixOver<D>[]) => MatrixOver<D>;

/** K[x] or ZZ[x] under a global order: a regular domain with unique factorization. */
export interface BaseKind extends RingKind {
  readonly dimension: number;
  ideal(generators: readonly Polynomial[]): BaseIdeal;
  /** An ideal from which nothing is computed by a method that is only probably right. */
  exactIdeal(generators: readonly Polynomial[]): BaseIdeal;
  /** Of a map into a ring with the same coefficients. */
  preimage(map: RingMap<unknown>, ideal: BaseIdeal): BaseIdeal;
  /** Runs a computation on bases of submodules. It sees the matrices under grevlex. */
  compute(recipe: MatrixRecipe, first: Matrix, ...others: Matrix[]): Matrix;
  /** One for each generator; undefined if f is not in their ideal. */
  cofactors(f: Polynomial, generators: readonly Polynomial[]): Polynomial[] | undefined;
  factor(f: Polynomial): Factorization<unknown>;
  gcd(f: Polynomial, g: Polynomial): Polynomial;
  determinant(matrix: Matrix): Polynomial;
  minors(size: number, matrix: Matrix): Polynomial[];
}

export interface BaseIdeal extends RingIdeal {
  readonly kind: BaseKind;
  /** Runs further computations on the generators, as exactly as this ideal's own. */
  readonly engine: Engine<unknown>;
  /** The reduced basis under grevlex, whose elements are homogeneous for every grading for which the ideal is. */
  gradedBasis(): readonly Polynomial[];
  plusMonomials(monomials: readonly Polynomial[]): BaseIdeal;
  eliminate(variables: readonly number[]): BaseIdeal;

  intersect(others: readonly BaseIdeal[]): BaseIdeal;
  quotient(divisor: BaseIdeal): BaseIdeal;
  saturate(divisor: BaseIdeal): BaseIdeal;
  minimalPrimes(): readonly BaseIdeal[];
  components(): readonly Component<BaseIdeal>[];

  verify(components: readonly Component<BaseIdeal>[], definition: Definition): Verification;
  /** How `components` were found, in sentences. */
  derivation(): string[];
}

/** Keeps any further fields. */
export function mapComponent<A, B, K extends Component<A>>(
  component: K & Component<A>,
  map: (ideal: A) => B,
): Omit<K, "primary" | "prime"> & Component<B> {
  const prime = map(component.prime);
  return { ...component, prime, primary: component.primary === component.prime ? prime : map(component.primary) };
}
