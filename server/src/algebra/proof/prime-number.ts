// Proofs that an integer is prime, where the test of Baillie and Wagstaff is not known to be one.
import { isPrimeInteger, powerModulo } from "../coefficients/primality";
import { UnableError } from "../errors";
import { primeDivisors } from "../integers/prime-divisors";

/** For factoring n - 1: a tenth of what an answer may spend, since only a proof depends on it. */
const EFFORT = 2e5;
const LARGEST_BASE = 1000n;

/**
 * False proves nothing. Lucas's theorem: n is prime if for each prime q that divides n - 1 some unit has an order that
 * divides n - 1 but not (n - 1)/q. The proofs for the q make this Pratt's certificate.
 */
export function isProvablyPrime(n: bigint): boolean {
  if (!isPrimeInteger(n)) return false;
  if (n < 2n ** 64n) return true;
  const hasWitness = (q: bigint): boolean => {
    for (let a = 2n; a < LARGEST_BASE; a++) {
      const power = powerModulo(a, (n - 1n) / q, n);
      if (power !== 1n) return powerModulo(power, q, n) === 1n;
    }
    return false;
  };
  try {
    return primeDivisors(n - 1n, EFFORT).every((q) => hasWitness(q) && isProvablyPrime(q));
  } catch (error) {
    if (error instanceof UnableError) return false;
    throw error;
  }
}
