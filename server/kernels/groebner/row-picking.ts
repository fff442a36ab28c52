// A trace needs the rows that lead somewhere, and random combinations do not tell which they are. Their dual does: eight
// random linear forms that vanish on the pivots. Rows on which the forms are independent are independent of the pivots.

import { setWord, Words, word } from "../memory";
import { fold, inverseMod } from "../modular";
import { spend } from "../status";
import { LANES, nextRandom } from "./block-reduction";
import { columnCount, pivots, prime, Row, rowAt } from "./matrix";

/** The forms' values on each column. */
let forms = changetype<Words>(0);
const sums = memory.data(8 * LANES, 16);
/** For each lane, the values on a combination of picked rows that start there with 1, or else start with 0. */
const echelon = memory.data(4 * LANES * LANES, 16);
const values = memory.data(4 * LANES, 16);

export function startPicking(): void {
  forms = new Words();
}

/** Picks, from `start` on, as many rows as the forms have rank. The list is sorted by increasing leading monomial. */
export function pickIndependentRows(picked: Words, list: Words, start: i32): void {
  chooseForms(rowAt(list, list.length - 1).lead);
  picked.length = 0;
  memory.fill(echelon, 0, 4 * LANES * LANES);
  for (let i = start; i < list.length && picked.length < LANES; i++) {
    const row = rowAt(list, i);
    evaluateTail(row);
    for (let lane = 0; lane < LANES; lane++) {
      const lead = u64(word(row.coefficients, 0)) * u64(forms.get(row.lead * LANES + lane));
      setWord(values, lane, i32((lead + u64(word(values, lane))) % u64(prime)));
    }
    if (addToEchelon()) picked.push(list.get(i));
  }
}

function chooseForms(firstColumn: i32): void {
  forms.length = 0;
  forms.extend(LANES * columnCount);
  spend(30 * f64(columnCount - firstColumn));
  for (let column = columnCount - 1; column >= firstColumn; column--) {
    const pivot = changetype<Row | null>(pivots.get(column));
    if (pivot) evaluateTail(pivot);
    for (let lane = 0; lane < LANES; lane++) {
      const value = pivot ? u64(prime - word(values, lane)) : nextRandom();
      forms.set(column * LANES + lane, i32(value % u64(prime)));
    }
  }
}

function evaluateTail(row: Row): void {
  spend(f64(row.length));
  const ceiling = i64x2.splat(i64(prime) << 32);
  const base = forms.data;
  const columns = row.columns;
  const coefficients = row.coefficients;
  let s0 = i64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let t: usize = 4, end = usize(row.length) << 2; t < end; t += 4) {
    const at = base + (usize(load<u32>(columns + t)) << 5);
    const c = v128.load32_splat(coefficients + t);
    s0 = inline.always(fold(i64x2.add(s0, i64x2.extmul_low_i32x4_u(v128.load(at), c)), ceiling));
    s1 = inline.always(fold(i64x2.add(s1, i64x2.extmul_high_i32x4_u(v128.load(at), c)), ceiling));
    s2 = inline.always(fold(i64x2.add(s2, i64x2.extmul_low_i32x4_u(v128.load(at, 16), c)), ceiling));
    s3 = inline.always(fold(i64x2.add(s3, i64x2.extmul_high_i32x4_u(v128.load(at, 16), c)), ceiling));
  }
  v128.store(sums, s0);
  v128.store(sums, s1, 16);
  v128.store(sums, s2, 32);
  v128.store(sums, s3, 48);
  for (let lane = 0; lane < LANES; lane++)
    setWord(values, lane, i32(load<u64>(sums + (usize(lane) << 3)) % u64(prime)));
}

/** Says whether `values` is independent of those before it. */
function addToEchelon(): bool {
  const p = u64(prime);
  for (let first = 0; first < LANES; first++) {
    const value = word(values, first);
    if (value === 0) continue;
    const known = echelon + usize(4 * LANES * first);
    if (word(known, first) === 0) {
      const inverse = u64(inverseMod(value, prime));
      for (let lane = first; lane < LANES; lane++) setWord(known, lane, i32((u64(word(values, lane)) * inverse) % p));
      return true;
    }
    for (let lane = first; lane < LANES; lane++) {
      setWord(values, lane, i32((u64(word(values, lane)) + (p - u64(value)) * u64(word(known, lane))) % p));
    }
  }
  return false;
}
