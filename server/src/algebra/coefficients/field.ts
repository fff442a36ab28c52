import type { Coding } from "./coding";

/** A field of coefficients. Elements are plain immutable data, so they can be sent between threads. */
export interface Field<C> {
  /** As the language writes it: `QQ`, `GF(7)`. */
  readonly name: string;
  readonly characteristic: bigint;
  /** Set by ZZ, which has this arithmetic but is no field. */
  readonly hasNonUnits?: true;
  /** Set by a finite field, other than a small GF(p), over which F4 can run. */
  readonly coding?: Coding<C>;
  readonly zero: C;
  readonly one: C;
  fromInteger(n: bigint): C;
  add(a: C, b: C): C;
  subtract(a: C, b: C): C;
  negate(a: C): C;
  multiply(a: C, b: C): C;
  /** Throws UndefinedError on zero. */
  inverse(a: C): C;
  isZero(a: C): boolean;
  equals(a: C, b: C): boolean;
  /** 32 bits, to seed random choices from the input. */
  hash(a: C): number;
  /** `-3/4`; over GF(p), the representative of least absolute value. */
  format(a: C): string;
}

export function power<C>(field: Field<C>, base: C, exponent: number): C {
  let result = field.one;
  for (let square = base, rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = field.multiply(result, square);
    if (rest > 1) square = field.multiply(square, square);
  }
  return result;
}
