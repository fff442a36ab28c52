// Sums of products with one factor f. Since f·c = Σ c_j·(f·a^j), the multiples f·a^j are found once for a whole row, and
// each entry then costs only products of words. They are added up in a cell, and reduced when that is emptied.
import { allocateWords, setWord, word } from "../../memory";
import { spend } from "../../status";
import { Row } from "../matrix";
import { reduceDigits, shiftIn, startDigits, subtract } from "./digits";
import { baseSize, DIGITS, degree, exponent, exponentBits, kind, LOGARITHMS, modulus, RESIDUES, width } from "./field";
import { addProductOfUnits, negated } from "./logarithms";

/** The digits by which a cell can exceed the modulus. */
const EXTRA_DIGITS = 3;

/**
 * In bytes. With logarithms a cell is an element. Otherwise each pair of coordinates has two sums modulo 2^64, and then
 * two sums of the products' upper halves, from which the exact sums follow.
 */
export let cellSize: usize = 0;
/** The f·a^j. Without logarithms they lie in blocks of two by two, for one vector instruction each. */
let multiples: usize = 0;
let multiple: usize = 0;
let spareCell: usize = 0;
let spareElement: usize = 0;
let digits: usize = 0;

function zeros(count: i32): usize {
  const data = allocateWords(count);
  memory.fill(data, 0, usize(count) << 2);
  return data;
}

export const newElement = (): usize => zeros(width);

export function startArithmetic(): void {
  cellSize = usize(width) << (kind === LOGARITHMS ? 2 : 4);
  multiples = zeros(width * width);
  multiple = newElement();
  spareCell = zeros(i32(cellSize >> 2));
  spareElement = newElement();
  digits = zeros(degree + EXTRA_DIGITS);
  if (kind === DIGITS) startDigits();
}

export function copy(target: usize, source: usize): void {
  for (let i = 0; i < width; i++) setWord(target, i, word(source, i));
}

export function setOne(x: usize): void {
  for (let i = 0; i < width; i++) setWord(x, i, i32(i === 0));
}

function isOne(x: usize): bool {
  for (let i = 0; i < width; i++) if (word(x, i) !== i32(i === 0)) return false;
  return true;
}

/** For a non-zero x. */
export function negate(x: usize): void {
  if (kind === DIGITS) subtract(x, modulus, x);
  else
    for (let i = 0; i < degree; i++) {
      const c = u32(word(x, i));
      setWord(x, i, kind === LOGARITHMS ? negated(c) : select<u32>(baseSize - c, 0, c));
    }
}

function multiplyByGenerator(x: usize): void {
  if (kind === DIGITS) {
    shiftIn(x, 0);
    return;
  }
  const top = u32(word(x, degree - 1));
  for (let i = degree - 1; i >= 0; i--) {
    const lower = i > 0 ? u32(word(x, i - 1)) : 0;
    const c = u32(word(modulus, i));
    if (top === 0 || c === 0) setWord(x, i, lower);
    else if (kind === LOGARITHMS) setWord(x, i, addProductOfUnits(lower, top, c));
    else setWord(x, i, u32((u64(lower) + u64(top) * u64(c)) % u64(baseSize)));
  }
}

export function setFactor(f: usize): void {
  copy(multiple, f);
  for (let j = 0; j < degree; j++) {
    if (j > 0) multiplyByGenerator(multiple);
    if (kind === LOGARITHMS) copy(multiples + (usize(j * width) << 2), multiple);
    else for (let i = 0; i < degree; i++) setWord(multiples, (i & ~1) * width + 2 * j + (i & 1), word(multiple, i));
  }
  spend(10 + 5 * width * width);
}

/** One pair of coordinates gains the products of one block with a pair of c's, given as c_0, c_0, c_1, c_1. */
function addBlock(cell: usize, block: v128, c: v128): void {
  const sums = i64x2.add(i64x2.extmul_low_i32x4_u(block, c), i64x2.extmul_high_i32x4_u(block, c));
  v128.store(cell, i64x2.add(v128.load(cell), sums));
  v128.store(cell, i64x2.add(v128.load(cell, 16), i64x2.shr_u(sums, 32)), 16);
}

function doubled(pair: usize): v128 {
  const c = v128.load64_zero(pair);
  return v128.shuffle<i32>(c, c, 0, 0, 1, 1);
}

/** Adds the factor times c. */
export function addProduct(cell: usize, c: usize): void {
  if (kind !== LOGARITHMS) {
    for (let j = 0; j < width; j += 2) {
      const pair = inline.always(doubled(c + (usize(j) << 2)));
      for (let i = 0; i < width; i += 2) {
        const block = v128.load(multiples + (usize(i * width + 2 * j) << 2));
        inline.always(addBlock(cell + (usize(i) << 4), block, pair));
      }
    }
    return;
  }
  for (let j = 0; j < width; j++) {
    const y = word(c, j);
    for (let i = 0; y !== 0 && i < width; i++) {
      const x = word(multiples, j * width + i);
      if (x !== 0) setWord(cell, i, inline.always(addProductOfUnits(word(cell, i), x, y)));
    }
  }
}

/** Adds a non-zero factor times a row's tail to the cells, and sets a byte for each column that it touches. */
export function addTail(cells: usize, touched: usize, row: Row): void {
  const columns = row.columns;
  const coefficients = row.coefficients;
  const length = row.length;
  const size = cellSize;
  const isPair = kind !== LOGARITHMS && width === 2;
  const isSingle = width === 1;
  const block = v128.load(multiples);
  const factor = word(multiples, 0);
  for (let t = 1; t < length; t++) {
    const c = usize(word(coefficients, t));
    // A replayed row may lack a term.
    if (c === 0) continue;
    const column = usize(word(columns, t));
    const cell = cells + column * size;
    store<u8>(touched + column, 1);
    if (isPair) inline.always(addBlock(cell, block, inline.always(doubled(c))));
    else if (isSingle) store<u32>(cell, inline.always(addProductOfUnits(load<u32>(cell), factor, load<u32>(c))));
    else addProduct(cell, c);
  }
  spend(f64(length) * f64(1 + (kind === LOGARITHMS ? 2 * width * width : (width * width) >> 1)));
}

/** Moves a cell's value to `target`, and says whether it is non-zero. */
export function emptyCell(cell: usize, target: usize): bool {
  if (kind === LOGARITHMS) {
    copy(target, cell);
    for (let i = 0; i < width; i++) setWord(cell, i, 0);
  } else {
    if (kind === RESIDUES) reduceResidues(cell, target);
    else reduceNumber(cell, target);
    for (let at = cell; at < cell + cellSize; at += 16) v128.store(at, i32x4.splat(0));
  }
  spend(20 * width);
  let any = 0;
  for (let i = 0; i < degree; i++) any |= word(target, i);
  return any !== 0;
}

/** The i-th sum is upper·2^32 + lower. */
function upper(cell: usize, i: i32): u64 {
  return load<u64>(cell + (usize(i >> 1) << 5) + (usize(i & 1) << 3), 16);
}

function lower(cell: usize, i: i32): u64 {
  return load<u64>(cell + (usize(i >> 1) << 5) + (usize(i & 1) << 3)) - (upper(cell, i) << 32);
}

function reduceResidues(cell: usize, target: usize): void {
  const p = u64(baseSize);
  for (let i = 0; i < degree; i++) setWord(target, i, u32((((upper(cell, i) % p) << 32) + lower(cell, i)) % p));
}

/** A cell has had fewer than 2^30 additions, as each comes from a word pair of another row, and so nothing overflows. */
function reduceNumber(cell: usize, target: usize): void {
  let carry: u64 = 0;
  for (let i = 0; i < degree + EXTRA_DIGITS; i++) {
    if (i < degree) carry += lower(cell, i);
    setWord(digits, i, i32(carry & 0x7fffffff));
    carry >>= 31;
    if (i < degree) carry += upper(cell, i) << 1;
  }
  reduceDigits(target, digits, EXTRA_DIGITS);
}

/** Multiplies x by the factor. */
export function scale(x: usize): void {
  addProduct(spareCell, x);
  emptyCell(spareCell, x);
}

/** Makes the factor 1/x = x^(q - 2). False, and nothing is done, if x is 1. */
export function setFactorToInverse(x: usize): bool {
  if (isOne(x)) return false;
  setOne(spareElement);
  for (let bit = 0; bit < exponentBits; bit++) {
    setFactor(spareElement);
    scale(spareElement);
    if (word(exponent, bit) === 0) continue;
    setFactor(x);
    scale(spareElement);
  }
  setFactor(spareElement);
  return true;
}

/** Uniform in a set of at least half of the field. */
export function setRandom(x: usize, next: () => u64): void {
  for (let i = 0; i < degree; i++) {
    const bound = kind !== DIGITS ? baseSize : i < degree - 1 ? u32(1) << 31 : u32(word(modulus, i));
    setWord(x, i, u32(next() % u64(bound)));
  }
}
