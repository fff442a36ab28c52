// Dense polynomials modulo a prime below 2^31: arrays of u32, lowest degree first. Pointers are byte addresses.
// Nearly all the work is in dot products, whose reduction modulo p is delayed to the end.
import { inverseMod, multiplyShoup, shoupQuotient } from "../modular";

let p: u64 = 2;

/** Sets the prime, and returns the address of `words` free words. */
export function prepare(prime: u32, words: u32): usize {
  p = prime;
  const base = (__heap_base + 15) & ~15;
  const missing = i32((u64(base) + (u64(words) << 2)) >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return base;
}

function at(array: usize, index: i32): usize {
  return array + (usize(index) << 2);
}

function get(array: usize, index: i32): u64 {
  return u64(load<u32>(array + (usize(index) << 2)));
}

function set(array: usize, index: i32, value: u64): void {
  store<u32>(array + (usize(index) << 2), u32(value));
}

function subtract(a: u64, b: u64): u64 {
  return select<u64>(a - b, a + p - b, a >= b);
}

function trimmed(a: usize, length: i32): i32 {
  while (length > 0 && get(a, length - 1) === 0) length--;
  return length;
}

function sumOfLanes(v: v128): u64 {
  return u64(i64x2.extract_lane(v, 0) + i64x2.extract_lane(v, 1));
}

/** For p < 2^15 and fewer than 2^20 terms. A wrapping sum and the sum of the upper halves determine the true sum. */
function narrowDot(a: usize, b: usize, length: i32): u64 {
  let wrapped = i32x4.splat(0);
  let upper = i32x4.splat(0);
  for (; length >= 16; length -= 16, a += 64, b += 64) {
    const s0 = i32x4.dot_i16x8_s(v128.load(a), v128.load(b));
    const s1 = i32x4.dot_i16x8_s(v128.load(a, 16), v128.load(b, 16));
    const s2 = i32x4.dot_i16x8_s(v128.load(a, 32), v128.load(b, 32));
    const s3 = i32x4.dot_i16x8_s(v128.load(a, 48), v128.load(b, 48));
    const sum = i32x4.add(i32x4.add(s0, s1), i32x4.add(s2, s3));
    wrapped = i32x4.add(wrapped, sum);
    upper = i32x4.add(upper, i32x4.shr_u(sum, 16));
  }
  let rest = i32x4.splat(0);
  for (; length >= 4; length -= 4, a += 16, b += 16) {
    rest = i32x4.add(rest, i32x4.dot_i16x8_s(v128.load(a), v128.load(b)));
  }
  const lower = i32x4.sub(wrapped, i32x4.shl(upper, 16));
  let total = sumOfWords(lower) + sumOfWords(rest) + (sumOfWords(upper) << 16);
  for (let i = 0; i < length; i++) total += get(a, i) * get(b, i);
  return total % p;
}

function sumOfWords(v: v128): u64 {
  return sumOfLanes(i64x2.add(i64x2.extend_low_i32x4_u(v), i64x2.extend_high_i32x4_u(v)));
}

function pairedProducts(a: v128, b: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b));
}

function wideDot(a: usize, b: usize, length: i32): u64 {
  let wrappedLanes = i64x2.splat(0);
  let upperLanes = i64x2.splat(0);
  for (; length >= 8; length -= 8, a += 32, b += 32) {
    const first = inline.always(pairedProducts(v128.load(a), v128.load(b)));
    const second = inline.always(pairedProducts(v128.load(a, 16), v128.load(b, 16)));
    const sum = i64x2.add(first, second);
    wrappedLanes = i64x2.add(wrappedLanes, sum);
    upperLanes = i64x2.add(upperLanes, i64x2.shr_u(sum, 32));
  }
  let wrapped = sumOfLanes(wrappedLanes);
  let upper = sumOfLanes(upperLanes);
  for (let i = 0; i < length; i++) {
    const product = get(a, i) * get(b, i);
    wrapped += product;
    upper += product >> 32;
  }
  return (((upper % p) << 32) + wrapped - (upper << 32)) % p;
}

function dot(a: usize, b: usize, length: i32): u64 {
  return p < 32768 && length < 1 << 20 ? narrowDot(a, b, length) : wideDot(a, b, length);
}

function reverse(target: usize, a: usize, length: i32): void {
  for (let i = 0; i < length; i++) set(target, i, get(a, length - 1 - i));
}

/** Writes Σ a_i·b_i over `count` pairs, with their coefficients interleaved and those of the b_i highest first. */
export function sumOfProducts(sum: usize, a: usize, lengthA: i32, reversedB: usize, lengthB: i32, count: i32): void {
  for (let k = 0; k < lengthA + lengthB - 1; k++) {
    const first = max(0, k - lengthB + 1);
    const terms = min(k + 1, lengthA) - first;
    set(sum, k, dot(at(a, first * count), at(reversedB, (lengthB - 1 - k + first) * count), terms * count));
  }
}

/** Writes a·b, for non-zero a and b. Needs `lengthB` words of scratch. */
export function multiply(product: usize, a: usize, lengthA: i32, b: usize, lengthB: i32, scratch: usize): void {
  reverse(scratch, b, lengthB);
  sumOfProducts(product, a, lengthA, scratch, lengthB, 1);
}

/** a -= c·b, with Shoup's precomputed quotient. */
function subtractMultiple(a: usize, b: usize, length: i32, c: u64): void {
  const scaled = shoupQuotient(u32(c), u32(p));
  const quotients = i32x4.splat(i32(scaled));
  const factors = i32x4.splat(i32(c));
  const primes = i32x4.splat(i32(p));
  for (; length >= 4; length -= 4, a += 16, b += 16) {
    const x = v128.load(b);
    const low = i64x2.extmul_low_i32x4_u(x, quotients);
    const quotient = i32x4.shuffle(low, i64x2.extmul_high_i32x4_u(x, quotients), 1, 3, 5, 7);
    const product = i32x4.sub(i32x4.mul(x, factors), i32x4.mul(quotient, primes));
    const difference = i32x4.sub(v128.load(a), i32x4.min_u(product, i32x4.sub(product, primes)));
    v128.store(a, i32x4.min_u(difference, i32x4.add(difference, primes)));
  }
  for (let i = 0; i < length; i++) {
    set(a, i, subtract(get(a, i), multiplyShoup(u32(get(b, i)), u32(c), scaled, u32(p))));
  }
}

/** Writes the quotient, leaves the remainder in a, and returns its length. Needs `lengthB` words of scratch. */
export function divide(quotient: usize, a: usize, lengthA: i32, b: usize, lengthB: i32, scratch: usize): i32 {
  const degree = lengthB - 1;
  const terms = lengthA - degree;
  if (terms <= 0) return lengthA;
  const inverse = u64(inverseMod(u32(get(b, degree)), u32(p)));
  const byRows = terms <= 16;
  if (!byRows) reverse(scratch, b, lengthB);
  for (let k = terms - 1; k >= 0; k--) {
    let c = get(a, k + degree);
    if (!byRows) c = subtract(c, dot(at(quotient, k + 1), at(scratch, 1), min(degree, terms - 1 - k)));
    if (inverse !== 1) c = (c * inverse) % p;
    set(quotient, k, c);
    if (byRows && c !== 0) subtractMultiple(at(a, k), b, degree, c);
  }
  for (let i = 0; i < degree && !byRows; i++) {
    set(a, i, subtract(get(a, i), dot(quotient, at(scratch, degree - i), min(i + 1, terms))));
  }
  return trimmed(a, degree);
}

/** Leaves a gcd in `result`, destroys a and b, and returns its length. Needs `lengthA + lengthB` words of scratch. */
export function gcd(result: usize, a: usize, lengthA: i32, b: usize, lengthB: i32, scratch: usize): i32 {
  while (lengthB > 0) {
    const remainder = a;
    const length = divide(at(scratch, lengthB), a, lengthA, b, lengthB, scratch);
    a = b;
    lengthA = lengthB;
    b = remainder;
    lengthB = length;
  }
  memory.copy(result, a, usize(lengthA) << 2);
  return lengthA;
}

/** Replaces a by a·b mod f, for a and b shorter than f, and returns its length. Needs `4·lengthF` words of scratch. */
function multiplyInto(a: usize, lengthA: i32, b: usize, lengthB: i32, f: usize, lengthF: i32, scratch: usize): i32 {
  if (lengthA === 0 || lengthB === 0) return 0;
  const product = at(scratch, 2 * lengthF);
  multiply(product, a, lengthA, b, lengthB, scratch);
  const length = divide(at(scratch, lengthF), product, lengthA + lengthB - 1, f, lengthF, scratch);
  memory.copy(a, product, usize(length) << 2);
  return length;
}

/** Writes a^exponent mod f, for a shorter than f, and returns its length. Needs `5·lengthF` words at `result`. */
export function powerMod(result: usize, a: usize, lengthA: i32, f: usize, lengthF: i32, exponent: u32): i32 {
  const scratch = at(result, lengthF);
  let length = 1;
  set(result, 0, 1);
  for (let bit = 31 - i32(clz(exponent)); bit >= 0; bit--) {
    length = multiplyInto(result, length, result, length, f, lengthF, scratch);
    if ((exponent >> bit) & 1) length = multiplyInto(result, length, a, lengthA, f, lengthF, scratch);
  }
  return length;
}

/** Writes the product of a matrix, whose rows have `width` entries, and a vector of at most that many. */
export function applyMatrix(result: usize, matrix: usize, rows: i32, width: i32, vector: usize, length: i32): void {
  for (let i = 0; i < rows; i++) set(result, i, dot(at(matrix, i * width), vector, length));
}
