// Carries polynomials over GF(p) into and out of server/kernels/groebner.

import { exponentOverflow } from "../errors";
import binary from "../generated/groebner";
import { type JobExports, runJob, Status } from "../kernel-job";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { Kernel } from "../wasm";
import { MonomialTable, TabledPolynomial } from "./tabled-polynomial";

interface Exports extends JobExports {
  read(layout: number, input: number, count: number): void;
  groebner(roles: number, flags: number, degreeLimit: number, variables: number, traceLimit: number): Status;
  replay(trace: number, input: number, count: number): Status;
  normalForms(basisCount: number): Status;
  multiplicationMatrix(): Status;
}

const kernel = new Kernel<Exports>(binary);

/** Polynomials, and the number of the known basis that they form, or 0. */
export type Group = readonly [number, readonly Polynomial<number>[]];

/** Runs one operation on the groups' non-zero polynomials. The output is valid until the next job. */
export function runOnPolynomials(
  ring: PolynomialRing<number>,
  layout: Int32Array,
  groups: readonly Group[],
  parameters: readonly number[],
  operation: (exports: Exports, parameters: number) => Status,
): Int32Array {
  let [count, size] = [0, layout.length + parameters.length];
  for (const [, polynomials] of groups) {
    count += polynomials.length;
    for (const f of polynomials) size += 2 + f.length + f.exponents.length;
  }
  const output = run(ring, size, (exports, words, start) => {
    words.set(layout, start);
    words.set(parameters, start + layout.length);
    const input = start + layout.length + parameters.length;
    let at = input;
    for (const [group, polynomials] of groups) {
      for (const { length, coefficients, exponents } of polynomials) {
        words[at] = group;
        words[at + 1] = length;
        words.set(coefficients, at + 2);
        words.set(exponents, at + 2 + length);
        at += 2 + length + exponents.length;
      }
    }
    exports.read(4 * start, 4 * input, count);
    return operation(exports, 4 * (start + layout.length));
  });
  return output as Int32Array;
}

/** The coefficients that a trace gives for these inputs, or undefined if they do not follow it. */
export function runTrace(
  ring: PolynomialRing<number>,
  trace: Int32Array,
  inputs: readonly Polynomial<number>[],
): Int32Array | undefined {
  const size = inputs.reduce((sum, f) => sum + 1 + f.length, trace.length);
  return run(ring, size, (exports, words, start) => {
    words.set(trace, start);
    let at = start + trace.length;
    for (const f of inputs) {
      words[at] = f.length;
      words.set(f.coefficients, at + 1);
      at += 1 + f.length;
    }
    return exports.replay(4 * start, 4 * (start + trace.length), inputs.length);
  });
}

function run(
  ring: PolynomialRing<number>,
  size: number,
  job: (exports: Exports, words: Int32Array, start: number) => Status,
): Int32Array | undefined {
  const { status, output } = runJob(kernel, ring.field.characteristic, size, job);
  if (status === Status.Overflow) throw exponentOverflow();
  return status === Status.Done ? output : undefined;
}

export function readNumbers(words: Int32Array, start: number, count: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(words[start + i]);
  return numbers;
}

/** The polynomials at the start of a job's output (see kernels/groebner/results.ts), and the words after them. */
export function readPolynomials(ring: PolynomialRing<number>, output: Int32Array): [Polynomial<number>[], Int32Array] {
  const polynomials: Polynomial<number>[] = [];
  let at = 2 + output[1] * ring.size;
  const table = output[1] > 0 ? new MonomialTable(ring, output.slice(2, at)) : undefined;
  for (let i = 0; i < output[0]; i++) {
    const length = output[at];
    const end = at + 1 + length * (table ? 2 : 1 + ring.size);
    const monomials = output.slice(at + 1 + length, end);
    polynomials.push(
      table
        ? new TabledPolynomial(ring, output.slice(at + 1, at + 1 + length), table, monomials)
        : new Polynomial(ring, readNumbers(output, at + 1, length), monomials),
    );
    at = end;
  }
  return [polynomials, output.subarray(at)];
}
