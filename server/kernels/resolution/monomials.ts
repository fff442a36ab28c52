// Monomials are numbered, with 1 first. Exponents take 16 bits, eight to a SIMD vector, and hashes are linear in them.
import { Words } from "../memory";

/** The bytes of one exponent vector. */
export let stride: usize = 0;
let variables = 0;
let exponents = changetype<Words>(0);
let hashes = changetype<Words>(0);
let slots = changetype<Words>(0);

export function startMonomials(count: i32): void {
  variables = count;
  stride = usize(max((count + 7) >> 3, 1)) << 4;
  exponents = new Words();
  hashes = new Words();
  slots = new Words();
  slots.zeros(1024);
  memory.fill(candidate(), 0, stride);
  intern();
}

export function monomialCount(): i32 {
  return hashes.length;
}

export function exponentsOf(monomial: i32): usize {
  return exponents.data + usize(monomial) * stride;
}

export function hashOf(monomial: i32): i32 {
  return hashes.get(monomial);
}

export function exponentAt(vector: usize, variable: i32): i32 {
  return i32(load<u16>(vector + (usize(variable) << 1)));
}

export function scrambled(n: i32): i32 {
  const mixed = (n ^ (n >>> 15)) * 0x2c1b3c6d;
  const again = (mixed ^ (mixed >>> 12)) * 0x297a2d39;
  return again ^ (again >>> 15);
}

/** Room for the exponents of the monomial that `intern` is to number. Earlier addresses no longer hold. */
export function candidate(): usize {
  exponents.length = hashes.length * i32(stride >> 2);
  return exponents.extend(i32(stride >> 2));
}

export function intern(): i32 {
  const vector = exponentsOf(hashes.length);
  let hash = 0;
  for (let k = 0; k < variables; k++) hash += exponentAt(vector, k) * scrambled(k + 1);
  return internWith(hash);
}

export function internWith(hash: i32): i32 {
  const vector = exponentsOf(hashes.length);
  let slot = scrambled(hash) & (slots.length - 1);
  for (; slots.get(slot) !== 0; slot = (slot + 1) & (slots.length - 1)) {
    const known = slots.get(slot) - 1;
    if (hashes.get(known) === hash && isProduct(vector, exponentsOf(known), exponentsOf(0))) return known;
  }
  hashes.push(hash);
  slots.set(slot, hashes.length);
  if (2 * hashes.length > slots.length) rehash(slots, hashes);
  return hashes.length - 1;
}

/** A slot holds one more than a place in `keys`. */
export function rehash(table: Words, keys: Words): void {
  table.zeros(4 * table.length);
  for (let i = 0; i < keys.length; i++) {
    let slot = scrambled(keys.get(i)) & (table.length - 1);
    while (table.get(slot) !== 0) slot = (slot + 1) & (table.length - 1);
    table.set(slot, i + 1);
  }
}

export function isProduct(product: usize, a: usize, b: usize): bool {
  for (let at: usize = 0; at < stride; at += 16) {
    if (v128.any_true(v128.xor(v128.load(product + at), i16x8.add(v128.load(a + at), v128.load(b + at))))) return false;
  }
  return true;
}

export function divides(a: usize, b: usize): bool {
  for (let at: usize = 0; at < stride; at += 16) {
    if (v128.any_true(i16x8.sub_sat_u(v128.load(a + at), v128.load(b + at)))) return false;
  }
  return true;
}

export function storeProduct(target: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < stride; at += 16)
    v128.store(target + at, i16x8.add(v128.load(a + at), v128.load(b + at)));
}

/** The generator of (a) : b. */
export function storeColon(target: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < stride; at += 16)
    v128.store(target + at, i16x8.sub_sat_u(v128.load(a + at), v128.load(b + at)));
}

/** Whether a is the larger under revlex. */
export function leadsUnderRevlex(a: i32, b: i32): bool {
  for (let k = variables - 1; k >= 0; k--) {
    const difference = exponentAt(exponentsOf(a), k) - exponentAt(exponentsOf(b), k);
    if (difference !== 0) return difference < 0;
  }
  return false;
}
