// A list of rational numbers from their residues: Chinese remaindering, then maximal-quotient reconstruction (Monagan).
// They are expected to share most of a denominator, which is found once.
import { Words, word } from "../memory";
import { DONE, status } from "../status";
import { Euclid } from "./euclid";
import { assign, assignSmall, bitLength, divide, isLess, isOne, multiply, subtract } from "./naturals";
import { Remainders } from "./remainders";

/**
 * A fraction n/d is accepted only if |n|·d is 2^MARGIN times smaller than the modulus.
 * A residue of something larger passes by chance about once in 2^MARGIN steps of Euclid's algorithm.
 */
const MARGIN = 48;
/** Two 31-bit primes leave the margin for integers up to this. */
const SMALL = 4096;

export class Fractions {
  /** The place of a prime that has turned out to be wrong, or -1. */
  badPrime: i32 = -1;
  /** The largest denominator of the last list that was written. */
  largest: Words = new Words();
  /** For each number, from the last: its denominator, whether it is negative, and its numerator's length and digits. */
  private found: Words = new Words();
  private places: Words = new Words();
  /** Every denominator divides it. */
  private common: Words = new Words();
  private one: Words = assignSmall(new Words(), 1);
  private euclid: Euclid = new Euclid();
  private numerator: Words = new Words();
  private divisor: Words = new Words();
  private shared: Words = new Words();
  private spare: Words = new Words();
  private quotient: Words = new Words();

  constructor(private remainders: Remainders) {}

  /** `residues` has `length` words for each prime. Often the last list's denominator is nearly this one's. */
  find(residues: usize, length: i32): bool {
    if (!isOne(this.largest) && this.findOver(this.largest, residues, length)) return true;
    return this.findOver(this.one, residues, length);
  }

  /** Writes the numbers found in lowest terms. One gcd with the product of the numerators bounds all the others. */
  write(writeFraction: (isNegative: bool, numerator: Words, denominator: Words) => void): void {
    const shared = assignSmall(this.shared, 1);
    for (let i = 0; i < this.places.length; i++) {
      if (isOne(this.load(i))) continue;
      multiply(this.spare, shared, this.numerator);
      divide(this.quotient, this.spare, this.common);
      assign(shared, this.spare);
    }
    assign(shared, this.euclid.gcd(shared, this.common));
    assignSmall(this.largest, 1);
    for (let i = this.places.length - 1; i >= 0 && status === DONE; i--) {
      const denominator = this.cancel(this.load(i));
      if (isLess(this.largest, denominator)) assign(this.largest, denominator);
      writeFraction(this.found.get(this.places.get(i) + 1) !== 0, this.numerator, denominator);
    }
  }

  private findOver(guess: Words, residues: usize, length: i32): bool {
    this.found.length = 0;
    this.places.length = 0;
    this.common = new Words();
    assign(this.common, guess);
    this.badPrime = this.remainders.scaleBy(guess);
    for (let t = length - 1; t >= 0; t--) {
      const at = residues + (usize(t) << 2);
      if (this.badPrime >= 0 || status !== DONE) return false;
      if (!this.findSmall(at, length) && !this.findLarge(at, length)) return false;
    }
    return this.badPrime < 0;
  }

  private findSmall(residues: usize, stride: i32): bool {
    const primes = this.remainders.primes;
    const n = word(residues, 0) <= SMALL ? word(residues, 0) : word(residues, 0) - word(primes, 0);
    if (n < -SMALL) return false;
    for (let i = 1; i < this.remainders.count; i++) {
      if (word(residues, i * stride) !== (n < 0 ? n + word(primes, i) : n)) return false;
    }
    return this.store(n < 0, assignSmall(this.numerator, abs(n)), this.one);
  }

  private findLarge(residues: usize, stride: i32): bool {
    const modulus = this.remainders.modulus;
    const residue = this.numerator;
    const euclid = this.euclid;
    this.remainders.combine(residue, residues, stride);
    if (bitLength(residue) + MARGIN < bitLength(modulus)) return this.store(false, residue, this.common);
    subtract(this.spare, modulus, residue);
    if (bitLength(this.spare) + MARGIN < bitLength(modulus)) return this.store(true, this.spare, this.common);
    if (!euclid.findFraction(modulus, residue, MARGIN)) return false;
    const common = new Words();
    multiply(common, this.common, euclid.s1);
    this.common = common;
    // Only a wrong residue puts its prime in a denominator; the others still determine the numbers.
    this.badPrime = this.remainders.scaleBy(common);
    return this.store(euclid.isNegative, euclid.r1, common);
  }

  private store(isNegative: bool, numerator: Words, denominator: Words): bool {
    const found = this.found;
    this.places.push(found.length);
    found.push(changetype<i32>(denominator));
    found.push(i32(isNegative));
    found.push(numerator.length);
    found.append(numerator.data, numerator.length);
    return true;
  }

  /** Puts the i-th numerator in `numerator`, and returns its denominator. */
  private load(i: i32): Words {
    const entry = this.found.data + (usize(this.places.get(i)) << 2);
    this.numerator.length = 0;
    this.numerator.append(entry + 12, word(entry, 2));
    return changetype<Words>(word(entry, 0));
  }

  /** Brings `numerator` to lowest terms, and returns what is left of the denominator. */
  private cancel(denominator: Words): Words {
    if (isOne(denominator) || isOne(this.shared)) return denominator;
    const divisor = this.divisor;
    assign(divisor, this.euclid.gcd(this.numerator, this.shared));
    if (denominator !== this.common) assign(divisor, this.euclid.gcd(denominator, divisor));
    if (isOne(divisor)) return denominator;
    assign(this.spare, this.numerator);
    divide(this.numerator, this.spare, divisor);
    assign(this.spare, denominator);
    divide(this.quotient, this.spare, divisor);
    return this.quotient;
  }
}
