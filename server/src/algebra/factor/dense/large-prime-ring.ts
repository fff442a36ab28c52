import type { Dense } from "./dense-ring";
import { ResidueRing } from "./residue-ring";

/** GF(p)[x] for a prime of any size, where a divisor need not be monic. */
export class LargePrimeRing extends ResidueRing {
  override divide(a: Dense<bigint>, b: Dense<bigint>): [Dense<bigint>, Dense<bigint>] {
    const inverse = this.scalars.inverse(b[b.length - 1]);
    const [quotient, remainder] = super.divide(a, this.scale(b, inverse));
    return [this.scale(quotient, inverse), remainder];
  }
}
