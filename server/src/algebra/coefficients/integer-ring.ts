import { UndefinedError } from "../errors";
import { hashInteger } from "../random";
import type { Field } from "./field";

/** ZZ, with the interface of a field in which only 1 and -1 have inverses. Its ideals are those of `integers/`. */
class IntegerRing implements Field<bigint> {
  readonly name = "ZZ";
  readonly characteristic = 0n;
  readonly hasNonUnits = true;
  readonly zero = 0n;
  readonly one = 1n;

  fromInteger(n: bigint): bigint {
    return n;
  }

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a - b;
  }

  negate(a: bigint): bigint {
    return -a;
  }

  multiply(a: bigint, b: bigint): bigint {
    return a * b;
  }

  inverse(a: bigint): bigint {
    if (a === 1n || a === -1n) return a;
    throw new UndefinedError(a === 0n ? "division by zero" : `division by ${a}, which has no inverse in ZZ`);
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  hash(a: bigint): number {
    return hashInteger(a);
  }

  format(a: bigint): string {
    return String(a);
  }
}

export const ZZ = new IntegerRing();
