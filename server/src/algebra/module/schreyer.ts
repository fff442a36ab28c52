// Schreyer's resolution over GF(p) (Schönemann, section 4.2), computed and minimized in server/kernels/resolution.

import binary from "../generated/resolution";
import { type JobExports, runJob, Status } from "../kernel-job";
import { Matrix } from "../linear/matrix";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { Kernel } from "../wasm";
import type { Complex } from "./complex";
import type { FreeModule, Vector } from "./free-module";
import { weightsOf } from "./grading";

interface Exports extends JobExports {
  resolve(input: number, variables: number, rank: number, count: number, wantsMaps: boolean): Status;
}

const kernel = new Kernel<Exports>(binary);
/** The kernel's exponents have 16 bits. */
const HIGHEST_DEGREE = 2 ** 16 - 1;

/**
 * The kernel's output is the exponents of its monomials, and then for each module its basis vectors. Each has a number,
 * a degree and an image, whose terms are a coefficient, a monomial and the number of a vector. Every list is counted.
 */
interface Output {
  readonly words: Int32Array;
  /** For each module, where each of its vectors starts. */
  readonly modules: readonly (readonly number[])[];
}

/** Of the quotient by the submodule with this homogeneous, monic Gröbner basis. Undefined if a degree is too high. */
export function resolveBySchreyer(
  free: FreeModule<number>,
  basis: readonly Vector<number>[],
): Complex<number> | undefined {
  const outline = basis.every((vector) => free.degree(vector) <= HIGHEST_DEGREE) && run(free, basis, false);
  if (!outline) return undefined;
  const degrees = outline.modules.map((starts) => starts.map((at) => outline.words[at + 1]));
  let maps: Output | undefined;
  return {
    degrees: degrees.filter((module, i) => i === 0 || module.length > 0),
    map(i) {
      maps ??= run(free, basis, true) as Output;
      return matrixOf(free.ring, maps, i);
    },
  };
}

function run(free: FreeModule<number>, basis: readonly Vector<number>[], wantsMaps: boolean): Output | undefined {
  const { ring, degrees } = free;
  const input = [...weightsOf(ring), ...degrees];
  for (const vector of basis) {
    input.push(vector.length);
    for (let t = 0; t < vector.length; t++) {
      input.push(vector.coefficients[t], free.position(vector, t));
      for (let k = 0; k < ring.size; k++) input.push(vector.exponent(t, k));
    }
  }
  const { status, output } = runJob(kernel, ring.field.characteristic, input.length, (exports, memory, start) => {
    memory.set(input, start);
    return exports.resolve(4 * start, ring.size, degrees.length, basis.length, wantsMaps);
  });
  if (status !== Status.Done) return undefined;
  const words = output.slice();
  const modules: number[][] = [];
  for (let at = 1 + words[0] * ring.size; at < words.length; ) {
    const starts: number[] = [];
    for (let left = words[at++]; left > 0; left--, at += 3 + 3 * words[at + 2]) starts.push(at);
    modules.push(starts);
  }
  return { words, modules };
}

function matrixOf(ring: PolynomialRing<number>, { words, modules }: Output, i: number): Matrix<number> {
  const { size } = ring;
  const [targets, sources = []] = modules.slice(i);
  const rows = new Map(targets.map((at) => [words[at], new Array<Polynomial<number>>(sources.length).fill(ring.zero)]));
  for (const [column, start] of sources.entries()) {
    const entries = new Map<number, number[]>();
    for (let t = 0, at = start + 3; t < words[start + 2]; t++, at += 3)
      entries.get(words[at + 2])?.push(at) ?? entries.set(words[at + 2], [at]);
    for (const [vector, terms] of entries) {
      const exponents = new Int32Array(terms.length * size);
      for (let t = 0; t < terms.length; t++)
        for (let k = 0; k < size; k++) exponents[t * size + k] = words[1 + words[terms[t] + 1] * size + k];
      const coefficients = terms.map((at) => words[at]);
      (rows.get(vector) as Polynomial<number>[])[column] = ring.fromTerms(coefficients, exponents);
    }
  }
  return new Matrix(ring, [...rows.values()], sources.length);
}
