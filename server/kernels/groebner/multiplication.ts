// The matrix of multiplication by a polynomial on R/I, for a zero-dimensional ideal I.

import { setWord, Words, word } from "../memory";
import { DONE, status } from "../status";
import { findReducer, Polynomial } from "./basis";
import { reduceRows } from "./echelon";
import { pushRow, results, rowAt, rows } from "./matrix";
import { MonomialTable, newMonomial, pack, unpack, variableCount } from "./monomials";
import { beginMatrix, columns, finishMatrix, multipleOf, sortedColumns } from "./preprocess";

/** 1 comes first. */
function standardMonomials(): MonomialTable {
  const standard = new MonomialTable();
  const exponents = new Words().zeros(variableCount);
  const m = newMonomial();
  pack(m, exponents);
  standard.intern(m);
  for (let id = 0; id < standard.count; id++) {
    unpack(exponents, standard.at(id), variableCount);
    // Raising no variable before the last that occurs reaches each monomial once.
    for (let v = variableCount - 1; v >= 0; v--) {
      const e = word(exponents, v);
      setWord(exponents, v, e + 1);
      pack(m, exponents);
      setWord(exponents, v, e);
      if (!findReducer(m)) standard.intern(m);
      if (e > 0) break;
    }
  }
  return standard;
}

/** Writes the number of standard monomials, their exponents, and for each its product with f: length, indices, values. */
export function writeMultiplicationMatrix(output: Words, f: Polynomial): void {
  const standard = standardMonomials();
  output.push(standard.count);
  beginMatrix();
  for (let id = 0; id < standard.count; id++) {
    unpack(output.extend(variableCount), standard.at(id), variableCount);
    columns.intern(standard.at(id));
  }
  for (let id = 0; id < standard.count; id++) pushRow(rows, multipleOf(f, standard.at(id)));
  finishMatrix();
  if (status !== DONE) return;
  reduceRows(0);
  for (let i = 0; i < results.length; i++) {
    const row = rowAt(results, i);
    output.push(row.length);
    for (let t = 0; t < row.length; t++) output.push(sortedColumns.get(word(row.columns, t)));
    output.append(row.coefficients, row.length);
  }
}
