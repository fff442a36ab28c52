// From Schreyer's resolution to the minimal one. Each constant entry that can be a pivot splits off a summand R → R.
import { setWord, sort, Words, word } from "../memory";
import { inverseMod } from "../modular";
import { DONE, status } from "../status";
import { addRow, prime, rewind, setWidth, takeLast, taken, valueAt } from "./accumulator";
import { byDegree, endOfDegree, endOfLevel, images, levels } from "./frame";
import {
  columnMonomial,
  columnRule,
  columnVector,
  forgetColumns,
  KEEP,
  rewriteNext,
  rowOf,
  scratch,
} from "./rewriting";
import { addTerm, finishImage } from "./syzygies";

/** For each vector, 0 once it has split off. */
export let stays = changetype<Words>(0);
/** For each vector, 0 if its image is a pivot. Terms at such a vector are dropped from the next map. */
let isTarget = changetype<Words>(0);
/** For each vector, the image that has its pivot there, or 0. */
let pivots = changetype<Words>(0);
/** The sparse row that is being made. */
let entries = changetype<Words>(0);
let spare = changetype<Words>(0);

export function startMinimizing(): void {
  stays = new Words();
  isTarget = new Words();
  pivots = new Words();
  entries = new Words();
  spare = new Words();
  pivots.zeros(images.length);
  for (let j = 0; j < images.length; j++) {
    stays.push(1);
    isTarget.push(1);
  }
  entries.push(0);
}

function addEntry(column: i32, value: u32): void {
  entries.push(column);
  entries.push(value);
}

/** With `pivot` ≥ 0, that entry goes first and is scaled to 1. */
function finishRow(pivot: i32): usize {
  const length = entries.length >> 1;
  const row = scratch.take(entries.length);
  const scale = u64(pivot < 0 ? 1 : inverseMod(entries.get(2 + 2 * pivot), prime));
  setWord(row, 0, length);
  for (let t = 0; t < length; t++) {
    const source = pivot < 0 ? t : t === 0 ? pivot : t === pivot ? 0 : t;
    const value = entries.get(2 + 2 * source);
    setWord(row, 1 + 2 * t, entries.get(1 + 2 * source));
    setWord(row, 2 + 2 * t, scale === 1 ? value : i32((u64(value) * scale) % u64(prime)));
  }
  entries.length = 1;
  return row;
}

function splitOff(source: i32, target: i32): void {
  stays.set(source, 0);
  stays.set(target, 0);
  isTarget.set(source, 0);
}

/** The Betti numbers are the homology of the constant parts, so those alone say how many vectors stay. */
export function cancelConstants(level: i32): void {
  const first = levels.get(level - 1);
  const sources = new Words();
  const rows = new Words();
  forgetColumns();
  for (let j = levels.get(level); j < endOfLevel(level); j++) {
    const image = usize(images.get(j));
    for (let t = 0; t < word(image, 0); t++) {
      const vector = word(image, 3 + 3 * t);
      if (word(image, 2 + 3 * t) === 0 && isTarget.get(vector) !== 0) addEntry(vector - first, word(image, 1 + 3 * t));
    }
    if (entries.length === 1) continue;
    // The images are not needed again, and the rows are sorted by their lengths.
    images.set(j, i32(finishRow(-1)));
    sources.push(j);
  }
  sort(sources, spare, (a: i32, b: i32): bool => word(usize(images.get(a)), 0) < word(usize(images.get(b)), 0));
  rows.zeros(levels.get(level) - first);
  setWidth(rows.length);
  for (let i = 0; i < sources.length && status === DONE; i++) {
    rewind();
    addRow(1, usize(images.get(sources.get(i))));
    for (let column = takeLast(); column >= 0; column = takeLast()) {
      if (rows.get(column) === 0) addEntry(column, taken);
      else addRow(prime - taken, usize(rows.get(column)));
    }
    if (entries.length === 1) continue;
    const column = entries.get(1);
    const length = entries.length >> 1;
    // The pivot itself is left out, since `takeLast` has removed what it would cancel.
    const tail = finishRow(0) + 8;
    setWord(tail, 0, length - 1);
    rows.set(column, i32(tail));
    splitOff(sources.get(i), first + column);
  }
}

function pivotAt(_exponents: usize, vector: i32): i32 {
  return pivots.get(vector) === 0 ? KEEP : vector;
}

/** Clears the pivots' rows from the images of a level, degree by degree. The images that stay are the minimal map. */
export function minimizeImages(level: i32): void {
  const sorted = byDegree(level);
  const rows = new Words();
  // The pivots of the present degree, in the order in which they were found.
  const fresh = new Words();
  for (let from = 0; from < sorted.length && status === DONE; from += rows.length) {
    const end = endOfDegree(sorted, from);
    forgetColumns();
    rows.length = fresh.length = 0;
    for (let i = from; i < end; i++)
      rows.push(i32(rowOf(0, usize(images.get(sorted.get(i))), pivots, isTarget, pivotAt)));
    setWidth(columnRule.length);
    for (let i = from; i < end && status === DONE; i++) {
      rewind();
      addRow(1, usize(rows.get(i - from)));
      // Rules of lower degree make no constant terms, so these may come first.
      for (let k = 0; k < fresh.length; k++) {
        const value = valueAt(word(usize(fresh.get(k)), 1));
        if (value !== 0) addRow(prime - value, usize(fresh.get(k)));
      }
      let unit = -1;
      for (let column = rewriteNext(); column >= 0; column = rewriteNext()) {
        if (columnRule.get(column) !== KEEP) continue;
        if (unit < 0 && columnMonomial.get(column) === 0) unit = entries.length >> 1;
        addEntry(column, taken);
      }
      const row = finishRow(unit);
      if (unit < 0) images.set(sorted.get(i), imageOf(row));
      else {
        fresh.push(i32(row));
        splitOff(sorted.get(i), columnVector.get(word(row, 1)));
      }
    }
    for (let k = 0; k < fresh.length; k++) {
      const row = usize(fresh.get(k));
      pivots.set(columnVector.get(word(row, 1)), imageOf(row));
    }
  }
}

function imageOf(row: usize): i32 {
  for (let t = 0; t < word(row, 0); t++) {
    const column = word(row, 1 + 2 * t);
    addTerm(word(row, 2 + 2 * t), columnMonomial.get(column), columnVector.get(column));
  }
  return finishImage();
}
