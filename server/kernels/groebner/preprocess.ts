// Symbolic preprocessing: from multiples of polynomials to a matrix, and from its rows back to polynomials.

import { allocateWords, setWord, Words, word } from "../memory";
import { DONE, spend, status } from "../status";
import { findReducer, Polynomial, terms } from "./basis";
import { sortColumns, startColumnOrder } from "./column-order";
import {
  arena,
  clearMatrix,
  newRow,
  pivotRows,
  pivots,
  placePivots,
  pushRow,
  Row,
  rowAt,
  rows,
  spareWords,
} from "./matrix";
import { divide, hashOf, MonomialTable, newMonomial } from "./monomials";
import { clearProductIndex, findColumns, isPackable, startProductIndex } from "./product-index";
import { clearTails, startTails, Tail, tailOf, tails } from "./shared-tails";

/** Shorter rows meet too few monomials twice to repay an index. */
const INDEXED_LENGTH = 32;

/** The monomials of the matrix. Until `finishMatrix`, rows and `pivots` use this table's numbers as columns. */
export let columns = changetype<MonomialTable>(0);
/** For each final column, its number in `columns`. */
export let sortedColumns = changetype<Words>(0);
/** For each final column, its number in `terms` plus one, or zero before it is needed there. */
let termOfColumn = changetype<Words>(0);
let quotient: usize = 0;

export function startPreprocessing(): void {
  columns = new MonomialTable();
  sortedColumns = new Words();
  termOfColumn = new Words();
  quotient = newMonomial();
  startProductIndex();
  startTails();
  startColumnOrder(columns);
}

export function beginMatrix(): void {
  clearMatrix();
  columns.clear();
  clearProductIndex();
  clearTails();
}

export function multipleOf(f: Polynomial, multiplier: usize): Row {
  const row = newRow(f.length, 0, f.coefficients, f.index);
  const model = f.model;
  if (model) {
    row.lead = columnOf(f, 0, multiplier);
    const tail = tailOf(model, columnOf(f, f.length - 1, multiplier));
    const skipped = model.length - f.length;
    row.tail = changetype<usize>(tail);
    row.columns = tail.columns + (usize(skipped) << 2);
    if (tail.from > skipped + 1) writeColumns(row.columns, f, 1, tail.from - skipped, multiplier);
    tail.from = min(tail.from, skipped + 1);
  } else {
    row.columns = arena.take(f.length);
    writeColumns(row.columns, f, 0, f.length, multiplier);
    row.lead = word(row.columns, 0);
  }
  while (pivots.length < columns.count) pivots.push(0);
  spend(20);
  return row;
}

function columnOf(f: Polynomial, t: i32, multiplier: usize): i32 {
  const term = word(f.monomials, t);
  return columns.internProduct(multiplier, terms.at(term), hashOf(multiplier) + terms.hashAt(term));
}

function writeColumns(target: usize, f: Polynomial, from: i32, to: i32, multiplier: usize): void {
  spend(8 * f64(to - from));
  if (f.length >= INDEXED_LENGTH && isPackable(f, multiplier)) {
    findColumns(target, f, from, to, multiplier, columns);
    return;
  }
  const hash = hashOf(multiplier);
  for (let t = from; t < to; t++) {
    const term = word(f.monomials, t);
    setWord(target, t, inline.always(columns.internProduct(multiplier, terms.at(term), hash + terms.hashAt(term))));
  }
}

function multipleWithLead(f: Polynomial, lead: usize): Row {
  divide(quotient, lead, f.lead);
  return multipleOf(f, quotient);
}

export function addRow(f: Polynomial): void {
  pushRow(rows, multipleWithLead(f, f.lead));
}

/** Adds one half of an S-polynomial, once. The first with each leading monomial is its pivot. */
export function addHalfPair(f: Polynomial, lcm: usize): void {
  const column = columns.intern(lcm);
  const pivot = column < pivots.length ? changetype<Row | null>(pivots.get(column)) : null;
  if (pivot && hasSource(pivot, f.index)) return;
  const row = multipleWithLead(f, lcm);
  if (pivot) {
    row.next = pivot.next;
    pivot.next = row;
    pushRow(rows, row);
  } else addPivot(column, row);
}

function hasSource(row: Row, source: i32): bool {
  const next = row.next;
  return row.source === source || (next !== null && hasSource(next, source));
}

function addPivot(column: i32, row: Row): void {
  pivots.set(column, changetype<i32>(row));
  pushRow(pivotRows, row);
}

/** Gives every reducible monomial a pivot, and sorts the columns. */
export function finishMatrix(): void {
  for (let column = 0; column < columns.count && status === DONE; column++) {
    if (column < pivots.length && pivots.get(column) !== 0) continue;
    const reducer = findReducer(columns.at(column));
    if (reducer) addPivot(column, multipleWithLead(reducer, columns.at(column)));
  }
  if (status !== DONE) return;
  const count = columns.count;
  spend(150 * f64(count));
  sortColumns(sortedColumns);
  const places = spareWords.zeros(count);
  for (let column = 0; column < count; column++) setWord(places, sortedColumns.get(column), column);
  for (let i = 0; i < pivotRows.length; i++) renumberRow(rowAt(pivotRows, i), places);
  for (let i = 0; i < rows.length; i++) renumberRow(rowAt(rows, i), places);
  for (let i = 0; i < tails.length; i++) {
    const tail = changetype<Tail>(tails.get(i));
    renumber(tail.columns, tail.from, tail.model.length, places);
  }
  placePivots(count);
  termOfColumn.zeros(count);
}

function renumberRow(row: Row, places: usize): void {
  row.lead = word(places, row.lead);
  if (!row.tail) renumber(row.columns, 1, row.length, places);
}

function renumber(list: usize, from: i32, to: i32, places: usize): void {
  for (let t = from; t < to; t++) setWord(list, t, word(places, word(list, t)));
}

export function toPolynomial(row: Row): Polynomial {
  const f = new Polynomial(row.length, allocateWords(row.length));
  memory.copy(f.coefficients, row.coefficients, usize(row.length) << 2);
  f.monomials = allocateWords(row.length);
  for (let t = 0; t < row.length; t++) {
    const column = word(row.columns, t);
    if (termOfColumn.get(column) === 0)
      termOfColumn.set(column, terms.intern(columns.at(sortedColumns.get(column))) + 1);
    setWord(f.monomials, t, termOfColumn.get(column) - 1);
  }
  return f;
}
