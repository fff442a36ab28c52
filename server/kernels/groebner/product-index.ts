// Finds the columns of a matrix's monomials faster than their table can. Small exponents are packed side by side in one
// 64-bit key, so a product's key is a sum, and equal keys are equal monomials: no lanes need to be read or compared.

import { setWord, Words, word } from "../memory";
import { Polynomial, terms } from "./basis";
import { exponent, hashOf, MonomialTable, variableCount } from "./monomials";

/** A slot is a key and then its column plus one, or zero where it is empty. */
const SLOT_WORDS = 3;

let slots = changetype<Words>(0);
let spareSlots = changetype<Words>(0);
let slotBits = 0;
let filled = 0;
let exponentBits = 0;
/** The key of each monomial of `terms` so far, and its largest exponent. */
let keys = changetype<Words>(0);
let heights = changetype<Words>(0);

export function startProductIndex(): void {
  slots = new Words();
  spareSlots = new Words();
  keys = new Words();
  heights = new Words();
  filled = 0;
  exponentBits = min(30, 64 / max(1, variableCount));
}

export function clearProductIndex(): void {
  slotBits = 0;
}

function keyOf(m: usize): u64 {
  let key: u64 = 0;
  for (let v = 0; v < variableCount; v++) key = (key << u64(exponentBits)) + u64(inline.always(exponent(m, v)));
  return key;
}

function heightOf(m: usize): i32 {
  let height = 0;
  for (let v = 0; v < variableCount; v++) height = max(height, inline.always(exponent(m, v)));
  return height;
}

/** Whether every exponent of the multiple fits its part of a key. */
export function isPackable(f: Polynomial, multiplier: usize): bool {
  if (f.height < 0) {
    for (let id = heights.length; id < terms.count; id++) {
      heights.push(heightOf(terms.at(id)));
      store<u64>(keys.extend(2), keyOf(terms.at(id)));
    }
    for (let t = 0; t < f.length; t++) f.height = max(f.height, heights.get(word(f.monomials, t)));
  }
  return heightOf(multiplier) < (1 << exponentBits) - f.height;
}

/** Writes the columns of a packable multiple's terms, from `from` up to `to`, to their places in `target`. */
export function findColumns(
  target: usize,
  f: Polynomial,
  from: i32,
  to: i32,
  multiplier: usize,
  columns: MonomialTable,
): void {
  if (slotBits === 0) {
    slotBits = max(8, 33 - clz(filled));
    filled = 0;
    slots.zeros(SLOT_WORDS << slotBits);
  }
  const hash = hashOf(multiplier);
  const shift = keyOf(multiplier);
  for (let t = findKnown(target, f, shift, from, to); t < to; t = findKnown(target, f, shift, t + 1, to)) {
    const term = word(f.monomials, t);
    const column = columns.internProduct(multiplier, terms.at(term), hash + terms.hashAt(term));
    setWord(target, t, column);
    insert(shift + load<u64>(keys.data + (usize(term) << 3)), column + 1);
    if (4 * ++filled > 1 << slotBits) grow();
  }
}

function home(key: u64, bits: i32): usize {
  return usize((key * ((u64(0x9e3779b9) << 32) | 0x7f4a7c15)) >> u64(64 - bits));
}

/** Goes on from term `from`, and returns the first that is not in the index. */
function findKnown(target: usize, f: Polynomial, shift: u64, from: i32, to: i32): i32 {
  const base = slots.data;
  const bits = slotBits;
  const last = (usize(1) << bits) - 1;
  const known = keys.data;
  const monomials = f.monomials;
  for (let t = from; t < to; t++) {
    const key = shift + load<u64>(known + (usize(word(monomials, t)) << 3));
    for (let slot = inline.always(home(key, bits)); ; slot = (slot + 1) & last) {
      const at = base + slot * 4 * SLOT_WORDS;
      const entry = load<i32>(at, 8);
      if (entry === 0) return t;
      if (load<u64>(at) !== key) continue;
      setWord(target, t, entry - 1);
      break;
    }
  }
  return to;
}

function insert(key: u64, entry: i32): void {
  const last = (usize(1) << slotBits) - 1;
  let slot = home(key, slotBits);
  while (load<i32>(slots.data + slot * 4 * SLOT_WORDS, 8) !== 0) slot = (slot + 1) & last;
  store<u64>(slots.data + slot * 4 * SLOT_WORDS, key);
  store<i32>(slots.data + slot * 4 * SLOT_WORDS, entry, 8);
}

function grow(): void {
  const old = slots;
  slots = spareSlots;
  spareSlots = old;
  slots.zeros(SLOT_WORDS << ++slotBits);
  for (let at = old.data; at < old.data + (usize(old.length) << 2); at += 4 * SLOT_WORDS) {
    if (load<i32>(at, 8) !== 0) insert(load<u64>(at), load<i32>(at, 8));
  }
}
