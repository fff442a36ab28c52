// Linear algebra over GF(p) for finite-dimensional algebras: vectors made by multiplication matrices,
// and the first linear relation among them. A matrix is, for each row, its length, indices and values.
import { fold, inverseMod, multiplyShoup, shoupQuotient } from "../modular";
import { Recurrence } from "./recurrence";

let prime: u32 = 0;
let size = 0;
/** `size`, rounded up to whole SIMD vectors. */
let width = 0;
/** 64-bit sums: a vector, then its expression in the independent vectors. */
let sums: usize = 0;
let relation: usize = 0;
let spareVector: usize = 0;
let count = 0;
/** For each independent vector: itself, its echelon row, and that row's pivot. */
let vectors: usize = 0;
let echelon: usize = 0;
let pivots: usize = 0;

export function allocate(words: i32): usize {
  if (u32(words) >= 1 << 28) unreachable();
  return heap.alloc(usize(words) << 2);
}

export function begin(p: u32, dimension: i32): void {
  heap.reset();
  prime = p;
  size = dimension;
  width = (dimension + 4) & ~3;
  count = 0;
  sums = allocate(4 * width);
  relation = allocate(width);
  spareVector = allocate(width);
  vectors = allocate(width);
  echelon = allocate(width);
  pivots = allocate(width);
}

function entry(base: usize, index: i32): u32 {
  return load<u32>(base + (usize(index) << 2));
}

function residue(index: i32): u32 {
  return u32(load<u64>(sums + (usize(index) << 3)) % u64(prime));
}

function storeResidues(target: usize, from: i32, length: i32): void {
  for (let i = 0; i < length; i++) store<u32>(target + (usize(i) << 2), residue(from + i));
}

/** Sets the sums to the product of a vector and a matrix. */
function multiply(vector: usize, matrix: usize): void {
  memory.fill(sums, 0, usize(width) << 4);
  for (let i = 0, row = matrix; i < size; i++, row += usize(1 + 2 * entry(row, 0)) << 2) {
    if (entry(vector, i) !== 0) addSparse(row, u64(entry(vector, i)));
  }
}

function addSparse(row: usize, factor: u64): void {
  const ceiling = u64(prime) << 32;
  const bytes = usize(entry(row, 0)) << 2;
  for (let at = row + 4; at <= row + bytes; at += 4) {
    const target = sums + (usize(load<u32>(at)) << 3);
    const sum = load<u64>(target) + factor * u64(load<u32>(at + bytes));
    store<u64>(target, min(sum, sum - ceiling));
  }
}

function addDense(row: usize, from: i32, to: i32, factor: u32): void {
  const ceiling = i64x2.splat(i64(prime) << 32);
  const factors = i32x4.splat(factor);
  const base = sums;
  for (let k = usize(from & ~3) << 2; k < usize(to) << 2; k += 16) {
    const values = v128.load(row + k);
    const at = base + 2 * k;
    v128.store(at, inline.always(fold(i64x2.add(v128.load(at), i64x2.extmul_low_i32x4_u(values, factors)), ceiling)));
    const high = i64x2.add(v128.load(at, 16), i64x2.extmul_high_i32x4_u(values, factors));
    v128.store(at, inline.always(fold(high, ceiling)), 16);
  }
}

/**
 * Forms independent vector number `parent` times the matrix, or the first unit vector if `parent` is negative.
 * Returns 0 if it is independent too. Otherwise returns the address of c with: it + Σ c_i · vector_i = 0.
 */
export function append(parent: i32, matrix: usize): usize {
  if (parent >= 0) multiply(usize(entry(vectors, parent)), matrix);
  else {
    memory.fill(sums, 0, usize(width) << 4);
    store<u64>(sums, 1);
  }
  storeResidues(spareVector, 0, size);
  for (let i = 0; i < count; i++) {
    const pivot = i32(entry(pivots, i));
    const value = residue(pivot);
    if (value !== 0) addDense(usize(entry(echelon, i)), pivot, width + i + 1, prime - value);
  }
  let pivot = 0;
  while (pivot < size && residue(pivot) === 0) pivot++;
  if (pivot === size) {
    storeResidues(relation, width, count);
    return relation;
  }
  keep(pivot);
  return 0;
}

function keep(pivot: i32): void {
  store<u64>(sums + (usize(width + count) << 3), 1);
  const length = width + ((count + 4) & ~3);
  const row = allocate(length);
  const inverse = inverseMod(residue(pivot), prime);
  const quotient = shoupQuotient(inverse, prime);
  for (let i = 0; i < length; i++)
    store<u32>(row + (usize(i) << 2), multiplyShoup(residue(i), inverse, quotient, prime));
  store<u32>(echelon + (usize(count) << 2), u32(row));
  store<u32>(pivots + (usize(count) << 2), pivot);
  store<u32>(vectors + (usize(count++) << 2), u32(spareVector));
  spareVector = allocate(width);
}

/** The first unit vector times g(matrix), by Horner's rule. Coefficients come lowest degree first. */
export function evaluate(matrix: usize, coefficients: usize, length: i32): usize {
  memory.fill(relation, 0, usize(width) << 2);
  for (let k = length - 1; k >= 0; k--) {
    multiply(relation, matrix);
    store<u64>(sums, load<u64>(sums) + u64(entry(coefficients, k)));
    storeResidues(relation, 0, size);
  }
  return relation;
}

let recurrence = changetype<Recurrence>(0);
let power: usize = 0;

/** Wiedemann's method looks at a linear form on the first unit vector times the powers of a matrix. */
export function startSequence(mostTerms: i32): void {
  recurrence = new Recurrence(prime, mostTerms);
  power = allocate(width);
  memory.fill(power, 0, usize(width) << 2);
  store<u32>(power, 1);
}

/** Takes one more term, and returns the order of the shortest recurrence. */
export function extendSequence(matrix: usize, form: usize): i32 {
  const ceiling = u64(prime) << 32;
  let term: u64 = 0;
  for (let i = 0; i < size; i++) {
    term += u64(entry(power, i)) * u64(entry(form, i));
    term = min(term, term - ceiling);
  }
  recurrence.push(u32(term % u64(prime)));
  multiply(power, matrix);
  storeResidues(power, 0, size);
  return recurrence.order;
}

/** Returns the address of the recurrence's monic polynomial, lowest degree first. */
export function recurrencePolynomial(): usize {
  const order = recurrence.order;
  const target = allocate(order + 1);
  for (let i = 0; i <= order; i++) store<u32>(target + (usize(i) << 2), recurrence.coefficient(order - i));
  return target;
}
