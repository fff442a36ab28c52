// Reduces one row at a time, with a bitmap of the columns that it has touched. Binomial and other very sparse
// matrices have rows that share no pivots, and there a scan of every column would cost more than the arithmetic.

import { setWord, Words, word } from "../memory";
import { spend } from "../status";
import { blankRow, columnCount, pivots, prime, Row } from "./matrix";

let sums = changetype<Words>(0);
let touched = changetype<Words>(0);
/** Column and residue of each entry that is left. */
let rest = changetype<Words>(0);
let lastColumn = 0;
/** The pivots that the last reduction used. */
export let pivotsOfRow = changetype<Words>(0);

export function startSparse(): void {
  sums = new Words();
  touched = new Words();
  rest = new Words();
  pivotsOfRow = new Words();
}

export function prepareSparse(): void {
  // A reduction leaves zeros behind, so only new storage needs clearing.
  if (sums.length >= 2 * columnCount) return;
  sums.zeros(2 * columnCount);
  touched.zeros(2 * ((columnCount >> 6) + 1));
}

function addMultiple(row: Row, from: i32, factor: u64): void {
  const ceiling = u64(prime) << 32;
  for (let t = from; t < row.length; t++) {
    const column = t > 0 ? word(row.columns, t) : row.lead;
    const at = sums.data + (usize(column) << 3);
    const sum = load<u64>(at) + factor * u64(word(row.coefficients, t));
    store<u64>(at, min(sum, sum - ceiling));
    const bits = touched.data + (usize(column >> 6) << 3);
    store<u64>(bits, load<u64>(bits) | (u64(1) << u64(column)));
  }
  lastColumn = max(lastColumn, row.length > 1 ? word(row.columns, row.length - 1) : row.lead);
  spend(10 + 2 * row.length);
}

/** The row reduced by the pivots, but for its first entry if `kept` is 1. */
export function reduceSparse(row: Row, kept: i32): Row {
  rest.length = 0;
  pivotsOfRow.length = 0;
  lastColumn = 0;
  addMultiple(row, kept, 1);
  for (let group = row.lead >> 6; group <= lastColumn >> 6; group++) {
    const bits = touched.data + (usize(group) << 3);
    for (let open = load<u64>(bits); open !== 0; open = load<u64>(bits)) {
      store<u64>(bits, open & (open - 1));
      clearColumn((group << 6) + i32(ctz(open)));
    }
  }
  const result = blankRow(kept + (rest.length >> 1));
  for (let t = 0; t < result.length; t++) {
    setWord(result.columns, t, t < kept ? row.lead : rest.get(2 * (t - kept)));
    setWord(result.coefficients, t, t < kept ? word(row.coefficients, t) : rest.get(2 * (t - kept) + 1));
  }
  if (result.length > 0) result.lead = word(result.columns, 0);
  return result;
}

function clearColumn(column: i32): void {
  const at = sums.data + (usize(column) << 3);
  const residue = u32(load<u64>(at) % u64(prime));
  store<u64>(at, 0);
  if (residue === 0) return;
  const pivot = changetype<Row | null>(pivots.get(column));
  if (pivot) {
    addMultiple(pivot, 1, u64(prime - residue));
    pivotsOfRow.push(changetype<i32>(pivot));
  } else {
    rest.push(column);
    rest.push(residue);
  }
}
