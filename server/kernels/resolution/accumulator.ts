// A dense row over GF(p) that knows which of its entries are in use. They are reduced only when they are read.
// A sparse row is its length, then a column and a coefficient for each entry.
import { Words, word } from "../memory";
import { spend } from "../status";

export let prime: u32 = 0;
/** The value at the column that `takeLast` has given. */
export let taken: u32 = 0;

let entries = changetype<Words>(0);
let used = changetype<Words>(0);
/** No word of `used` above this one has a bit set. */
let top = -1;

export function startAccumulator(p: u32): void {
  prime = p;
  entries = new Words();
  used = new Words();
}

export function setWidth(width: i32): void {
  entries.zeros(2 * width);
  used.zeros((width >> 5) + 1);
  top = -1;
}

/** Before the first row, or one that reaches past the columns that have been taken. */
export function rewind(): void {
  top = used.length - 1;
}

export function addRow(factor: u32, row: usize): void {
  const ceiling = 2 * u64(prime) * u64(prime);
  const sums = entries.data;
  const bits = used.data;
  const end = row + 4 + (usize(word(row, 0)) << 3);
  for (let at = row + 4; at < end; at += 8) {
    const column = load<u32>(at);
    const sum = load<u64>(sums + (column << 3)) + u64(factor) * u64(load<u32>(at, 4));
    store<u64>(sums + (column << 3), min(sum, sum - ceiling));
    const place = bits + ((column >> 5) << 2);
    store<u32>(place, load<u32>(place) | (1 << column));
  }
  spend(10 + 2 * word(row, 0));
}

export function valueAt(column: i32): u32 {
  const sum = load<u64>(entries.data + (usize(column) << 3));
  return sum === 0 ? 0 : u32(sum % u64(prime));
}

/** Removes the last non-zero entry and gives its column, or -1 once the row is empty. */
export function takeLast(): i32 {
  while (top >= 0) {
    const bits = used.get(top);
    if (bits === 0) {
      top--;
      continue;
    }
    const bit = 31 - clz(bits);
    const column = (top << 5) + bit;
    used.set(top, bits ^ (1 << bit));
    taken = valueAt(column);
    store<u64>(entries.data + (usize(column) << 3), 0);
    if (taken !== 0) return column;
  }
  return -1;
}
