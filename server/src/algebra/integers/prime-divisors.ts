// Factors integers by trial division, Pollard's rho and elliptic curves, with a fixed effort.
import { spend } from "../budget";
import { absolute, bitLength, integerGcd } from "../coefficients/integers";
import { asPower, isPrimeInteger } from "../coefficients/primality";
import { UnableError } from "../errors";
import { curveDivisor } from "./elliptic-curves";
import { coprimeBase, valuation } from "./numbers";

const TRIAL_BOUND = 2000n;
const RHO_STEPS = 2 ** 16;
/** The sum of the curves' bounds, for a number of 256 bits. It mostly finds a factor of 20 digits. */
const CURVE_EFFORT = 2e6;

/** Of a non-zero integer, rising. Throws UnableError where a cofactor resists. */
export function primeDivisors(n: bigint, effort = CURVE_EFFORT): bigint[] {
  const primes: bigint[] = [];
  let rest = absolute(n);
  for (let q = 2n; q < TRIAL_BOUND && q * q <= rest; q++) {
    if (rest % q !== 0n) continue;
    primes.push(q);
    rest /= q ** BigInt(valuation(rest, q));
  }
  for (const pending = rest > 1n ? [rest] : []; pending.length > 0; ) {
    const [base] = asPower(pending.pop() as bigint);
    if (isPrimeInteger(base)) primes.push(base);
    else {
      const divisor = byRho(base) ?? byCurves(base, effort);
      pending.push(...coprimeBase([divisor, base / divisor]));
    }
  }
  return primes.sort((a, b) => (a < b ? -1 : 1));
}

/** With Brent's search for the cycle, and one gcd for many steps. */
function byRho(n: bigint): bigint | undefined {
  let [x, anchor, product] = [2n, 2n, 1n];
  for (let step = 1; step <= RHO_STEPS; step++) {
    x = (x * x + 1n) % n;
    product = (product * (x - anchor)) % n;
    if ((step & (step - 1)) === 0) anchor = x;
    if (step % 128 !== 0 && step > 1024) continue;
    spend(40_000);
    const divisor = integerGcd(product, n);
    if (divisor !== 1n) return divisor === n ? undefined : divisor;
  }
  return undefined;
}

function byCurves(n: bigint, effort: number): bigint {
  const cost = Math.max(1, bitLength(n) / 256) ** 1.6;
  for (let curve = 6, bound = 50, spent = 0; spent < effort; curve++, spent += cost * bound) {
    const divisor = curveDivisor(n, curve, bound);
    if (divisor !== 1n && divisor !== n) return divisor;
    // A curve that finds every factor at once had too high a bound.
    bound = Math.ceil(divisor === n ? bound / 2 : bound * 1.02 + 100);
  }
  const digits = String(n);
  const shown = digits.length > 90 ? `${digits.slice(0, 20)}…${digits.slice(-20)}` : digits;
  throw new UnableError(
    `the answer depends on the prime factors of ${shown} (${digits.length} digits), which could not be factored in time`,
  );
}
