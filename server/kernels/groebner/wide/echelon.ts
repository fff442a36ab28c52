// The linear algebra of ../echelon.ts over a field with wide elements, one row at a time.
import { allocateWords, setWord, sort, Words, word } from "../../memory";
import { DONE, spend, status } from "../../status";
import { nextRandom, seedCombinations } from "../block-reduction";
import {
  arena,
  blankRow,
  columnCount,
  pivots,
  pushRow,
  Row,
  results,
  rowAt,
  rows,
  setPivot,
  spareWords,
} from "../matrix";
import {
  addProduct,
  addTail,
  cellSize,
  copy,
  emptyCell,
  negate,
  newElement,
  scale,
  setFactor,
  setFactorToInverse,
  setOne,
  setRandom,
  startArithmetic,
} from "./arithmetic";
import { exponentBits, readField, width } from "./field";

/** 60 bits for a matrix, and 32 for the number of its rows. */
const CERTAINTY_BITS = 92;

let cells = changetype<Words>(0);
/** A byte for each column. */
let touched = changetype<Words>(0);
let firstColumn = 0;
let lastColumn = 0;
/** What a sweep leaves: the columns without a pivot, and their elements. */
let restColumns = changetype<Words>(0);
let rest = changetype<Words>(0);
let usedPivots = changetype<Words>(0);
let element: usize = 0;

/** Follows the reading of the input. Its elements, which end at `end`, come after the description and seed the job. */
export function useWideField(description: usize, elements: usize, end: usize): void {
  readField(description);
  startArithmetic();
  cells = new Words();
  touched = new Words();
  restColumns = new Words();
  rest = new Words();
  usedPivots = new Words();
  element = newElement();
  let seed = nextRandom();
  for (let at = elements; at < end; at += 4) seed = seed * 1000003 + u64(load<u32>(at));
  seedCombinations(seed);
}

function prepare(): void {
  // A sweep leaves zeros behind, so only new storage needs clearing.
  const needed = i64(columnCount) * i64(cellSize >> 2);
  if (needed >= 1 << 28) unreachable();
  if (cells.length < i32(needed)) cells.zeros(i32(needed));
  if (touched.length < (columnCount >> 2) + 4) touched.zeros((columnCount >> 2) + 4);
  firstColumn = columnCount;
  lastColumn = 0;
}

function addMultiple(row: Row, from: i32): void {
  if (from === 0) {
    addProduct(cells.data + usize(row.lead) * cellSize, usize(word(row.coefficients, 0)));
    store<u8>(touched.data + usize(row.lead), 1);
  }
  addTail(cells.data, touched.data, row);
  firstColumn = min(firstColumn, row.lead);
  lastColumn = max(lastColumn, row.length > 1 ? word(row.columns, row.length - 1) : row.lead);
}

/** With `kept` = 1, the row's first entry stays out of the cells, and begins the rest. */
function loadRow(row: Row, kept: i32): void {
  setOne(element);
  setFactor(element);
  addMultiple(row, kept);
  if (kept) keep(row.lead, usize(word(row.coefficients, 0)));
}

function loadCombination(start: i32): void {
  for (let i = start; i < rows.length; i++) {
    setRandom(element, nextRandom);
    let any = 0;
    for (let k = 0; k < width; k++) any |= word(element, k);
    if (any === 0) continue;
    setFactor(element);
    addMultiple(rowAt(rows, i), 0);
  }
}

function keep(column: i32, value: usize): void {
  restColumns.push(column);
  copy(rest.extend(width), value);
}

/** Clears every pivot column from the cells, and moves what is left to the rest. */
function sweep(): void {
  usedPivots.length = 0;
  const start = firstColumn;
  for (let column = start; column <= lastColumn; column++) {
    const marks = load<u64>(touched.data + usize(column));
    if (marks === 0) {
      column += 7;
      continue;
    }
    column += i32(ctz(marks) >> 3);
    store<u8>(touched.data + usize(column), 0);
    if (!emptyCell(cells.data + usize(column) * cellSize, element)) continue;
    const pivot = changetype<Row | null>(pivots.get(column));
    if (pivot) {
      negate(element);
      setFactor(element);
      addMultiple(pivot, 1);
      pushRow(usedPivots, pivot);
    } else keep(column, element);
  }
  spend(max(0, lastColumn - start) >> 3);
  firstColumn = columnCount;
  lastColumn = 0;
}

/** The elements of a final row outlive the matrix. */
function takeRest(isFinal: bool): Row {
  const row = blankRow(restColumns.length);
  const elements = isFinal ? allocateWords(rest.length) : arena.take(rest.length);
  memory.copy(elements, rest.data, usize(rest.length) << 2);
  memory.copy(row.columns, restColumns.data, usize(row.length) << 2);
  for (let t = 0; t < row.length; t++) setWord(row.coefficients, t, i32(elements + (usize(t * width) << 2)));
  if (row.length > 0) row.lead = restColumns.get(0);
  restColumns.length = 0;
  rest.length = 0;
  return row;
}

/** Reduces what is loaded, and makes a pivot of it unless that leaves zero. */
function insert(): bool {
  sweep();
  if (restColumns.length === 0) return false;
  if (setFactorToInverse(rest.data))
    for (let at = 0; at < rest.length; at += width) scale(rest.data + (usize(at) << 2));
  const row = takeRest(false);
  setPivot(row);
  pushRow(results, row);
  return true;
}

function remainder(row: Row, kept: i32): Row {
  loadRow(row, kept);
  sweep();
  return takeRest(true);
}

export function echelonizeWide(mayCombine: bool): void {
  prepare();
  sort(rows, spareWords, (a: i32, b: i32): bool => changetype<Row>(a).lead > changetype<Row>(b).lead);
  // While some row is outside the span, a combination with factors from a set S lies in it with probability at most 1/|S|.
  const zerosWanted = (CERTAINTY_BITS - 1) / max(1, exponentBits - 2) + 1;
  let start = 0;
  for (let zeros = 0; start < rows.length && status === DONE; start++) {
    // Combinations of short rows would only make dense ones.
    const isDense = rowAt(rows, start).length > 6 && usedPivots.length > (rows.length - start) >> 3;
    if (mayCombine && isDense && 3 * zeros > start + 3 && rows.length - start > 2 * zerosWanted + 4) break;
    const row = rowAt(rows, start);
    loadRow(row, 0);
    row.needed = insert();
    if (row.needed) for (let i = 0; i < usedPivots.length; i++) rowAt(usedPivots, i).needed = true;
    else zeros++;
  }
  for (let zeros = 0; start < rows.length && zeros < zerosWanted && status === DONE; ) {
    loadCombination(start);
    zeros = insert() ? 0 : zeros + 1;
  }
  sort(results, spareWords, (a: i32, b: i32): bool => changetype<Row>(a).lead < changetype<Row>(b).lead);
  // From the right, so that each row meets only rows that are already reduced.
  for (let i = results.length - 1; i >= 0 && status === DONE; i--) {
    results.set(i, changetype<i32>(remainder(rowAt(results, i), 1)));
    setPivot(rowAt(results, i));
  }
}

export function reduceRowsWide(kept: i32): void {
  prepare();
  for (let i = 0; i < rows.length && status === DONE; i++) pushRow(results, remainder(rowAt(rows, i), kept));
}
