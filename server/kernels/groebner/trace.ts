// A trace (Traverso) lists the rows of each matrix that led somewhere. Replaying it for another prime needs no
// monomials and no pairs, and reduces no row to zero.
//
// A trace is a sequence of matrices, each as: whether it is the last, the number of columns, then four counted lists:
// the columns of all tails, pivot rows and rows (source polynomial, leading column, place of its tail), and results
// (length, columns).

import { allocateWords, setWord, Words, word } from "../memory";
import { DONE, fail, OFF_TRACE, status } from "../status";
import { Polynomial, polynomialAt, polynomials } from "./basis";
import { echelonize, reduceRows } from "./echelon";
import {
  clearMatrix,
  columnCount,
  newRow,
  pivotRows,
  placePivots,
  pushRow,
  Row,
  results,
  rowAt,
  rows,
  spareWords,
} from "./matrix";
import { Tail } from "./shared-tails";

export function recordMatrix(trace: Words, isLast: bool): void {
  if (results.length === 0 && !isLast) return;
  // Columns that only dropped rows touch are left out.
  const places = spareWords.zeros(columnCount);
  trace.push(i32(isLast));
  const header = trace.length;
  trace.extend(2);
  // A row's place is that of the word before its tail.
  trace.push(0);
  recordTails(trace, pivotRows, isLast, places);
  recordTails(trace, rows, isLast, places);
  for (let i = header + 3; i < trace.length; i++) setWord(places, trace.get(i), 1);
  let count = 0;
  for (let column = 0; column < columnCount; column++) if (word(places, column)) setWord(places, column, count++);
  for (let i = header + 3; i < trace.length; i++) trace.set(i, word(places, trace.get(i)));
  trace.set(header, count);
  trace.set(header + 1, trace.length - header - 2);
  recordRows(trace, pivotRows, isLast, places, header + 2);
  recordRows(trace, rows, isLast, places, header + 2);
  trace.push(results.length);
  for (let i = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    trace.push(row.length);
    for (let t = 0; t < row.length; t++) trace.push(word(places, word(row.columns, t)));
  }
}

/** Marks the leading columns, and leaves in each row where its tail has been put. */
function recordTails(trace: Words, list: Words, all: bool, marks: usize): void {
  for (let i = 0; i < list.length; i++) {
    const row = rowAt(list, i);
    if (!all && !row.needed) continue;
    setWord(marks, row.lead, 1);
    const tail = changetype<Tail | null>(row.tail);
    if (!tail) {
      row.recordedAt = trace.length - 1;
      trace.append(row.columns + 4, row.length - 1);
      continue;
    }
    if (tail.recordedEnd === 0) {
      trace.append(tail.columns + (usize(tail.from) << 2), tail.model.length - tail.from);
      tail.recordedEnd = trace.length;
    }
    row.recordedAt = tail.recordedEnd - row.length;
  }
}

function recordRows(trace: Words, list: Words, all: bool, places: usize, tailsStart: i32): void {
  const counter = trace.length;
  trace.push(0);
  for (let i = 0; i < list.length; i++) {
    const row = rowAt(list, i);
    if (!all && !row.needed) continue;
    trace.set(counter, trace.get(counter) + 1);
    trace.push(row.source);
    trace.push(word(places, row.lead));
    trace.push(row.recordedAt - tailsStart);
  }
}

let cursor: usize = 0;

function take(count: i32): usize {
  cursor += usize(count) << 2;
  return cursor - (usize(count) << 2);
}

function next(): i32 {
  return load<i32>(take(1));
}

/** Follows the trace from the job's polynomials, and appends the coefficients of the basis to `output`. */
export function replayTrace(trace: usize, output: Words): void {
  cursor = trace;
  for (let isLast = false; !isLast && status === DONE; ) {
    isLast = next() !== 0;
    const columns = next();
    clearMatrix();
    const tails = take(next());
    readRows(pivotRows, tails);
    readRows(rows, tails);
    placePivots(columns);
    if (isLast) reduceRows(1);
    else echelonize(false);
    if (next() !== results.length) fail(OFF_TRACE);
    for (let i = 0; i < results.length && status === DONE; i++) {
      const f = matchResult(rowAt(results, i));
      if (isLast) output.append(f.coefficients, f.length);
    }
  }
}

function readRows(list: Words, tails: usize): void {
  for (let count = next(); count > 0; count--) {
    const f = polynomialAt(polynomials, next());
    const lead = next();
    const row = newRow(f.length, tails + (usize(next()) << 2), f.coefficients, f.index);
    row.lead = lead;
    pushRow(list, row);
  }
}

/** Spreads a result over the recorded columns, of which it may lack any but the first. */
function matchResult(row: Row): Polynomial {
  const length = next();
  const columns = take(length);
  const f = new Polynomial(length, allocateWords(length));
  let matched = 0;
  for (let t = 0; t < length; t++) {
    const present = matched < row.length && word(row.columns, matched) === word(columns, t);
    setWord(f.coefficients, t, present ? word(row.coefficients, matched++) : 0);
  }
  if (matched < row.length || row.lead !== word(columns, 0)) fail(OFF_TRACE);
  return f;
}
