// Coefficients over QQ from their images. A job is `begin` and then `lift`, which returns a status and leaves its output.

import { output, startJob } from "../job";
import { allocateWords, Words, word } from "../memory";
import { status } from "../status";
import { Fractions } from "./fractions";
import { isOne } from "./naturals";
import { Remainders } from "./remainders";

export { outputAddress, outputLength, workDone } from "../job";
export { setCheckpoint } from "../status";

const HEADER = 3;
/** Four characters in a word, as they lie in memory. */
const POSITIVE = 0x7830202b;
const NEGATIVE = 0x7830202d;
const OVER = 0x7830202f;

export function begin(inputWords: i32, _: u32, budget: f64): usize {
  startJob(budget);
  return allocateWords(inputWords);
}

/**
 * The input is the primes, the digits of a likely denominator, and each list as its length and its residues at each prime.
 * Lists are lifted until one needs more primes. The output is their number, the place of a wrong prime or -1, the
 * length of a text, the text, and the digits of the next likely denominator. The text has `+ 0x…` or `- 0x…` for each
 * numerator, and then `/ 0x…` unless its denominator is 1.
 */
export function lift(input: usize, primes: i32, digits: i32, lists: i32): i32 {
  const fractions = new Fractions(new Remainders(input, primes));
  fractions.largest.append(input + (usize(primes) << 2), digits);
  output.extend(HEADER);
  let lifted = 0;
  for (let at = input + (usize(primes + digits) << 2); lifted < lists; lifted++) {
    if (!fractions.find(at + 4, word(at, 0))) break;
    fractions.write(writeFraction);
    at += usize(1 + word(at, 0) * primes) << 2;
  }
  output.set(0, lifted);
  output.set(1, fractions.badPrime);
  output.set(2, output.length - HEADER);
  output.append(fractions.largest.data, fractions.largest.length);
  return status;
}

function writeFraction(isNegative: bool, numerator: Words, denominator: Words): void {
  writeNumber(isNegative ? NEGATIVE : POSITIVE, numerator);
  if (!isOne(denominator)) writeNumber(OVER, denominator);
}

function writeNumber(prefix: i32, n: Words): void {
  output.push(prefix);
  const hexadecimal = v128(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  for (let i = max(0, n.length - 1), at = output.extend(2 * (i + 1)); i >= 0; i--, at += 8) {
    const bytes = i32x4.splat(n.length > 0 ? n.get(i) : 0);
    const halves = i8x16.shuffle(i8x16.shr_u(bytes, 4), bytes, 3, 19, 2, 18, 1, 17, 0, 16, 0, 0, 0, 0, 0, 0, 0, 0);
    v128.store64_lane(at, i8x16.swizzle(hexadecimal, v128.and(halves, i8x16.splat(15))), 0);
  }
}
