// Sorts a matrix's monomials, largest first. Comparing two takes a walk along their lanes, so in a large matrix the
// leading lanes are packed into one 64-bit key, and the keys are sorted by their bytes.
import { setWord, sort, Words, word } from "../memory";
import { spareWords } from "./matrix";
import { isLarger, isReversed, MonomialTable, newMonomial, stride } from "./monomials";

/** Fewer monomials are only compared. */
const KEYED = 200;
/** A key and then a monomial's number. */
const ENTRY = 12;

let table = changetype<MonomialTable>(0);
let entries = changetype<Words>(0);
let tied = changetype<Words>(0);
/** Each lane's bits in any monomial. */
let used: usize = 0;
const counts = memory.data(4 * 256, 16);

export function startColumnOrder(monomials: MonomialTable): void {
  table = monomials;
  entries = new Words();
  tied = new Words();
  used = newMonomial();
}

export function sortColumns(sorted: Words): void {
  const count = table.count;
  sorted.length = 0;
  if (count < KEYED) {
    for (let id = 0; id < count; id++) sorted.push(id);
    sortByComparing(sorted);
    return;
  }
  entries.length = 0;
  let from = entries.extend(6 * count);
  let to = from + usize(count) * ENTRY;
  const bits = writeKeys(from);
  for (let byte = (64 - bits) >> 3; byte < 8; byte++) {
    sortByByte(from, to, count, byte);
    const done = to;
    to = from;
    from = done;
  }
  for (const end = from + usize(count) * ENTRY; from < end; ) {
    tied.length = 0;
    for (const key = load<u64>(from); from < end && load<u64>(from) === key; from += ENTRY)
      tied.push(load<i32>(from, 8));
    if (tied.length > 1) sortByComparing(tied);
    for (let i = 0; i < tied.length; i++) sorted.push(tied.get(i));
  }
}

function sortByComparing(list: Words): void {
  sort(list, spareWords, (a: i32, b: i32): bool => inline.always(isLarger(table.at(a), table.at(b))));
}

/** A larger monomial never has a larger key. Returns how many of the keys' leading bits are in use. */
function writeKeys(target: usize): i32 {
  const count = table.count;
  memory.fill(used, 0, stride);
  for (let id = 0; id < count; id++) {
    const m = table.at(id);
    for (let k: usize = 0; k < stride; k += 16) v128.store(used + k, v128.or(v128.load(used + k), v128.load(m + k)));
    store<u64>(target + usize(id) * ENTRY, 0);
    store<i32>(target + usize(id) * ENTRY, id, 8);
  }
  let bits = 0;
  for (let lane = 0; lane < i32(stride >> 2); lane++) {
    const width = 32 - clz(word(used, lane));
    if (bits + width > 64) break;
    if (width === 0) continue;
    bits += width;
    addLane(target, lane, isReversed(lane) ? 0 : (u64(1) << u64(width)) - 1, 64 - bits);
  }
  return bits;
}

function addLane(target: usize, lane: i32, flipped: u64, shift: u64): void {
  const step = stride;
  const end = target + usize(table.count) * ENTRY;
  for (let at = target, from = table.at(0) + (usize(lane) << 2); at < end; at += ENTRY, from += step) {
    store<u64>(at, load<u64>(at) | ((u64(load<u32>(from)) ^ flipped) << shift));
  }
}

/** A stable counting sort. */
function sortByByte(from: usize, to: usize, count: i32, byte: i32): void {
  const end = from + usize(count) * ENTRY;
  memory.fill(counts, 0, 4 * 256);
  for (let at = from; at < end; at += ENTRY) {
    const value = i32(load<u8>(at + usize(byte)));
    setWord(counts, value, word(counts, value) + 1);
  }
  for (let value = 0, before = 0; value < 256; value++) {
    const equal = word(counts, value);
    setWord(counts, value, before);
    before += equal;
  }
  for (let at = from; at < end; at += ENTRY) {
    const value = i32(load<u8>(at + usize(byte)));
    const place = word(counts, value);
    setWord(counts, value, place + 1);
    store<u64>(to + usize(place) * ENTRY, load<u64>(at));
    store<i32>(to + usize(place) * ENTRY, load<i32>(at, 8), 8);
  }
}
