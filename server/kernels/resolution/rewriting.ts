// Rewrites many vectors of one degree by rules that they share, as F4 does. A rule is a multiple of an image, whose
// first term, with coefficient 1, stands for minus the others.
import { Arena, setWord, Words, word } from "../memory";
import { spend } from "../status";
import { addRow, prime, takeLast, taken } from "./accumulator";
import {
  candidate,
  exponentsOf,
  hashOf,
  internWith,
  isProduct,
  rehash,
  scrambled,
  storeColon,
  storeProduct,
  stride,
} from "./monomials";

/** What a rule book says of a term, other than the number of an image. */
export const KEEP = -1;
export const DROP = -2;

/** For each column: the image that rewrites it or KEEP, the multiplier of that image or its own monomial, its vector. */
export let columnRule = changetype<Words>(0);
export let columnMonomial = changetype<Words>(0);
export let columnVector = changetype<Words>(0);
/** Lives as long as the columns. */
export let scratch = changetype<Arena>(0);

let tails = changetype<Words>(0);
/** The terms that have been met, with the column of each, or DROP. */
let keys = changetype<Words>(0);
let vectors = changetype<Words>(0);
let exponents = changetype<Words>(0);
let columns = changetype<Words>(0);
let slots = changetype<Words>(0);
let stack = changetype<Words>(0);

export function startRewriting(): void {
  columnRule = new Words();
  columnMonomial = new Words();
  columnVector = new Words();
  scratch = new Arena();
  tails = new Words();
  keys = new Words();
  vectors = new Words();
  exponents = new Words();
  columns = new Words();
  slots = new Words();
  stack = new Words();
}

export function forgetColumns(): void {
  columnRule.length = columnMonomial.length = columnVector.length = tails.length = 0;
  keys.length = vectors.length = exponents.length = columns.length = 0;
  slots.zeros(1024);
  scratch.reset();
}

// The words of a frame of the stack.
const SHIFT = 0;
const IMAGE = 1;
const NEXT = 2;
const ROW = 3;
const TERM = 4;
const RULE = 5;
const FRAME = 6;

function push(shift: i32, image: usize, term: i32, rule: i32): void {
  const row = scratch.take(1 + 2 * word(image, 0));
  setWord(row, 0, 0);
  const frame = stack.extend(FRAME);
  setWord(frame, SHIFT, shift);
  setWord(frame, IMAGE, i32(image));
  setWord(frame, NEXT, term < 0 ? 0 : 1);
  setWord(frame, ROW, i32(row));
  setWord(frame, TERM, term);
  setWord(frame, RULE, rule);
  spend(40 + 15 * word(image, 0));
}

function addColumn(term: i32, rule: i32, monomial: i32, tail: i32): void {
  columns.set(term, tails.length);
  columnRule.push(rule);
  columnMonomial.push(monomial);
  columnVector.push(vectors.get(term));
  tails.push(tail);
}

/**
 * shift·image as a sparse row. A column is numbered after all that its rule leads to, so the monomial order is never
 * consulted. `book` holds the images that `ruleFor` names, and terms at a vector whose `live` is 0 are dropped.
 */
export function rowOf(
  shift: i32,
  image: usize,
  book: Words,
  live: Words,
  ruleFor: (exponents: usize, vector: i32) => i32,
): usize {
  push(shift, image, -1, 0);
  for (;;) {
    const frame = stack.data + (usize(stack.length - FRAME) << 2);
    const term = advance(frame, live);
    if (term < 0) {
      stack.length -= FRAME;
      if (stack.length === 0) break;
      addColumn(word(frame, TERM), word(frame, RULE), word(frame, SHIFT), word(frame, ROW));
      continue;
    }
    const vector = exponents.data + usize(term) * stride;
    const rule = ruleFor(vector, vectors.get(term));
    if (rule === DROP) continue;
    const lead = rule === KEEP ? 0 : word(usize(book.get(rule)), 2);
    const target = candidate();
    storeColon(target, vector, exponentsOf(lead));
    const quotient = internWith(keys.get(term) - scrambled(vectors.get(term)) - hashOf(lead));
    if (rule === KEEP) addColumn(term, KEEP, quotient, 0);
    else push(quotient, usize(book.get(rule)), term, rule);
  }
  return usize(word(stack.data, ROW));
}

/** Enters a frame's terms in its row, up to the first that is new. That is returned, or -1 at the end. */
function advance(frame: usize, live: Words): i32 {
  const shift = word(frame, SHIFT);
  const image = usize(word(frame, IMAGE));
  const row = usize(word(frame, ROW));
  for (let t = word(frame, NEXT); t < word(image, 0); t++) {
    const monomial = word(image, 2 + 3 * t);
    const vector = word(image, 3 + 3 * t);
    if (live.get(vector) === 0) continue;
    const key = hashOf(shift) + hashOf(monomial) + scrambled(vector);
    let slot = scrambled(key) & (slots.length - 1);
    let term = slots.get(slot) - 1;
    for (; term >= 0; term = slots.get(slot) - 1) {
      const isSame = keys.get(term) === key && vectors.get(term) === vector;
      if (isSame && isProduct(exponents.data + usize(term) * stride, exponentsOf(shift), exponentsOf(monomial))) break;
      slot = (slot + 1) & (slots.length - 1);
    }
    if (term < 0) {
      setWord(frame, NEXT, t);
      storeProduct(exponents.extend(i32(stride >> 2)), exponentsOf(shift), exponentsOf(monomial));
      keys.push(key);
      vectors.push(vector);
      columns.push(DROP);
      slots.set(slot, keys.length);
      if (2 * keys.length > slots.length) rehash(slots, keys);
      return keys.length - 1;
    }
    if (columns.get(term) === DROP) continue;
    const length = word(row, 0);
    setWord(row, 1 + 2 * length, columns.get(term));
    setWord(row, 2 + 2 * length, word(image, 1 + 3 * t));
    setWord(row, 0, length + 1);
  }
  return -1;
}

/** The next column of the accumulator from the top, which is rewritten if it has a rule; -1 once it is empty. */
export function rewriteNext(): i32 {
  const column = takeLast();
  if (column >= 0 && tails.get(column) !== 0) addRow(prime - taken, usize(tails.get(column)));
  return column;
}
