// What the decomposition by levels asks of the submodules of a free module F. Ideals are those of F = R.
import type { Ideal } from "../../ideal/ideal";

/** A submodule U under a degree order. The numbers are those of F/U. */
export interface Measured<S> extends Pick<Ideal<unknown>, "dimension" | "degree" | "hilbertSeries" | "shape"> {
  plus(other: S): S;
}

/** One for each element of a prime's basis. */
export type Exponents = readonly number[];

export interface Submodules<C, S extends Measured<S>> {
  /** What the journal calls one. */
  readonly noun: string;
  /** Whether F is R. Then U + P·F is the prime P itself. */
  readonly areIdeals: boolean;

  /** An ideal whose largest primes are those of Q/U, by default of F/U, such as the annihilator U : Q. */
  support(U: S, Q?: S): Ideal<C>;
  /** Of one or more submodules that contain U. */
  intersectOver(U: S, parts: readonly S[]): S;
  isEvidentlyUnmixed(U: S): boolean;
  /** U + (g_1^k_1, ..., g_r^k_r)·F, where the g_i are the basis of the prime. */
  thicken(U: S, prime: Ideal<C>, exponents: Exponents): S;
  /** The component at the prime, which must be the only one of the largest dimension. */
  hull(U: S, prime: Ideal<C>): S;

  /** A submodule that meets Q in U and has only the primes of Q/U, where it is known and saves work. */
  complement?(U: S, Q: S, support: Ideal<C>): S | undefined;
  /** A cheap guess at the multiplicity of a thickening J, or of (Q + J)/J. */
  fibreGauge?(U: S, Q: S | undefined, prime: Ideal<C>): (exponents: Exponents) => bigint;
}
