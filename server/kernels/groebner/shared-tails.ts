// In a dense system the polynomials from one matrix have nearly the same monomials after their leading ones, and a few
// zero coefficients make them the same. Their multiples by one monomial then have the same columns, which are found and stored once.

import { setWord, Words, word } from "../memory";
import { Polynomial, polynomialAt, polynomials } from "./basis";
import { arena, columnCount, Row, results, rowAt, spareWords } from "./matrix";

/** A shorter tail is quicker to multiply than to look up. */
const SHARED_LENGTH = 32;
/** How many polynomials a new one is compared with. */
const TRIED = 8;

/** The columns of one multiple of a model, from term `from` on. It lives in the arena. */
export class Tail {
  model: Polynomial = changetype<Polynomial>(0);
  columns: usize = 0;
  from: i32 = 0;
  /** Where the columns end in a trace, or 0. */
  recordedEnd: i32 = 0;
  /** Links the tails that end in one column. */
  next: Tail | null = null;
}

export let tails = changetype<Words>(0);
let tailsByLastColumn = changetype<Words>(0);

export function startTails(): void {
  tails = new Words();
  tailsByLastColumn = new Words();
}

export function clearTails(): void {
  tails.length = 0;
  tailsByLastColumn.length = 0;
}

/** Where that adds at most a third, gives a result every later column that any result has. */
export function padResults(): void {
  let isLong = false;
  for (let i = 0; i < results.length; i++) isLong = isLong || rowAt(results, i).length >= SHARED_LENGTH;
  if (!isLong || results.length < 2) return;
  const marks = spareWords.zeros(columnCount);
  for (let i = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    for (let t = 1; t < row.length; t++) setWord(marks, word(row.columns, t), 1);
  }
  let count = 0;
  for (let column = 0; column < columnCount; column++) if (word(marks, column)) setWord(marks, count++, column);
  for (let i = 0, first = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    while (first < count && word(marks, first) <= row.lead) first++;
    const length = 1 + count - first;
    const isWorthIt = row.length >= SHARED_LENGTH && row.length < length && 3 * length <= 4 * row.length;
    if (isWorthIt) spread(row, marks + (usize(first) << 2), length);
  }
}

function spread(row: Row, tail: usize, length: i32): void {
  const columns = arena.take(length);
  const coefficients = arena.take(length);
  setWord(columns, 0, row.lead);
  memory.copy(columns + 4, tail, usize(length - 1) << 2);
  for (let t = 0, old = 0; t < length; t++) {
    const isPresent = old < row.length && word(row.columns, old) === word(columns, t);
    setWord(coefficients, t, isPresent ? word(row.coefficients, old++) : 0);
  }
  row.length = length;
  row.columns = columns;
  row.coefficients = coefficients;
}

/** Gives a polynomial a model among the few before it, if its tail is the end of that one's. */
export function findModel(f: Polynomial): void {
  if (f.length < SHARED_LENGTH) return;
  const bytes = usize(f.length - 1) << 2;
  for (let i = f.index - 1; i >= max(0, f.index - TRIED); i--) {
    const earlier = polynomialAt(polynomials, i);
    const model = earlier.model ? changetype<Polynomial>(earlier.model) : earlier;
    if (model.length < f.length) continue;
    if (memory.compare(f.monomials + 4, model.monomials + (usize(model.length) << 2) - bytes, bytes) !== 0) continue;
    f.model = model;
    model.model = model;
    return;
  }
}

/** The model's multiple that ends in this column, which determines the multiplier. */
export function tailOf(model: Polynomial, lastColumn: i32): Tail {
  while (tailsByLastColumn.length <= lastColumn) tailsByLastColumn.push(0);
  const first = changetype<Tail | null>(word(tailsByLastColumn.data, lastColumn));
  let known = first;
  while (known) {
    if (known.model === model) return known;
    known = known.next;
  }
  const tail = changetype<Tail>(arena.take(i32(offsetof<Tail>()) >> 2));
  tail.model = model;
  tail.columns = arena.take(model.length);
  tail.from = model.length;
  tail.recordedEnd = 0;
  tail.next = first;
  tailsByLastColumn.set(lastColumn, changetype<i32>(tail));
  tails.push(changetype<i32>(tail));
  return tail;
}
