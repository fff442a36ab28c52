import type { PrimeField } from "../coefficients/prime-field";
import { PrimeRing } from "./dense/prime-ring";
import { degreesOf, distinctDegreeParts } from "./univariate/distinct-degree";

/**
 * The degrees of the irreducible factors, in increasing order, of the polynomial with these coefficients (lowest
 * degree first). Undefined if it is not squarefree.
 */
export function degreePattern(coefficients: readonly number[], field: PrimeField): number[] | undefined {
  const ring = new PrimeRing(field);
  const f = ring.trim([...coefficients]);
  return ring.isSquarefree(f) ? degreesOf(distinctDegreeParts(ring, f)) : undefined;
}

/** The degrees that a divisor of a polynomial can still have, given how its images of full degree factor (Musser). */
export class DegreeSieve {
  /** Bit d stands for degree d. */
  private possible: bigint;

  constructor(private readonly degree: number) {
    this.possible = (2n << BigInt(degree)) - 1n;
  }

  /** Whether the pattern ruled out anything new. */
  restrict(pattern: readonly number[]): boolean {
    let sums = 1n;
    for (const degree of pattern) sums |= sums << BigInt(degree);
    const before = this.possible;
    this.possible &= sums;
    return this.possible !== before;
  }

  /** The largest possible degree up to half the whole; 0 proves the polynomial irreducible. */
  get largestSmallDegree(): number {
    return BigInt.asUintN((this.degree >> 1) + 1, this.possible).toString(2).length - 1;
  }
}
