// Natural numbers of any size, as 32-bit digits from the least on, with no leading zero. A result is never an operand,
// unless the function changes that operand in place.
import { Words } from "../memory";
import { spend } from "../status";

export function digit(data: usize, index: i32): u64 {
  return u64(load<u32>(data + (usize(index) << 2)));
}

export function setDigit(data: usize, index: i32, value: u64): void {
  store<u32>(data + (usize(index) << 2), u32(value));
}

export function trim(n: Words): void {
  while (n.length > 0 && n.get(n.length - 1) === 0) n.length--;
}

/** Adds leading zeros. */
export function widen(n: Words, length: i32): usize {
  while (n.length < length) n.push(0);
  return n.data;
}

export function assign(target: Words, source: Words): void {
  target.length = 0;
  target.append(source.data, source.length);
}

export function assignSmall(target: Words, value: u64): Words {
  target.length = 0;
  for (let rest = value; rest !== 0; rest >>= 32) target.push(i32(rest));
  return target;
}

export function isOne(n: Words): bool {
  return n.length === 1 && n.get(0) === 1;
}

export function bitLength(n: Words): i32 {
  return n.length === 0 ? 0 : 32 * n.length - clz(n.get(n.length - 1));
}

export function isLess(a: Words, b: Words): bool {
  if (a.length !== b.length) return a.length < b.length;
  let i = a.length - 1;
  while (i >= 0 && a.get(i) === b.get(i)) i--;
  return i >= 0 && u32(a.get(i)) < u32(b.get(i));
}

/** The low 64 bits of n / 2^shift. */
export function bitsFrom(n: Words, shift: i32): u64 {
  const first = shift >> 5;
  const bits = u64(shift & 31);
  let value: u64 = 0;
  if (first < n.length) value = digit(n.data, first) >> bits;
  if (first + 1 < n.length) value |= digit(n.data, first + 1) << (32 - bits);
  if (first + 2 < n.length && bits > 0) value |= digit(n.data, first + 2) << (64 - bits);
  return value;
}

/** n becomes a·n + b·m, for a and b below 2^31. */
export function scaleAndAdd(n: Words, a: u64, b: u64, m: Words): void {
  const data = widen(n, m.length);
  const other = m.data;
  let carry: u64 = 0;
  let i = 0;
  for (const end = m.length; i < end; i++) {
    carry += a * digit(data, i) + b * digit(other, i);
    setDigit(data, i, carry);
    carry >>= 32;
  }
  for (; i < n.length; i++) {
    carry += a * digit(data, i);
    setDigit(data, i, carry);
    carry >>= 32;
  }
  if (carry !== 0) n.push(i32(carry));
  else trim(n);
}

/** For a ≥ b. */
export function subtract(difference: Words, a: Words, b: Words): void {
  assign(difference, a);
  let borrow: i64 = 0;
  for (let i = 0; i < a.length; i++) {
    borrow += i64(digit(a.data, i)) - (i < b.length ? i64(digit(b.data, i)) : 0);
    setDigit(difference.data, i, borrow);
    borrow >>= 32;
  }
  trim(difference);
}

export function multiply(product: Words, a: Words, b: Words): void {
  const data = product.zeros(a.length + b.length);
  const other = b.data;
  const length = b.length;
  for (let i = 0; i < a.length; i++) {
    const factor = digit(a.data, i);
    let carry: u64 = 0;
    for (let j = 0; j < length; j++) {
      carry += factor * digit(other, j) + digit(data, i + j);
      setDigit(data, i + j, carry);
      carry >>= 32;
    }
    setDigit(data, i + length, carry);
  }
  trim(product);
  spend(20 + f64(a.length) * f64(length));
}

export function smallRemainder(n: Words, divisor: u64): u64 {
  let rest: u64 = 0;
  for (let i = n.length - 1; i >= 0; i--) rest = ((rest << 32) | digit(n.data, i)) % divisor;
  return rest;
}

/**
 * Leaves the remainder in n. Each digit of the quotient is estimated from the divisor's leading 32 bits, and is then at
 * most 2 too large (Knuth, theorem 4.3.1 B).
 */
export function divide(quotient: Words, n: Words, divisor: Words): void {
  const length = divisor.length;
  const digits = max(0, n.length - length + 1);
  quotient.zeros(digits);
  const shift = max(0, bitLength(divisor) - 32);
  const leading = bitsFrom(divisor, shift);
  n.push(0);
  for (let i = digits - 1; i >= 0; i--) {
    const data = n.data + (usize(i) << 2);
    let estimate = min(bitsFrom(n, shift + 32 * i) / leading, 0xffffffff);
    let top = i64(digit(data, length)) - i64(subtractMultiple(data, divisor.data, length, estimate));
    for (; top < 0; estimate--) top += addBack(data, divisor.data, length);
    setDigit(data, length, top);
    setDigit(quotient.data, i, estimate);
  }
  trim(n);
  trim(quotient);
  spend(20 + f64(digits) * f64(length + 8));
}

/** Returns what is borrowed from the next digit. */
function subtractMultiple(data: usize, other: usize, length: i32, factor: u64): u64 {
  let borrow: u64 = 0;
  for (let j = 0; j < length; j++) {
    const taken = factor * digit(other, j) + borrow;
    const old = digit(data, j);
    setDigit(data, j, old - taken);
    borrow = (taken >> 32) + u64(old < (taken & 0xffffffff));
  }
  return borrow;
}

function addBack(data: usize, other: usize, length: i32): i64 {
  let carry: u64 = 0;
  for (let j = 0; j < length; j++) {
    carry += digit(data, j) + digit(other, j);
    setDigit(data, j, carry);
    carry >>= 32;
  }
  return i64(carry);
}
