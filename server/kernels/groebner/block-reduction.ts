// Reduces eight rows at once. They lie interleaved in one dense array of 64-bit sums, a cache line for each column,
// so each entry of a pivot row is read once and serves all eight. Under a small prime the sums have 32 bits.

import { setWord, Words, word } from "../memory";
import { fold, inverseMod, shoupQuotient } from "../modular";
import { spend } from "../status";
import { blankRow, columnCount, pivots, prime, Row, rowAt } from "./matrix";

export const LANES = 8;
/** Up to this prime, two products fit 32 bits. */
const NARROW_PRIME: u32 = 46337;

let storage = changetype<Words>(0);
let sums: usize = 0;
let firstColumn = 0;
/** The binary logarithm of a sum's bytes. */
let sumShift: usize = 3;
/** Whether a column's sum could overflow unless it is folded at every step. */
let mustFold = false;
/** What a sweep leaves: the columns without a pivot, and eight residues for each. */
let restColumns = changetype<Words>(0);
let rest = changetype<Words>(0);
/** The pivots that the last sweep used, each followed by a bit for every lane that it changed. */
export let usedPivots = changetype<Words>(0);
let randomState: u64 = 0;
const factors = memory.data(4 * LANES, 16);
const quotients = memory.data(4 * LANES, 16);

export function startBlocks(): void {
  storage = new Words();
  restColumns = new Words();
  rest = new Words();
  usedPivots = new Words();
}

export function seedCombinations(seed: u64): void {
  randomState = seed;
}

/** `additions` bounds the number of products that one column receives in one block. */
export function prepareBlocks(additions: i32): void {
  // A sweep leaves zeros behind, so only new storage needs clearing.
  sumShift = prime <= NARROW_PRIME ? 2 : 3;
  const needed = (LANES << i32(sumShift - 2)) * (columnCount + 2);
  if (storage.length < needed) storage.zeros(needed);
  sums = (storage.data + 63) & ~63;
  firstColumn = columnCount;
  mustFold = f64(prime) * f64(prime) * f64(additions + 1) > 1.8e19;
}

function sumAt(column: i32, lane: i32): usize {
  return sums + (usize(column * LANES + lane) << sumShift);
}

/** The sum modulo the prime. It leaves zero. */
function takeResidue(at: usize): u32 {
  if (sumShift === 2) {
    const narrow = load<u32>(at);
    store<u32>(at, 0);
    return narrow % prime;
  }
  const wide = load<u64>(at);
  store<u64>(at, 0);
  return u32(wide % u64(prime));
}

/** Puts a row, from its entry `from` (0 or 1) on, into an empty lane. */
export function loadLane(lane: i32, row: Row, from: i32): void {
  if (from === 0) store<i32>(sumAt(row.lead, lane), word(row.coefficients, 0));
  for (let t = 1; t < row.length; t++) store<i32>(sumAt(word(row.columns, t), lane), word(row.coefficients, t));
  if (from < row.length) firstColumn = min(firstColumn, from === 0 ? row.lead : word(row.columns, 1));
}

/** Fills the lanes with random combinations of the rows from `start` on. */
export function loadCombinations(list: Words, start: i32): void {
  for (let i = start; i < list.length; i++) {
    const row = rowAt(list, i);
    for (let lane = 0; lane < LANES; lane++) {
      const factor = nextRandom() % u64(prime);
      setWord(factors, lane, i32(factor));
      const at = sumAt(row.lead, lane);
      store<u32>(at, u32((u64(takeResidue(at)) + factor * u64(word(row.coefficients, 0))) % u64(prime)));
    }
    addMultiples(row);
    firstColumn = min(firstColumn, row.lead);
  }
}

/** SplitMix64. */
export function nextRandom(): u64 {
  randomState += (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
  let z = randomState;
  z = (z ^ (z >> 30)) * ((u64(0xbf58476d) << 32) | 0x1ce4e5b9);
  z = (z ^ (z >> 27)) * ((u64(0x94d049bb) << 32) | 0x133111eb);
  return z ^ (z >> 31);
}

/** Adds `factors[lane]` times the row's tail to each lane: the loop in which a large computation spends its time. */
function addMultiples(row: Row): void {
  spend(2 * f64(row.length));
  if (sumShift === 2) addNarrowProducts(row);
  else if (mustFold) addProducts<u64>(row);
  else addProducts<u32>(row);
}

/** Keeps the sums below the largest multiple of the prime under 2^31, which is above any product. */
function addNarrowProducts(row: Row): void {
  const low = v128.load(factors);
  const high = v128.load(factors, 16);
  const ceiling = i32x4.splat(i32.MAX_VALUE - (i32.MAX_VALUE % i32(prime)));
  const base = sums;
  const columns = row.columns;
  const coefficients = row.coefficients;
  const end = usize(row.length) << 2;
  for (let t: usize = 4; t < end; t += 4) {
    const at = base + (usize(load<u32>(columns + t)) << 5);
    const c = v128.load32_splat(coefficients + t);
    const s0 = i32x4.add(v128.load(at), i32x4.mul(low, c));
    const s1 = i32x4.add(v128.load(at, 16), i32x4.mul(high, c));
    v128.store(at, inline.always(fold(s0, ceiling)));
    v128.store(at, inline.always(fold(s1, ceiling)), 16);
  }
}

/** Compiled twice: `Width` is u64 where the sums are folded. */
function addProducts<Width>(row: Row): void {
  const low = v128.load(factors);
  const high = v128.load(factors, 16);
  const ceiling = i64x2.splat(i64(prime) << 32);
  const base = sums;
  const columns = row.columns;
  const coefficients = row.coefficients;
  const end = usize(row.length) << 2;
  for (let t: usize = 4; t < end; t += 4) {
    const at = base + (usize(load<u32>(columns + t)) << 6);
    const c = v128.load32_splat(coefficients + t);
    let s0 = i64x2.add(v128.load(at), i64x2.extmul_low_i32x4_u(low, c));
    let s1 = i64x2.add(v128.load(at, 16), i64x2.extmul_high_i32x4_u(low, c));
    let s2 = i64x2.add(v128.load(at, 32), i64x2.extmul_low_i32x4_u(high, c));
    let s3 = i64x2.add(v128.load(at, 48), i64x2.extmul_high_i32x4_u(high, c));
    if (sizeof<Width>() === 8) {
      s0 = inline.always(fold(s0, ceiling));
      s1 = inline.always(fold(s1, ceiling));
      s2 = inline.always(fold(s2, ceiling));
      s3 = inline.always(fold(s3, ceiling));
    }
    v128.store(at, s0);
    v128.store(at, s1, 16);
    v128.store(at, s2, 32);
    v128.store(at, s3, 48);
  }
}

/** Clears every pivot column from the lanes, and moves what is left to `rest`. */
export function sweep(): void {
  restColumns.length = 0;
  rest.length = 0;
  usedPivots.length = 0;
  spend(columnCount - firstColumn);
  for (let column = firstColumn; column < columnCount; column++) {
    const at = sumAt(column, 0);
    let any = v128.or(v128.load(at), v128.load(at, 16));
    if (sumShift === 3) any = v128.or(any, v128.or(v128.load(at, 32), v128.load(at, 48)));
    if (v128.any_true(any)) sweepColumn(column, at);
  }
  firstColumn = columnCount;
}

function sweepColumn(column: i32, at: usize): void {
  const pivot = changetype<Row | null>(pivots.get(column));
  let occupied = 0;
  for (let lane = 0; lane < LANES; lane++) {
    const residue = inline.always(takeResidue(at + (usize(lane) << sumShift)));
    setWord(factors, lane, pivot ? select(prime - residue, 0, residue) : residue);
    occupied |= i32(residue !== 0) << lane;
  }
  if (occupied === 0) return;
  if (pivot) {
    addMultiples(pivot);
    usedPivots.push(changetype<i32>(pivot));
    usedPivots.push(occupied);
  } else {
    restColumns.push(column);
    const target = rest.extend(LANES);
    v128.store(target, v128.load(factors));
    v128.store(target, v128.load(factors, 16), 16);
  }
}

/** Gauss–Jordan elimination among the lanes of `rest`. Returns a bit for each lane independent of those before it. */
export function eliminateAmongLanes(): i32 {
  let independent = 0;
  for (let lane = 0; lane < LANES; lane++) {
    let first = 0;
    while (first < restColumns.length && rest.get(first * LANES + lane) === 0) first++;
    if (first === restColumns.length) continue;
    independent |= 1 << lane;
    clearByLane(lane, first);
  }
  return independent;
}

/** Makes a lane monic at its first entry, and clears that entry in the other lanes. */
function clearByLane(lane: i32, first: i32): void {
  const p = prime;
  const start = rest.data + usize(first) * 4 * LANES;
  const end = rest.data + (usize(rest.length) << 2);
  const inverse = u64(inverseMod(word(start, lane), p));
  for (let other = 0; other < LANES; other++) {
    // Adding (inverse - 1) times a lane to itself scales it.
    const factor = u32((other === lane ? inverse - 1 : u64(p - word(start, other)) * inverse) % u64(p));
    setWord(factors, other, factor);
    setWord(quotients, other, shoupQuotient(factor, p));
  }
  spend(f64(end - start) / 4);
  const modulus = i32x4.splat(p);
  for (let at = start; at < end; at += 4 * LANES) {
    const x = v128.load32_splat(at + (usize(lane) << 2));
    for (let half: usize = 0; half < 32; half += 16) {
      const quotient = v128.load(quotients + half);
      const estimate = v128.shuffle<i32>(
        i64x2.extmul_low_i32x4_u(x, quotient),
        i64x2.extmul_high_i32x4_u(x, quotient),
        1,
        3,
        5,
        7,
      );
      const product = i32x4.sub(i32x4.mul(x, v128.load(factors + half)), i32x4.mul(estimate, modulus));
      const sum = i32x4.add(v128.load(at + half), inline.always(fold(product, modulus)));
      v128.store(at + half, inline.always(fold(sum, modulus)));
    }
  }
}

/** A lane of `rest` as a sparse row, after `reserved` entries that the caller fills. */
export function laneToRow(lane: i32, reserved: i32): Row {
  const values = rest.data + (usize(lane) << 2);
  let length = reserved;
  for (let k = 0; k < restColumns.length; k++) length += i32(word(values, k * LANES) !== 0);
  const row = blankRow(length);
  for (let k = 0, t = reserved; t < length; k++) {
    const value = word(values, k * LANES);
    setWord(row.columns, t, restColumns.get(k));
    setWord(row.coefficients, t, value);
    t += i32(value !== 0);
  }
  if (length > 0) row.lead = word(row.columns, 0);
  return row;
}
