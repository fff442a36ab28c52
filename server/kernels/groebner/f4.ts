// Faugère's F4: the pairs of least degree are reduced together, as one matrix.

import { setWord, sort, Words, word } from "../memory";
import { DONE, status } from "../status";
import { appendReducer, Polynomial, polynomialAt, polynomials, reducers, terms } from "./basis";
import { echelonize, reduceRows } from "./echelon";
import { results, rowAt, spareWords } from "./matrix";
import { degree, divide, gcd, involves, isLarger, newMonomial, restrict, variableSet } from "./monomials";
import { addToBasis, pairAt, queueGenerator, selected, selectPairs, startPairs } from "./pairs";
import { addHalfPair, addRow, beginMatrix, finishMatrix, toPolynomial } from "./preprocess";
import { findModel, padResults } from "./shared-tails";
import { recordMatrix } from "./trace";

// A variable's roles and a job's flags, as in algebra/groebner/f4.ts.
const ANY = 1;
const POSITION = 2;
const ELIMINATED = 4;
const INVERTIBLE = 8;
const SUGAR = 1;
const STOP_AT_FIRST = 2;

let eliminated: usize = 0;
let eliminates = false;
let invertible: usize = 0;
let common: usize = 0;
let quotient: usize = 0;

/**
 * Leaves the reduced basis in `results`, by increasing leading monomial. While a trace is recorded, no rows are
 * combined at random. One that passes `traceLimit` words is left empty.
 */
export function f4(roles: usize, flags: i32, degreeLimit: i32, trace: Words | null, traceLimit: i32): void {
  const everyVariable = variableSet(roles, ANY);
  eliminated = variableSet(roles, ELIMINATED);
  eliminates = involves(eliminated, eliminated);
  invertible = variableSet(roles, INVERTIBLE);
  common = newMonomial();
  quotient = newMonomial();
  startPairs(everyVariable, variableSet(roles, POSITION), (flags & SUGAR) !== 0);
  for (let i = 0; i < polynomials.length; i++) {
    const f = polynomialAt(polynomials, i);
    if (f.group === 0) queueGenerator(f);
    else if (f.group === 1) appendReducer(f);
    else addToBasis(f);
  }
  while (status === DONE && !(reducers.length === 1 && !involves(polynomialAt(reducers, 0).lead, everyVariable))) {
    const sugar = selectPairs(degreeLimit);
    if (selected.length === 0) break;
    reduceSelected(sugar, trace);
    if (trace && trace.length > traceLimit) {
      trace.length = 0;
      trace = null;
    }
    // Each round adds its least element last.
    const hasWanted = reducers.length > 0 && !involves(polynomialAt(reducers, reducers.length - 1).lead, eliminated);
    if (flags & STOP_AT_FIRST && hasWanted) break;
  }
  if (status === DONE) interreduce(trace);
}

function reduceSelected(sugar: i32, trace: Words | null): void {
  beginMatrix();
  for (let i = 0; i < selected.length; i++) {
    const pair = pairAt(selected, i);
    const second = pair.second;
    if (second) {
      addHalfPair(pair.first, terms.at(pair.lcm));
      addHalfPair(second, terms.at(pair.lcm));
    } else addRow(pair.first);
  }
  finishMatrix();
  if (status === DONE) echelonize(!trace);
  if (status !== DONE) return;
  // A term with coefficient zero would keep a monomial factor from being seen.
  if (!involves(invertible, invertible)) padResults();
  if (trace) recordMatrix(trace, false);
  for (let i = 0; i < results.length; i++) {
    const f = toPolynomial(rowAt(results, i));
    // What is left after an elimination is ordered by degree again, so its degree is the better measure.
    f.sugar = eliminates && !involves(f.lead, eliminated) ? degree(f.lead) : max(sugar, degree(f.lead));
    if (involves(f.lead, invertible)) cancelInvertible(f);
    findModel(f);
    addToBasis(f);
  }
}

/** Divides f by the largest monomial in the invertible variables. */
function cancelInvertible(f: Polynomial): void {
  restrict(common, f.lead, invertible);
  for (let t = f.length - 1; t > 0; t--) {
    gcd(common, common, terms.at(word(f.monomials, t)));
    if (!involves(common, invertible)) return;
  }
  for (let t = 0; t < f.length; t++) {
    divide(quotient, terms.at(word(f.monomials, t)), common);
    setWord(f.monomials, t, terms.intern(quotient));
  }
  f.sugar -= degree(common);
}

function interreduce(trace: Words | null): void {
  const wanted = new Words();
  for (let i = 0; i < reducers.length; i++) {
    if (!involves(polynomialAt(reducers, i).lead, eliminated)) wanted.push(reducers.get(i));
  }
  sort(
    wanted,
    spareWords,
    (a: i32, b: i32): bool => isLarger(changetype<Polynomial>(b).lead, changetype<Polynomial>(a).lead),
  );
  beginMatrix();
  for (let i = 0; i < wanted.length; i++) addRow(polynomialAt(wanted, i));
  finishMatrix();
  if (status === DONE) reduceRows(1);
  if (trace && status === DONE) recordMatrix(trace, true);
}
