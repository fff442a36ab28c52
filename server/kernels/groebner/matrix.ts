// A sparse matrix over GF(p): pivot rows, at most one for each column, and the rows to be reduced by them.
import { Arena, Words } from "../memory";

export let prime: u32 = 0;
export let columnCount = 0;
export let arena = changetype<Arena>(0);
/** The monic row that leads in each column, or null. */
export let pivots = changetype<Words>(0);
export let pivotRows = changetype<Words>(0);
export let rows = changetype<Words>(0);
/** What a reduction leaves. */
export let results = changetype<Words>(0);
export let spareWords = changetype<Words>(0);

/** Lives in the arena. Columns increase, so monomials decrease. */
export class Row {
  length: i32 = 0;
  lead: i32 = 0;
  /** The first of these is valid only in a result, since other rows may share the rest. */
  columns: usize = 0;
  /** The Tail that owns the columns, or 0. */
  tail: usize = 0;
  coefficients: usize = 0;
  /** The index of the polynomial of which this is a multiple. */
  source: i32 = 0;
  /** Whether a non-zero result depends on this row, so that a trace must keep it. */
  needed: bool = false;
  /** Where a trace has put the columns. */
  recordedAt: i32 = 0;
  /** Links the rows that share a leading monomial. */
  next: Row | null = null;
}

export function newRow(length: i32, columns: usize, coefficients: usize, source: i32): Row {
  const row = changetype<Row>(arena.take(i32(offsetof<Row>() + 3) >> 2));
  row.length = length;
  row.columns = columns;
  row.tail = 0;
  row.coefficients = coefficients;
  row.source = source;
  row.needed = false;
  row.next = null;
  return row;
}

export function blankRow(length: i32): Row {
  return newRow(length, arena.take(length), arena.take(length), -1);
}

export function rowAt(list: Words, index: i32): Row {
  return changetype<Row>(list.get(index));
}

export function pushRow(list: Words, row: Row): void {
  list.push(changetype<i32>(row));
}

export function setPivot(row: Row): void {
  pivots.set(row.lead, changetype<i32>(row));
}

export function startMatrices(p: u32): void {
  prime = p;
  arena = new Arena();
  pivots = new Words();
  pivotRows = new Words();
  rows = new Words();
  results = new Words();
  spareWords = new Words();
}

export function clearMatrix(): void {
  arena.reset();
  pivots.length = 0;
  pivotRows.length = 0;
  rows.length = 0;
  results.length = 0;
}

/** Ends the building of a matrix, once its rows hold their final columns. */
export function placePivots(columns: i32): void {
  columnCount = columns;
  pivots.zeros(columns);
  for (let i = 0; i < pivotRows.length; i++) setPivot(rowAt(pivotRows, i));
}
