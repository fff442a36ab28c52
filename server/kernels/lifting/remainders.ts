// Chinese remaindering, for distinct primes below 2^31.
import { allocateWords, setWord, Words, word } from "../memory";
import { inverseMod, multiplyShoup, shoupQuotient } from "../modular";
import { spend } from "../status";
import { assign, assignSmall, digit, divide, scaleAndAdd, smallRemainder } from "./naturals";

export class Remainders {
  /** The product of all primes. */
  modulus: Words = assignSmall(new Words(), 1);
  /** The product of the primes before each. */
  private partial: Words = new Words();
  /** For each prime, the inverse of the others' product; that times the scale; and Shoup's quotient for it. */
  private inverses: usize = 0;
  private factors: usize = 0;
  private quotients: usize = 0;
  private spare: Words = new Words();

  constructor(
    public primes: usize,
    public count: i32,
  ) {
    this.inverses = allocateWords(count);
    this.factors = allocateWords(count);
    this.quotients = allocateWords(count);
    for (let i = 0; i < count; i++) {
      const p = u64(word(primes, i));
      let others: u64 = 1;
      for (let j = 0; j < count; j++) if (j !== i) others = (others * u64(word(primes, j))) % p;
      setWord(this.inverses, i, inverseMod(u32(others), u32(p)));
      const product = new Words();
      assign(product, this.modulus);
      this.partial.push(changetype<i32>(product));
      scaleAndAdd(this.modulus, p, 0, this.spare);
    }
    spend(5 * f64(count) * f64(count));
  }

  /** From now on `combine` multiplies by the scale. Returns the place of a prime that divides it, or -1. */
  scaleBy(scale: Words): i32 {
    spend(4 * f64(this.count) * f64(scale.length));
    for (let i = 0; i < this.count; i++) {
      const p = word(this.primes, i);
      const factor = u32((u64(word(this.inverses, i)) * smallRemainder(scale, p)) % u64(p));
      if (factor === 0) return i;
      setWord(this.factors, i, factor);
      setWord(this.quotients, i, shoupQuotient(factor, p));
    }
    return -1;
  }

  /** The number below the modulus with these residues, which lie `stride` words apart. Sums y_i·M/p_i by Horner's rule. */
  combine(target: Words, residues: usize, stride: i32): void {
    target.length = 0;
    for (let i = 0; i < this.count; i++) {
      const p = word(this.primes, i);
      const y = multiplyShoup(word(residues, i * stride), word(this.factors, i), u32(digit(this.quotients, i)), p);
      scaleAndAdd(target, p, y, changetype<Words>(this.partial.get(i)));
    }
    spend(f64(this.count) * f64(this.count + 8));
    divide(this.spare, target, this.modulus);
  }
}
