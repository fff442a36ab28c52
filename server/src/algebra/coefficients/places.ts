// A field with generators is studied through its maps to finite fields, as QQ is through primes.
import type { Random } from "../random";
import type { Field } from "./field";

/** A homomorphism from a regular local subring of a field onto a finite field. */
export interface Place<C, D = unknown> {
  readonly field: Field<D>;
  /** Undefined at a pole. */
  image(c: C): D | undefined;
}

/** The images at one place of some unknown lists of elements. */
export type Images = readonly (readonly number[])[];

/** A place may be refused at once, which costs little, or turn out to be unlucky once its images are computed. */
export type Sampler<C> = (place: Place<C, number>) => (() => Images | undefined) | undefined;

export interface Places<C> {
  /** The degree of the field over that of its parameters. */
  readonly degree: number;
  readonly parameterCount: number;
  /** One with at least 10^9 elements. */
  random(random: Random): Place<C>;
  /** All the places over a random one of the field of parameters, if there are `degree` of them. */
  conjugates(random: Random): Place<C>[] | undefined;
  /** A guess at the lists that have these images, which the caller checks. Undefined if none is found. */
  lift(sampler: Sampler<C>, random: Random): C[][] | undefined;
}
