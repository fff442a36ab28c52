// Linear algebra on the current matrix: its reduced echelon form, or the remainders of its rows.

import { setWord, sort, Words, word } from "../memory";
import { inverseMod, multiplyShoup, shoupQuotient } from "../modular";
import { DONE, status } from "../status";
import {
  eliminateAmongLanes,
  LANES,
  laneToRow,
  loadCombinations,
  loadLane,
  prepareBlocks,
  sweep,
  usedPivots,
} from "./block-reduction";
import { pivotRows, prime, pushRow, Row, results, rowAt, rows, setPivot, spareWords } from "./matrix";
import { pickIndependentRows } from "./row-picking";
import { pivotsOfRow, prepareSparse, reduceSparse } from "./sparse-reduction";
import { echelonizeWide, reduceRowsWide } from "./wide/echelon";
import { isWide } from "./wide/field";

/** Random combinations miss part of a matrix's row space with probability below 2^-CERTAINTY_BITS. */
const CERTAINTY_BITS = 60;
/** Up to this mean row length, one row at a time is faster than blocks. */
const SPARSE_LENGTH = 6;

let inBlocks = false;

function chooseMethod(): void {
  let entries: f64 = 0;
  for (let i = 0; i < pivotRows.length; i++) entries += rowAt(pivotRows, i).length;
  for (let i = 0; i < rows.length; i++) entries += rowAt(rows, i).length;
  inBlocks = rows.length > 1 && entries > f64(SPARSE_LENGTH * (pivotRows.length + rows.length));
  if (inBlocks) prepareBlocks(pivotRows.length + 2 * rows.length);
  else prepareSparse();
}

/** Fills `results` with the new rows of the reduced echelon form, by decreasing leading monomial. */
export function echelonize(mayCombine: bool): void {
  if (isWide()) {
    echelonizeWide(mayCombine);
    return;
  }
  chooseMethod();
  sort(rows, spareWords, (a: i32, b: i32): bool => changetype<Row>(a).lead > changetype<Row>(b).lead);
  if (inBlocks) echelonizeInBlocks(mayCombine);
  else for (let i = 0; i < rows.length && status === DONE; i++) insertSparse(rowAt(rows, i));
  sort(results, spareWords, (a: i32, b: i32): bool => changetype<Row>(a).lead < changetype<Row>(b).lead);
  // From the right, so that each row meets only rows that are already reduced.
  for (let end = results.length - 1; end > 0 && status === DONE; end -= LANES) {
    const start = max(0, end - LANES);
    reduceRange(results, start, end, 1);
    for (let i = start; i < end; i++) setPivot(rowAt(results, i));
  }
}

/** Fills `results` with each row's remainder. With `kept` = 1, leading terms stay. */
export function reduceRows(kept: i32): void {
  if (isWide()) {
    reduceRowsWide(kept);
    return;
  }
  chooseMethod();
  results.append(rows.data, rows.length);
  for (let start = 0; start < rows.length && status === DONE; start += LANES) {
    reduceRange(results, start, min(start + LANES, rows.length), kept);
  }
}

function reduceRange(list: Words, start: i32, end: i32, kept: i32): void {
  if (!inBlocks) {
    for (let i = start; i < end; i++) list.set(i, changetype<i32>(reduceSparse(rowAt(list, i), kept)));
    return;
  }
  for (let i = start; i < end; i++) loadLane(i - start, rowAt(list, i), kept);
  sweep();
  for (let i = start; i < end; i++) {
    const reduced = laneToRow(i - start, kept);
    if (kept) {
      reduced.lead = rowAt(list, i).lead;
      setWord(reduced.columns, 0, reduced.lead);
      setWord(reduced.coefficients, 0, word(rowAt(list, i).coefficients, 0));
    }
    list.set(i, changetype<i32>(reduced));
  }
}

function addResult(row: Row): void {
  setPivot(row);
  pushRow(results, row);
}

function insertSparse(row: Row): void {
  const reduced = reduceSparse(row, 0);
  if (reduced.length === 0) return;
  const inverse = inverseMod(word(reduced.coefficients, 0), prime);
  const quotient = shoupQuotient(inverse, prime);
  for (let t = 0; t < reduced.length; t++) {
    setWord(reduced.coefficients, t, multiplyShoup(word(reduced.coefficients, t), inverse, quotient, prime));
  }
  addResult(reduced);
  row.needed = true;
  for (let i = 0; i < pivotsOfRow.length; i++) rowAt(pivotsOfRow, i).needed = true;
}

/** Reduces the loaded lanes and makes pivots of the independent ones. Returns a bit for each of those. */
function insertBlock(): i32 {
  sweep();
  const independent = eliminateAmongLanes();
  for (let lane = 0; lane < LANES; lane++) if (independent & (1 << lane)) addResult(laneToRow(lane, 0));
  return independent;
}

/** Inserts up to eight rows, and notes what a trace needs of them. Returns how many were independent. */
function insertRows(list: Words, start: i32): i32 {
  const count = min(LANES, list.length - start);
  for (let lane = 0; lane < count; lane++) loadLane(lane, rowAt(list, start + lane), 0);
  const independent = insertBlock();
  for (let lane = 0; lane < count; lane++) if (independent & (1 << lane)) rowAt(list, start + lane).needed = true;
  for (let i = 0; i < usedPivots.length; i += 2) {
    if (usedPivots.get(i + 1) & independent) rowAt(usedPivots, i).needed = true;
  }
  return popcnt(independent);
}

function echelonizeInBlocks(mayCombine: bool): void {
  // r + z random vectors, or linear forms, fail to have rank r on a space of dimension r with probability below p^-z.
  const zerosWanted = (CERTAINTY_BITS - 1) / (31 - clz(prime)) + 1;
  let start = 0;
  let zeros = 0;
  for (; start < rows.length && status === DONE; start += LANES) {
    if (3 * zeros > start && rows.length - start > 2 * (zerosWanted + LANES)) break;
    zeros += min(LANES, rows.length - start) - insertRows(rows, start);
  }
  // Many rows reduce to zero, so the rest probably have a small rank, which a few combinations reach.
  for (zeros = 0; start < rows.length && zeros < zerosWanted && status === DONE; ) {
    if (mayCombine) {
      loadCombinations(rows, start);
      zeros += LANES - popcnt(insertBlock());
    } else {
      pickIndependentRows(spareWords, rows, start);
      zeros += LANES - insertRows(spareWords, 0);
    }
  }
}
