// Primality of integers of any size.
import { bitLength } from "./integers";
import { isSmallPrime } from "./prime-field";

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  return result;
}

/** The test of Baillie, Pomerance, Selfridge and Wagstaff. It is exact below 2^64, and no exception is known above. */
export function isPrimeInteger(n: bigint): boolean {
  if (n < 2n ** 31n) return isSmallPrime(Number(n));
  if ([2n, 3n, 5n, 7n, 11n, 13n].some((q) => n % q === 0n)) return false;
  return passesMillerRabin(n) && integerRoot(n, 2) ** 2n !== n && passesLucas(n);
}

/** By trial division, rising. */
export function smallPrimeDivisors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let q = 2; q * q <= rest; q++) {
    if (rest % q === 0) primes.push(q);
    while (rest % q === 0) rest /= q;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** The largest r with r^k ≤ n, for a positive n. */
function integerRoot(n: bigint, k: number): bigint {
  const order = BigInt(k);
  for (let r = 1n << BigInt(Math.ceil(bitLength(n) / k)); ; ) {
    const next = ((order - 1n) * r + n / r ** (order - 1n)) / order;
    if (next >= r) return r;
    r = next;
  }
}

/** n > 1 as a power of the least possible base. */
export function asPower(n: bigint): [base: bigint, exponent: number] {
  for (let k = 2; k <= bitLength(n); k++) {
    if (!isSmallPrime(k)) continue;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) !== n) continue;
    const [base, exponent] = asPower(root);
    return [base, k * exponent];
  }
  return [n, 1];
}

function oddPart(n: bigint): [odd: bigint, twos: number] {
  const twos = bitLength(n & -n) - 1;
  return [n >> BigInt(twos), twos];
}

function passesMillerRabin(n: bigint): boolean {
  const [odd, twos] = oddPart(n - 1n);
  let x = powerModulo(2n, odd, n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

/** The strong Lucas test with Selfridge's parameters, for an odd n that is not a square. */
function passesLucas(n: bigint): boolean {
  let D = 5n;
  for (; jacobi(D, n) !== -1; D = D > 0n ? -D - 2n : 2n - D) if (jacobi(D, n) === 0) return false;
  const Q = (1n - D) / 4n;
  const half = (x: bigint): bigint => ((x % 2n === 0n ? x : x + n) / 2n) % n;
  const [odd, twos] = oddPart(n + 1n);
  let [u, v, q] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    [u, v, q] = [(u * v) % n, (v * v - 2n * q) % n, (q * q) % n];
    if (bit === "1") [u, v, q] = [half(u + v), half(D * u + v), (q * Q) % n];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++, [v, q] = [(v * v - 2n * q) % n, (q * q) % n]) if (v === 0n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let sign = 1;
  let n = bottom;
  for (let a = ((top % n) + n) % n; a !== 0n; ) {
    const [odd, twos] = oddPart(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}
