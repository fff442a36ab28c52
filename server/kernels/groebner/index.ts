// Gröbner bases over GF(p). A job is `begin`, then one operation, which returns a status and leaves its output.

import { output, startJob } from "../job";
import { allocateWords, Words, word } from "../memory";
import { DONE, status } from "../status";
import {
  appendReducer,
  Polynomial,
  polynomialAt,
  polynomials,
  readPolynomials,
  startBasis,
  startPolynomials,
} from "./basis";
import { seedCombinations, startBlocks } from "./block-reduction";
import { reduceRows } from "./echelon";
import { f4 } from "./f4";
import { startMatrices } from "./matrix";
import { setLayout, variableCount } from "./monomials";
import { writeMultiplicationMatrix } from "./multiplication";
import { addRow, beginMatrix, finishMatrix, startPreprocessing } from "./preprocess";
import { writeResults } from "./results";
import { startPicking } from "./row-picking";
import { findModel } from "./shared-tails";
import { startSparse } from "./sparse-reduction";
import { replayTrace } from "./trace";
import { forgetField } from "./wide/field";

export { outputAddress, outputLength, workDone } from "../job";
export { setCheckpoint } from "../status";
export { useWideField } from "./wide/echelon";

/** Forgets the last job, and returns room for this one's input. */
export function begin(inputWords: i32, p: u32, budget: f64): usize {
  startJob(budget);
  startMatrices(p);
  startBlocks();
  startSparse();
  startPicking();
  forgetField();
  startPolynomials();
  return allocateWords(inputWords);
}

export function read(layout: usize, input: usize, count: i32): void {
  setLayout(layout);
  startBasis();
  startPreprocessing();
  seedCombinations(readPolynomials(input, count));
  for (let i = 0; i < count; i++) findModel(polynomialAt(polynomials, i));
}

/** The output is the basis, in its first `variables` variables, and then the trace if one is learned. */
export function groebner(roles: usize, flags: i32, degreeLimit: i32, variables: i32, traceLimit: i32): i32 {
  const trace = traceLimit > 0 ? new Words() : null;
  if (status === DONE) f4(roles, flags, degreeLimit, trace, traceLimit);
  if (status !== DONE) return status;
  writeResults(output, variables);
  if (trace) output.append(trace.data, trace.length);
  return status;
}

/** The input is `count` polynomials, each as its length and coefficients. */
export function replay(trace: usize, input: usize, count: i32): i32 {
  for (let i = 0, cursor = input; i < count; i++, cursor += usize(1 + word(cursor, 0)) << 2) {
    new Polynomial(word(cursor, 0), cursor + 4);
  }
  replayTrace(trace, output);
  return status;
}

/** The first `basisCount` polynomials are a Gröbner basis, and the others are reduced by it. */
export function normalForms(basisCount: i32): i32 {
  for (let i = 0; i < basisCount; i++) appendReducer(polynomialAt(polynomials, i));
  beginMatrix();
  for (let i = basisCount; i < polynomials.length; i++) addRow(polynomialAt(polynomials, i));
  finishMatrix();
  if (status === DONE) reduceRows(0);
  if (status === DONE) writeResults(output, variableCount);
  return status;
}

/** The last polynomial multiplies, modulo the Gröbner basis before it. */
export function multiplicationMatrix(): i32 {
  const last = polynomials.length - 1;
  for (let i = 0; i < last; i++) appendReducer(polynomialAt(polynomials, i));
  writeMultiplicationMatrix(output, polynomialAt(polynomials, last));
  return status;
}
