// Residues modulo a large prime, as digits in base 2^31, the lowest first.
import { setWord, word } from "../../memory";
import { degree, modulus } from "./field";

const MASK: i64 = 0x7fffffff;
const BASE: f64 = 2147483648;
/** Far above the rounding error of a quotient below 2^31, and far below 1. */
const MARGIN: f64 = 0.001;

let reciprocal: f64 = 0;

export function startDigits(): void {
  reciprocal = 1 / approximate(modulus);
}

function approximate(x: usize): f64 {
  let value: f64 = 0;
  for (let i = degree - 1; i >= 0; i--) value = value * BASE + f64(word(x, i));
  return value;
}

/** x = (x·2^31 + digit) mod p. The estimated quotient is right, or too small by one. */
export function shiftIn(x: usize, digit: i32): void {
  const quotient = i64(max(0, (approximate(x) * BASE + f64(digit)) * reciprocal - MARGIN));
  let carry: i64 = 0;
  let lower = digit;
  for (let i = 0; i < degree; i++) {
    carry += i64(lower) - quotient * i64(word(modulus, i));
    lower = word(x, i);
    setWord(x, i, i32(carry & MASK));
    carry >>= 31;
  }
  if (carry + i64(lower) > 0 || !isReduced(x)) subtract(x, x, modulus);
}

function isReduced(x: usize): bool {
  let i = degree - 1;
  while (i > 0 && word(x, i) === word(modulus, i)) i--;
  return word(x, i) < word(modulus, i);
}

/** Modulo 2^(31·degree). */
export function subtract(target: usize, a: usize, b: usize): void {
  let carry: i64 = 0;
  for (let i = 0; i < degree; i++) {
    carry += i64(word(a, i)) - i64(word(b, i));
    setWord(target, i, i32(carry & MASK));
    carry >>= 31;
  }
}

/** From a number of `degree + extra` digits. */
export function reduceDigits(target: usize, digits: usize, extra: i32): void {
  for (let i = 0; i < degree - 1; i++) setWord(target, i, word(digits, i + extra + 1));
  setWord(target, degree - 1, 0);
  for (let i = extra; i >= 0; i--) shiftIn(target, word(digits, i));
}
