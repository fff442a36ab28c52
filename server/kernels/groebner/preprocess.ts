// Symbolic preprocessing: from multiples of polynomials to a matrix, and from its rows back to polynomials.

import { allocateWords, setWord, sort, Words, word } from "../memory";
import { DONE, spend, status } from "../status";
import { findReducer, Polynomial, terms } from "./basis";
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
import { divide, hashOf, isLarger, MonomialTable, newMonomial } from "./monomials";
import { clearProductIndex, findColumns, isPackable, startProductIndex } from "./product-index";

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
}

export function beginMatrix(): void {
  clearMatrix();
  columns.clear();
  clearProductIndex();
}

export function multipleOf(f: Polynomial, multiplier: usize): Row {
  const row = newRow(f.length, arena.take(f.length), f.coefficients, f.index);
  if (f.length >= INDEXED_LENGTH && isPackable(f, multiplier)) findColumns(row.columns, f, multiplier, columns);
  else internColumns(row.columns, f, multiplier);
  while (pivots.length < columns.count) pivots.push(0);
  spend(20 + 8 * f64(f.length));
  return row;
}

function internColumns(target: usize, f: Polynomial, multiplier: usize): void {
  const hash = hashOf(multiplier);
  for (let t = 0; t < f.length; t++) {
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
  sortedColumns.length = 0;
  for (let id = 0; id < count; id++) sortedColumns.push(id);
  sort(sortedColumns, spareWords, (a: i32, b: i32): bool => inline.always(isLarger(columns.at(a), columns.at(b))));
  const places = spareWords.data;
  for (let column = 0; column < count; column++) setWord(places, sortedColumns.get(column), column);
  for (let i = 0; i < pivotRows.length; i++) renumber(rowAt(pivotRows, i), places);
  for (let i = 0; i < rows.length; i++) renumber(rowAt(rows, i), places);
  placePivots(count);
  termOfColumn.zeros(count);
}

function renumber(row: Row, places: usize): void {
  const end = row.columns + (usize(row.length) << 2);
  for (let at = row.columns; at < end; at += 4) store<i32>(at, word(places, load<i32>(at)));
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
