const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Leading bits that Lehmer's steps work on; sums of two such numbers stay exact in a double. */
const LEHMER_BITS = 50;

export const absolute = (n: bigint): bigint => (n < 0n ? -n : n);

export function bitLength(n: bigint): number {
  const digits = absolute(n).toString(16);
  return 4 * digits.length - (Math.clz32(Number.parseInt(digits[0], 16)) - 28);
}

export function smallGcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : smallGcd(b, a % b);
}

export function integerGcd(a: bigint, b: bigint): bigint {
  let large = absolute(a);
  let small = absolute(b);
  if (small > SAFE && large > SAFE) {
    const start: Remainders = large < small ? { r0: small, r1: large } : { r0: large, r1: small };
    ({ r0: large, r1: small } = euclidUntil(start, SAFE));
  } else if (small > large) [large, small] = [small, large];
  if (small === 0n) return large;
  let x = Number(small);
  let y = Number(large % small);
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

export function integerLcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : absolute((a / integerGcd(a, b)) * b);
}

/** Two successive remainders of Euclid's algorithm, r0 ≥ r1, and their cofactors if those are wanted. */
export interface Remainders {
  r0: bigint;
  r1: bigint;
  cofactors?: [bigint, bigint];
}

/** Runs Euclid's algorithm to the first remainder r1 ≤ bound, many steps at a time (Lehmer). */
export function euclidUntil({ r0, r1, cofactors }: Remainders, bound: bigint): Remainders {
  let [s0, s1] = cofactors ?? [0n, 0n];
  // A batch takes off fewer than LEHMER_BITS bits, so from above this it cannot overshoot the bound.
  const batchAbove = (bound + 1n) << BigInt(LEHMER_BITS);
  let shift = bitLength(r0) - LEHMER_BITS;
  while (r1 > bound) {
    let steps: [bigint, bigint, bigint, bigint] | undefined;
    if (r1 > batchAbove) {
      const top = Number(r0 >> BigInt(shift));
      shift = top === 0 ? bitLength(r0) - LEHMER_BITS : shift + Math.floor(Math.log2(top)) + 1 - LEHMER_BITS;
      steps = leadingSteps(Number(r0 >> BigInt(shift)), Number(r1 >> BigInt(shift)));
    }
    const [a, b, c, d] = steps ?? [0n, 1n, 1n, -(r0 / r1)];
    [r0, r1] = [a * r0 + b * r1, c * r0 + d * r1];
    if (cofactors) [s0, s1] = [a * s0 + b * s1, c * s0 + d * s1];
  }
  return { r0, r1, cofactors: cofactors && [s0, s1] };
}

/** The matrix of the steps that the leading bits x and y decide (Knuth, algorithm 4.5.2 L), if they decide any. */
function leadingSteps(x: number, y: number): [bigint, bigint, bigint, bigint] | undefined {
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  while (y + c > 0 && y + d > 0) {
    const quotient = Math.floor((x + a) / (y + c));
    if (quotient !== Math.floor((x + b) / (y + d))) break;
    const nextC = a - quotient * c;
    const nextD = b - quotient * d;
    const nextY = x - quotient * y;
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}
