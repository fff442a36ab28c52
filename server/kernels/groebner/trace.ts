// A trace (Traverso) lists the rows of each matrix that led somewhere. Replaying it for another prime needs no
// monomials and no pairs, and reduces no row to zero.
//
// A trace is a sequence of matrices, each as: whether it is the last, the number of columns, then three counted lists:
// pivot rows and rows (source polynomial, columns), and results (length, columns).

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

export function recordMatrix(trace: Words, isLast: bool): void {
  if (results.length === 0 && !isLast) return;
  // Columns that only dropped rows touch are left out.
  const places = spareWords.zeros(columnCount);
  markColumns(pivotRows, isLast, places);
  markColumns(rows, isLast, places);
  let count = 0;
  for (let column = 0; column < columnCount; column++) if (word(places, column)) setWord(places, column, count++);
  trace.push(i32(isLast));
  trace.push(count);
  recordRows(trace, pivotRows, isLast, places);
  recordRows(trace, rows, isLast, places);
  recordRows(trace, results, true, places);
}

function markColumns(list: Words, all: bool, marks: usize): void {
  for (let i = 0; i < list.length; i++) {
    const row = rowAt(list, i);
    if (all || row.needed) for (let t = 0; t < row.length; t++) setWord(marks, word(row.columns, t), 1);
  }
}

function recordRows(trace: Words, list: Words, all: bool, places: usize): void {
  const counter = trace.length;
  trace.push(0);
  for (let i = 0; i < list.length; i++) {
    const row = rowAt(list, i);
    if (!all && !row.needed) continue;
    trace.set(counter, trace.get(counter) + 1);
    trace.push(list === results ? row.length : row.source);
    const columns = trace.extend(row.length);
    for (let t = 0; t < row.length; t++) setWord(columns, t, word(places, word(row.columns, t)));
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
    readRows(pivotRows);
    readRows(rows);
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

function readRows(list: Words): void {
  for (let count = next(); count > 0; count--) {
    const f = polynomialAt(polynomials, next());
    pushRow(list, newRow(f.length, take(f.length), f.coefficients, f.index));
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
