import { euclidUntil } from "./integers";

/** ZZ/m, with elements in [0, m). */
export class Residues {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(protected readonly modulus: bigint) {}

  fromInteger(n: bigint): bigint {
    const remainder = n % this.modulus;
    return remainder < 0n ? remainder + this.modulus : remainder;
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum < this.modulus ? sum : sum - this.modulus;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a < b ? a - b + this.modulus : a - b;
  }

  negate(a: bigint): bigint {
    return this.subtract(0n, a);
  }

  multiply(a: bigint, b: bigint): bigint {
    return (a * b) % this.modulus;
  }

  inverse(a: bigint): bigint {
    if (a === 1n) return a;
    const { cofactors } = euclidUntil({ r0: this.modulus, r1: a, cofactors: [0n, 1n] }, 1n);
    return this.fromInteger((cofactors as bigint[])[1]);
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }
}
