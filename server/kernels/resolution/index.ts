// Minimal free resolutions over GF(p). A job is `begin`, then `resolve`, which returns a status and leaves its output.

import { output, startJob } from "../job";
import { allocateWords, sort, Words, word } from "../memory";
import { DONE, status } from "../status";
import { startAccumulator } from "./accumulator";
import {
  addSyzygiesOf,
  addVector,
  byDegree,
  degreeOf,
  degrees,
  endOfLevel,
  images,
  leadPrecedes,
  levels,
  startFrame,
} from "./frame";
import { cancelConstants, minimizeImages, startMinimizing, stays } from "./minimize";
import { candidate, exponentAt, exponentsOf, intern, monomialCount, startMonomials, stride } from "./monomials";
import { startRewriting } from "./rewriting";
import { addTerm, findImages, finishImage, startSyzygies } from "./syzygies";

export { outputAddress, outputLength, workDone } from "../job";
export { setCheckpoint } from "../status";

/** Forgets the last job, and returns room for this one's input. */
export function begin(inputWords: i32, p: u32, budget: f64): usize {
  startJob(budget);
  startAccumulator(p);
  startRewriting();
  startSyzygies();
  return allocateWords(inputWords);
}

/**
 * The input is the weights, the degrees of F_0, and a monic Gröbner basis: for each vector its length, and for each term
 * its coefficient, position and exponents. See algebra/module/schreyer.ts for the output.
 */
export function resolve(input: usize, variables: i32, rank: i32, count: i32, wantsMaps: bool): i32 {
  startMonomials(variables);
  startFrame(input, variables);
  for (let i = 0; i < rank; i++) addVector(-1, 0, word(input, variables + i));
  levels.push(rank);
  readBasis(input + (usize(variables + rank) << 2), variables, count);
  for (let level = 1; status === DONE && images.length > levels.get(level); level++) {
    levels.push(images.length);
    if (level > 1) findImages(level);
    for (let j = levels.get(level); j < endOfLevel(level) && status === DONE; j++) addSyzygiesOf(j);
  }
  startMinimizing();
  for (let level = 1; level < levels.length - 1 && status === DONE; level++) {
    if (wantsMaps) minimizeImages(level);
    else cancelConstants(level);
  }
  if (status === DONE) write(variables, wantsMaps);
  return status;
}

function readBasis(input: usize, variables: i32, count: i32): void {
  const basis = new Words();
  for (let i = 0, at = 0; i < count; i++) {
    for (let left = word(input, at++); left > 0; left--, at += 2 + variables) {
      const exponents = candidate();
      memory.fill(exponents, 0, stride);
      for (let k = 0; k < variables; k++) store<u16>(exponents + (usize(k) << 1), word(input, at + 2 + k));
      addTerm(word(input, at), intern(), word(input, at + 1));
    }
    basis.push(finishImage());
  }
  sort(basis, new Words(), (a: i32, b: i32): bool => {
    const difference = word(usize(a), 3) - word(usize(b), 3);
    return difference !== 0 ? difference < 0 : leadPrecedes(word(usize(a), 2), word(usize(b), 2));
  });
  for (let i = 0; i < count; i++) {
    const lead = word(usize(basis.get(i)), 2);
    const parent = word(usize(basis.get(i)), 3);
    addVector(parent, lead, f64(degrees.get(parent)) + degreeOf(lead));
    images.set(images.length - 1, basis.get(i));
  }
}

function write(variables: i32, wantsMaps: bool): void {
  const written = wantsMaps ? monomialCount() : 0;
  output.push(written);
  for (let m = 0; m < written; m++) for (let k = 0; k < variables; k++) output.push(exponentAt(exponentsOf(m), k));
  for (let level = 0; level < levels.length - 1; level++) {
    const sorted = byDegree(level);
    const count = output.length;
    output.push(0);
    for (let i = 0; i < sorted.length; i++) {
      const j = level === 0 ? i : sorted.get(i);
      if (stays.get(j) === 0) continue;
      output.set(count, output.get(count) + 1);
      output.push(j);
      output.push(degrees.get(j));
      const image = usize(images.get(j));
      if (wantsMaps && level > 0) output.append(image, 1 + 3 * word(image, 0));
      else output.push(0);
    }
  }
}
