import { UndefinedError } from "../errors";
import { hashInteger } from "../random";
import { type Coding, digitCoding } from "./coding";
import type { Field } from "./field";
import { PrimeField } from "./prime-field";
import { Residues } from "./residues";

/** GF(p) for a prime of 2^31 or more. */
export class LargePrimeField extends Residues implements Field<bigint> {
  readonly name: string;
  readonly coding?: Coding<bigint>;

  constructor(readonly characteristic: bigint) {
    super(characteristic);
    this.name = `GF(${characteristic})`;
    this.coding = digitCoding(characteristic);
  }

  override inverse(a: bigint): bigint {
    if (a === 0n) throw new UndefinedError(`division by zero in ${this.name}`);
    return super.inverse(a);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  hash(a: bigint): number {
    return hashInteger(a);
  }

  format(a: bigint): string {
    return String(2n * a > this.modulus ? a - this.modulus : a);
  }
}

export const primeFieldOf = (p: bigint): Field<unknown> =>
  p < 2n ** 31n ? new PrimeField(Number(p)) : new LargePrimeField(p);
