// The syzygies of a Gröbner basis are one themselves in the induced order (Schreyer), so each is a single division.
import { Arena, setWord, Words } from "../memory";
import { DONE, status } from "../status";
import { addRow, prime, rewind, setWidth, taken } from "./accumulator";
import { byDegree, childCount, endOfDegree, firstChild, images, leads, parents } from "./frame";
import { divides, exponentsOf } from "./monomials";
import { columnMonomial, columnRule, DROP, forgetColumns, rewriteNext, rowOf } from "./rewriting";

/** Terms as they are gathered, after a word for their number. */
let terms = changetype<Words>(0);
let storage = changetype<Arena>(0);

export function startSyzygies(): void {
  terms = new Words();
  storage = new Arena();
  terms.push(0);
}

export function addTerm(coefficient: u32, monomial: i32, vector: i32): void {
  const term = terms.extend(3);
  setWord(term, 0, coefficient);
  setWord(term, 1, monomial);
  setWord(term, 2, vector);
}

/** Makes an image of the gathered terms. */
export function finishImage(): i32 {
  terms.set(0, (terms.length - 1) / 3);
  const image = storage.take(terms.length);
  memory.copy(image, terms.data, usize(terms.length) << 2);
  terms.length = 1;
  return i32(image);
}

/**
 * Taking the first divisor makes each syzygy lead as the frame says. Terms without one must cancel in the end, and are
 * dropped at once (Eröcal, Motsak, Schreyer and Steenpass).
 */
function firstDivisor(exponents: usize, vector: i32): i32 {
  const end = firstChild.get(vector) + childCount.get(vector);
  for (let k = firstChild.get(vector); k < end; k++) if (divides(exponentsOf(leads.get(k)), exponents)) return k;
  return DROP;
}

export function findImages(level: i32): void {
  const sorted = byDegree(level);
  const rows = new Words();
  for (let from = 0; from < sorted.length; from += rows.length) {
    const end = endOfDegree(sorted, from);
    forgetColumns();
    rows.length = 0;
    for (let i = from; i < end; i++) {
      const j = sorted.get(i);
      rows.push(i32(rowOf(leads.get(j), usize(images.get(parents.get(j))), images, childCount, firstDivisor)));
      if (status !== DONE) return;
    }
    setWidth(columnRule.length);
    for (let i = from; i < end; i++) {
      const j = sorted.get(i);
      addTerm(1, leads.get(j), parents.get(j));
      rewind();
      addRow(1, usize(rows.get(i - from)));
      for (let column = rewriteNext(); column >= 0; column = rewriteNext())
        addTerm(prime - taken, columnMonomial.get(column), columnRule.get(column));
      images.set(j, finishImage());
      if (status !== DONE) return;
    }
  }
}
