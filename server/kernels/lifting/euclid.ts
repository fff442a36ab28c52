// Euclid's algorithm, many steps at a time (Lehmer; Knuth, algorithm 4.5.2 L).
import { Words } from "../memory";
import { spend } from "../status";
import {
  assign,
  assignSmall,
  bitLength,
  bitsFrom,
  digit,
  divide,
  isLess,
  multiply,
  scaleAndAdd,
  setDigit,
  trim,
  widen,
} from "./naturals";

const LEADING_BITS = 62;
const LARGEST_ENTRY: i64 = 0x3fffffff;

export class Euclid {
  /** Two successive remainders, the larger first. */
  r0: Words = new Words();
  r1: Words = new Words();
  /** Their cofactors without the signs, which alternate. */
  s0: Words = new Words();
  s1: Words = new Words();
  isNegative: bool = false;
  private quotient: Words = new Words();
  private spare: Words = new Words();
  private hasCofactors: bool = false;

  /** The result holds until the next call. */
  gcd(a: Words, b: Words): Words {
    const isOrdered = isLess(b, a);
    this.start(isOrdered ? a : b, isOrdered ? b : a, false);
    while (this.r0.length > 2 && this.r1.length > 0) if (!this.takeLeadingSteps()) this.takeStep();
    if (this.r1.length === 0) return this.r0;
    return assignSmall(this.r0, smallGcd(bitsFrom(this.r0, 0), bitsFrom(this.r1, 0)));
  }

  /**
   * Stops before the first quotient of more than `bits` bits, which must be above 30, and says whether there is one.
   * Then the residue is ±r1/s1, and r1·s1·2^bits ≤ r0·s1 ≤ modulus.
   */
  findFraction(modulus: Words, residue: Words, bits: i32): bool {
    this.start(modulus, residue, true);
    while (this.r1.length > 0) {
      if (bitLength(this.r0) - bitLength(this.r1) > bits) return true;
      if (!this.takeLeadingSteps()) this.takeStep();
    }
    return false;
  }

  private start(larger: Words, smaller: Words, hasCofactors: bool): void {
    assign(this.r0, larger);
    assign(this.r1, smaller);
    assignSmall(this.s0, 0);
    assignSmall(this.s1, 1);
    this.isNegative = false;
    this.hasCofactors = hasCofactors;
  }

  private takeStep(): void {
    const remainder = this.r0;
    divide(this.quotient, remainder, this.r1);
    this.r0 = this.r1;
    this.r1 = remainder;
    this.isNegative = !this.isNegative;
    if (!this.hasCofactors) return;
    const next = this.spare;
    multiply(next, this.quotient, this.s1);
    scaleAndAdd(next, 1, 1, this.s0);
    this.spare = this.s0;
    this.s0 = this.s1;
    this.s1 = next;
  }

  /** Those that the leading bits decide, if there are any. */
  private takeLeadingSteps(): bool {
    const shift = max(0, bitLength(this.r0) - LEADING_BITS);
    let x = i64(bitsFrom(this.r0, shift));
    let y = i64(bitsFrom(this.r1, shift));
    let a: i64 = 1;
    let b: i64 = 0;
    let c: i64 = 0;
    let d: i64 = 1;
    while (y > LARGEST_ENTRY) {
      const q = x / y;
      if (q > LARGEST_ENTRY) break;
      const nextC = a - q * c;
      const nextD = b - q * d;
      const nextY = x - q * y;
      // Collins's condition, under which q is the true quotient. Since x ≥ y, |c| ≤ |d|.
      if (abs(nextD) > LARGEST_ENTRY || nextY < abs(nextD) || y - nextY < abs(nextD - d)) break;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    if (b === 0) return false;
    transform(this.r0, this.r1, a, b, c, d);
    if (this.hasCofactors) transform(this.s0, this.s1, abs(a), abs(b), abs(c), abs(d));
    if (d < 0) this.isNegative = !this.isNegative;
    return true;
  }
}

/** (m, n) becomes (a·m + b·n, c·m + d·n), neither of which is negative. */
function transform(m: Words, n: Words, a: i64, b: i64, c: i64, d: i64): void {
  const length = max(m.length, n.length) + 1;
  const first = widen(m, length);
  const second = widen(n, length);
  let upper: i64 = 0;
  let lower: i64 = 0;
  for (let i = 0; i < length; i++) {
    const x = i64(digit(first, i));
    const y = i64(digit(second, i));
    upper += a * x + b * y;
    lower += c * x + d * y;
    setDigit(first, i, upper);
    setDigit(second, i, lower);
    upper >>= 32;
    lower >>= 32;
  }
  trim(m);
  trim(n);
  spend(100 + 2 * length);
}

/** Stein's algorithm, for non-zero numbers. */
function smallGcd(a: u64, b: u64): u64 {
  const twos = ctz(a | b);
  let x = a >> ctz(a);
  for (let y = b; y !== 0; ) {
    const odd = y >> ctz(y);
    y = max(x, odd) - min(x, odd);
    x = min(x, odd);
  }
  return x << twos;
}
