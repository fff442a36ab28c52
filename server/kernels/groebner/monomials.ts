// A monomial is a vector of 32-bit lanes, one for each step of the order: a weighted degree or one exponent.
// So products, quotients and divisibility are lane-wise, and the first lane that differs decides a comparison.
import { allocateWords, setWord, Words, word } from "../memory";
import { fail, OVERFLOW } from "../status";

export let variableCount = 0;
/** Bytes in a monomial, a multiple of 16. */
export let stride: usize = 0;
let laneOfVariable: usize = 0;
let signOfLane: usize = 0;
let degreeLane = 0;
/** For each weighted lane: its index in the first of four words, then its weights as a monomial. */
let weightRows: usize = 0;
let weightRowCount = 0;
let hashWeights: usize = 0;
let maskBits = 0;

/** Reads the layout written by algebra/groebner/layout.ts. */
export function setLayout(layout: usize): void {
  variableCount = word(layout, 0);
  const lanes = word(layout, 1);
  degreeLane = word(layout, 2);
  weightRowCount = word(layout, 3);
  stride = usize(lanes) << 2;
  signOfLane = layout + 16;
  hashWeights = signOfLane + stride;
  weightRows = hashWeights + stride;
  laneOfVariable = weightRows + usize(weightRowCount) * (stride + 16);
  maskBits = min(32, max(1, 64 / max(1, variableCount)));
}

export function newMonomial(): usize {
  return heap.alloc(stride);
}

export function exponent(m: usize, variable: i32): i32 {
  return word(m, word(laneOfVariable, variable));
}

/** The degree by which pairs are selected. */
export function degree(m: usize): i32 {
  return word(m, degreeLane);
}

export function pack(target: usize, exponents: usize): void {
  for (let k: usize = 0; k < stride; k += 16) v128.store(target + k, i32x4.splat(0));
  for (let v = 0; v < variableCount; v++) setWord(target, word(laneOfVariable, v), word(exponents, v));
  for (let r = 0, row = weightRows; r < weightRowCount; r++, row += stride + 16) {
    let sum: u64 = 0;
    for (let k: usize = 0; k < stride; k += 4) {
      sum = min(sum + u64(load<u32>(row + k, 16)) * u64(load<u32>(target + k)), 1 << 31);
    }
    if (sum === 1 << 31) fail(OVERFLOW);
    setWord(target, load<i32>(row), i32(sum));
  }
}

export function unpack(exponents: usize, m: usize, count: i32): void {
  for (let v = 0; v < count; v++) setWord(exponents, v, inline.always(exponent(m, v)));
}

function dot(a: usize, b: usize): i32 {
  let sum = i32x4.splat(0);
  for (let k: usize = 0; k < stride; k += 16) sum = i32x4.add(sum, i32x4.mul(v128.load(a + k), v128.load(b + k)));
  sum = i32x4.add(sum, v128.shuffle<i32>(sum, sum, 2, 3, 0, 1));
  return i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1);
}

/** Linear in the exponents, so the hash of a product is a sum. */
export function hashOf(m: usize): i32 {
  return dot(hashWeights, m);
}

/** Recomputes the weighted lanes from the exponents. Each is at most a sum of two valid lanes, so it fits 32 bits. */
function weigh(m: usize): void {
  for (let r = 0, row = weightRows; r < weightRowCount; r++, row += stride + 16) {
    const sum = dot(row + 16, m);
    if (sum < 0) fail(OVERFLOW);
    setWord(m, load<i32>(row), sum);
  }
}

export function lcm(target: usize, a: usize, b: usize): void {
  for (let k: usize = 0; k < stride; k += 16) v128.store(target + k, i32x4.max_s(v128.load(a + k), v128.load(b + k)));
  weigh(target);
}

export function gcd(target: usize, a: usize, b: usize): void {
  for (let k: usize = 0; k < stride; k += 16) v128.store(target + k, i32x4.min_s(v128.load(a + k), v128.load(b + k)));
  weigh(target);
}

export function divide(target: usize, a: usize, b: usize): void {
  for (let k: usize = 0; k < stride; k += 16) v128.store(target + k, i32x4.sub(v128.load(a + k), v128.load(b + k)));
}

export function divides(a: usize, b: usize): bool {
  for (let k: usize = 0; k < stride; k += 16) {
    if (v128.any_true(i32x4.gt_s(v128.load(a + k), v128.load(b + k)))) return false;
  }
  return true;
}

export function isLarger(a: usize, b: usize): bool {
  for (let k: usize = 0; k < stride; k += 16) {
    const equal = i32x4.bitmask(i32x4.eq(v128.load(a + k), v128.load(b + k)));
    if (equal === 15) continue;
    const lane = k + (usize(ctz(~equal)) << 2);
    return ((load<i32>(a + lane) - load<i32>(b + lane)) ^ load<i32>(signOfLane + lane)) >= 0;
  }
  return false;
}

/** Whether less in this lane makes a monomial larger. */
export function isReversed(lane: i32): bool {
  return word(signOfLane, lane) < 0;
}

/** Bits that a divisor's mask has only if its multiple's mask has them too. */
export function divisibilityMask(m: usize): u64 {
  let mask: u64 = 0;
  for (let v = 0; v < variableCount; v++) {
    const bits = min(inline.always(exponent(m, v)), maskBits);
    mask |= ((u64(1) << u64(bits)) - 1) << u64(v * maskBits);
  }
  return mask;
}

/**
 * A set of variables, as a monomial whose lanes are all ones for its members and zero elsewhere.
 * `members` has one word for each variable, in which `bit` says whether it belongs.
 */
export function variableSet(members: usize, bit: i32): usize {
  const set = newMonomial();
  memory.fill(set, 0, stride);
  for (let v = 0; v < variableCount; v++) if (word(members, v) & bit) setWord(set, word(laneOfVariable, v), -1);
  return set;
}

export function involves(m: usize, set: usize): bool {
  for (let k: usize = 0; k < stride; k += 16) {
    if (v128.any_true(v128.and(v128.load(m + k), v128.load(set + k)))) return true;
  }
  return false;
}

/** The part of m in a set of variables. */
export function restrict(target: usize, m: usize, set: usize): void {
  for (let k: usize = 0; k < stride; k += 16) v128.store(target + k, v128.and(v128.load(m + k), v128.load(set + k)));
  weigh(target);
}

/** Interns monomials: each distinct one gets the next number. */
export class MonomialTable {
  count: i32 = 0;
  private lanes: Words = new Words();
  private hashes: Words = new Words();
  /** Open addressing: a slot is a monomial's number plus one, or zero. */
  private slots: Words = new Words();
  private bits: i32 = 0;
  private unit: usize = allocateWords(i32(stride >> 2));

  constructor() {
    memory.fill(this.unit, 0, stride);
    this.clear();
  }

  clear(): void {
    this.bits = max(7, 32 - clz(this.count));
    this.count = 0;
    this.lanes.length = 0;
    this.hashes.length = 0;
    this.slots.zeros(1 << this.bits);
  }

  /** The address holds until the next insertion. */
  at(id: i32): usize {
    return this.lanes.data + usize(id) * stride;
  }

  hashAt(id: i32): i32 {
    return word(this.hashes.data, id);
  }

  intern(m: usize): i32 {
    return this.internProduct(m, this.unit, hashOf(m));
  }

  internProduct(a: usize, b: usize, hash: i32): i32 {
    const last = (1 << this.bits) - 1;
    let slot = inline.always(this.home(hash));
    for (; word(this.slots.data, slot) !== 0; slot = (slot + 1) & last) {
      const id = word(this.slots.data, slot) - 1;
      if (word(this.hashes.data, id) !== hash) continue;
      const known = inline.always(this.at(id));
      let difference = i32x4.splat(0);
      for (let k: usize = 0; k < stride; k += 16) {
        const product = i32x4.add(v128.load(a + k), v128.load(b + k));
        difference = v128.or(difference, v128.xor(product, v128.load(known + k)));
      }
      if (!v128.any_true(difference)) return id;
    }
    return this.insert(slot, a, b, hash);
  }

  private home(hash: i32): i32 {
    return (hash * 0x2545f491) >>> (32 - this.bits);
  }

  private insert(slot: i32, a: usize, b: usize, hash: i32): i32 {
    // Growth leaves the old lanes in place, so a and b may point into them.
    const target = this.lanes.extend(i32(stride >> 2));
    for (let k: usize = 0; k < stride; k += 16) {
      const product = i32x4.add(v128.load(a + k), v128.load(b + k));
      if (i32x4.bitmask(product) !== 0) fail(OVERFLOW);
      v128.store(target + k, product);
    }
    this.hashes.push(hash);
    this.slots.set(slot, ++this.count);
    if (3 * this.count > 1 << this.bits) this.rehash();
    return this.count - 1;
  }

  private rehash(): void {
    const slots = this.slots.zeros(1 << ++this.bits);
    const last = (1 << this.bits) - 1;
    for (let id = 0; id < this.count; id++) {
      let slot = this.home(this.hashAt(id));
      while (word(slots, slot) !== 0) slot = (slot + 1) & last;
      setWord(slots, slot, id + 1);
    }
  }
}
