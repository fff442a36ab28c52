// Writes the rows that a job ends with, as algebra/groebner/kernel.ts reads them: their number, a table of monomials
// with its length first, and for each row its length, its coefficients and its monomials. Those are exponents if the
// table is empty, and otherwise places in it.

import { setWord, Words, word } from "../memory";
import { columnCount, results, rowAt, spareWords } from "./matrix";
import { unpack } from "./monomials";
import { columns, sortedColumns } from "./preprocess";

/** A table is for this many terms or more, among which a monomial occurs at least REPEATS times on average. */
const TABLED_TERMS = 1 << 16;
const REPEATS = 4;

export function writeResults(output: Words, variables: i32): void {
  let terms = 0;
  for (let i = 0; i < results.length; i++) terms += rowAt(results, i).length;
  const places = terms >= TABLED_TERMS ? markUsedColumns() : 0;
  let used = 0;
  if (places) for (let column = 0; column < columnCount; column++) used += word(places, column);
  const tabled = REPEATS * used <= terms ? used : 0;
  const size = f64(terms) * f64(tabled ? 2 : 1 + variables) + f64(tabled) * f64(variables) + f64(results.length + 2);
  output.reserve(i32(min(size, f64(1 << 28))));
  output.push(results.length);
  output.push(tabled);
  for (let column = 0, place = 0; place < tabled; column++) {
    if (!word(places, column)) continue;
    setWord(places, column, place++);
    writeMonomial(output, column, variables);
  }
  for (let i = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    output.push(row.length);
    output.append(row.coefficients, row.length);
    for (let t = 0; t < row.length; t++) {
      if (tabled) output.push(word(places, word(row.columns, t)));
      else writeMonomial(output, word(row.columns, t), variables);
    }
  }
}

function markUsedColumns(): usize {
  const marks = spareWords.zeros(columnCount);
  for (let i = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    for (let t = 0; t < row.length; t++) setWord(marks, word(row.columns, t), 1);
  }
  return marks;
}

function writeMonomial(output: Words, column: i32, variables: i32): void {
  unpack(output.extend(variables), columns.at(sortedColumns.get(column)), variables);
}
