// What the decomposition by levels asks of the submodules of a free module F. Ideals are those of F = R.
import type { Ideal } from "../../ideal/ideal";
import type { Journal } from "../search/journal";
import type { Component } from "./component";

/** A submodule U under a degree order. The numbers are those of F/U. */
export interface Measured<S> extends Pick<Ideal<unknown>, "dimension" | "degree" | "hilbertSeries" | "shape"> {
  plus(other: S): S;
}

/** One for each element of a prime's basis. An infinite one leaves the element out. */
export type Exponents = readonly number[];

/** The dimension and multiplicity of Q/U. */
export interface Gap {
  readonly dimension: number;
  readonly multiplicity: bigint;
}

export interface Level<C, S> {
  readonly primes: readonly Ideal<C>[];
  /** The intersection of Q with the isolated ones among the primes. */
  readonly meet?: S;
}

/** The largest primes of Q/U, or of F/U if there is no Q yet. It is asked for each level in turn. */
export type NextLevel<C, S> = (gap: Gap, Q: S | undefined, isEmbedded: (prime: Ideal<C>) => boolean) => Level<C, S>;

export interface Submodules<C, S extends Measured<S>> {
  /** What the journal calls one. */
  readonly noun: string;
  /** Whether F is R. Then U + P·F is the prime P itself. */
  readonly areIdeals: boolean;

  levels(U: S, journal: Journal): NextLevel<C, S>;
  /** Of one or more submodules that contain U. */
  intersectOver(U: S, parts: readonly S[]): S;
  isEvidentlyUnmixed(U: S): boolean;
  /** U + (g_1^k_1, ..., g_r^k_r)·F, where the g_i are the basis of the prime. */
  thicken(U: S, prime: Ideal<C>, exponents: Exponents): S;
  /** The component at the prime, which must be the only one of the largest dimension. */
  hull(U: S, prime: Ideal<C>): S;

  /** Another way than thickening to the components of the first level, where it may be quicker. */
  topComponents?(U: S, primes: readonly Ideal<C>[]): (() => Component<C, S>[]) | undefined;
  /** A cheap guess at the multiplicity of a thickening J, or of (Q + J)/J. */
  fibreGauge?(U: S, Q: S | undefined, prime: Ideal<C>): (exponents: Exponents) => bigint;
}

/** Undefined if U is Q. */
export function gapBetween<S extends Measured<S>>(U: S, Q: S): Gap | undefined {
  // Under a degree order the leading terms are nested as the submodules are, and count the same dimensions up to each degree.
  const series = U.hilbertSeries().subtract(Q.hilbertSeries());
  return series.isZero() ? undefined : { dimension: series.dimension, multiplicity: series.degree };
}
