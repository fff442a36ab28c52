// Values as plain immutable data, which can be cached and sent between threads.
import type { Rational } from "../../algebra/coefficients/rationals";
import type { DifferentialOperator } from "../../algebra/decomposition/operators/noetherian";
import type { Solution } from "../../algebra/geometry/solution";
import type { BettiTable } from "../../algebra/module/betti";
import type { Outline } from "../../algebra/module/resolution";
import type { Definition } from "../../algebra/proof/verify";
import type { RingDescription } from "./ring";

/** A polynomial without its ring. */
export interface Terms {
  readonly coefficients: readonly unknown[];
  readonly exponents: Int32Array;
}

export interface Verification {
  readonly valid: boolean;
  readonly proved: readonly string[];
  readonly reliedOn: readonly string[];
  readonly failure?: string;
}

export interface PolynomialValue {
  readonly kind: "polynomial";
  readonly ring: RingDescription;
  readonly terms: Terms;
}

export interface IdealValue {
  readonly kind: "ideal";
  readonly ring: RingDescription;
  readonly generators: readonly Terms[];
  /** The generators are the reduced Gröbner basis, and are printed as they are. */
  readonly isBasis?: boolean;
  /** Values with the same key are the same ideal. One that was written out gets its key when a job first needs it. */
  readonly key?: string;
}

export interface MatrixValue {
  readonly kind: "matrix";
  readonly ring: RingDescription;
  readonly rows: readonly (readonly Terms[])[];
  readonly columnCount: number;
}

export interface MapValue {
  readonly kind: "map";
  readonly source: RingDescription;
  readonly target: RingDescription;
  readonly images: readonly Terms[];
}

/** Its maps are computed from `resolved`, an ideal or a matrix, when one of them is asked for. */
export interface ResolutionOf<P> extends Outline {
  readonly kind: "resolution";
  readonly resolved: P;
  /** The number of maps that was asked for, if not all. */
  readonly length?: number;
}

export interface Betti extends BettiTable {
  readonly kind: "betti";
}

export interface ListValue {
  readonly kind: "list";
  readonly items: readonly Value[];
}

export interface DecompositionOf<I> {
  readonly kind: "decomposition";
  readonly ideal: I;
  /** What it claims to be, if more than primary. */
  readonly definition?: Definition;
  readonly components: readonly {
    readonly primary: I;
    readonly prime: I;
    readonly embedded: boolean;
    /** Only in a canonical decomposition. */
    readonly nilpotencyIndex?: number;
  }[];
}

/** Of the submodule that the columns of a matrix span. */
export interface ModuleDecompositionOf<M, I> {
  readonly kind: "moduleDecomposition";
  readonly matrix: M;
  readonly components: readonly { readonly primary: M; readonly prime: I; readonly embedded: boolean }[];
}

export interface OperatorOf<P> {
  readonly kind: "operator";
  readonly terms: DifferentialOperator<P>;
}

export interface FactorizationOf<P> {
  readonly kind: "factorization";
  readonly expanded: P;
  readonly unit: P;
  readonly factors: readonly { readonly factor: P; readonly multiplicity: number }[];
}

/** numerator / (1 - t)^dimension, in lowest terms. */
export interface Series {
  readonly kind: "series";
  readonly numerator: readonly (readonly [exponent: number, coefficient: bigint])[];
  readonly dimension: number;
}

/** The complex points of a zero-dimensional ideal. */
export interface Solutions {
  readonly kind: "solutions";
  readonly variables: readonly string[];
  readonly points: readonly Solution[];
}

/** What becomes of a prime of QQ[x] over the complex numbers. Polynomials are text. */
export interface AbsoluteParts {
  readonly prime: readonly string[];
  readonly dimension: number;
  readonly conjugates: number;
  /** As a ring's declaration writes it. */
  readonly field: string;
  readonly generator?: string;
  readonly minimalPolynomial?: string;
  /** The reduced basis of one of the conjugates, over that field. */
  readonly component: readonly string[];
  /** Short generators, numbered by `names`, and the degree of a component. */
  readonly shown: Readonly<Record<"names" | "prime" | "component", readonly string[]>> & { readonly degree: number };
}

export interface AbsolutePrimes {
  readonly kind: "absolutePrimes";
  readonly primes: readonly AbsoluteParts[];
}

export type Value =
  | { readonly kind: "boolean"; readonly value: boolean; readonly verification?: Verification }
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "infinity" }
  | PolynomialValue
  | IdealValue
  | MatrixValue
  | MapValue
  | ResolutionOf<Value>
  | Betti
  | ListValue
  | DecompositionOf<IdealValue>
  | ModuleDecompositionOf<MatrixValue, IdealValue>
  | OperatorOf<PolynomialValue>
  | FactorizationOf<PolynomialValue>
  | Series
  | Solutions
  | AbsolutePrimes;

/** Shared, so that a sparse matrix is cheap to copy. */
const NO_TERMS: Terms = { coefficients: [], exponents: new Int32Array(0) };

export const termsOf = ({ coefficients, exponents }: Terms): Terms =>
  coefficients.length === 0 ? NO_TERMS : { coefficients, exponents };

export const polynomialValue = (ring: RingDescription, terms: Terms): PolynomialValue => ({
  kind: "polynomial",
  ring,
  terms: termsOf(terms),
});

export const listValue = (items: readonly Value[]): ListValue => ({ kind: "list", items });

export const isTrue = (value: Value): boolean => value.kind === "boolean" && value.value;

export const mapDecomposition = <A, B>(d: DecompositionOf<A>, map: (ideal: A) => B): DecompositionOf<B> => ({
  kind: "decomposition",
  ideal: map(d.ideal),
  definition: d.definition,
  components: d.components.map(({ primary, prime, ...rest }) => ({
    primary: map(primary),
    prime: map(prime),
    ...rest,
  })),
});

export const mapModuleDecomposition = <M, I, N, J>(
  d: ModuleDecompositionOf<M, I>,
  mapMatrix: (matrix: M) => N,
  mapIdeal: (ideal: I) => J,
): ModuleDecompositionOf<N, J> => ({
  kind: "moduleDecomposition",
  matrix: mapMatrix(d.matrix),
  components: d.components.map(({ primary, prime, embedded }) => ({
    primary: mapMatrix(primary),
    prime: mapIdeal(prime),
    embedded,
  })),
});

export const mapOperator = <A, B>({ terms }: OperatorOf<A>, map: (polynomial: A) => B): OperatorOf<B> => ({
  kind: "operator",
  terms: terms.map(({ orders, coefficient }) => ({ orders, coefficient: map(coefficient) })),
});

export const mapFactorization = <A, B>(f: FactorizationOf<A>, map: (polynomial: A) => B): FactorizationOf<B> => ({
  kind: "factorization",
  expanded: map(f.expanded),
  unit: map(f.unit),
  factors: f.factors.map(({ factor, multiplicity }) => ({ factor: map(factor), multiplicity })),
});
