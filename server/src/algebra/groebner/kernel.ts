// Carries polynomials over GF(p) into and out of server/kernels/groebner.

import { PrimeField } from "../coefficients/prime-field";
import { exponentOverflow } from "../errors";
import binary from "../generated/groebner";
import { type JobExports, runJob, Status } from "../kernel-job";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { Kernel } from "../wasm";
import { MonomialTable, TabledPolynomial } from "./tabled-polynomial";
import { readWide, type WideExports, wideInput } from "./wide-coefficients";

interface Exports extends JobExports, WideExports {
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
  const wide = wideInput(
    ring.field,
    groups.map(([, polynomials]) => polynomials),
  );
  const output = run(ring, size + (wide?.size ?? 0), (exports, words, start) => {
    wide?.open(words, start + size);
    words.set(layout, start);
    words.set(parameters, start + layout.length);
    const input = start + layout.length + parameters.length;
    let at = input;
    for (const [group, polynomials] of groups) {
      for (const { length, coefficients, exponents } of polynomials) {
        words[at] = group;
        words[at + 1] = length;
        if (wide) wide.write(words, coefficients, at + 2);
        else words.set(coefficients, at + 2);
        words.set(exponents, at + 2 + length);
        at += 2 + length + exponents.length;
      }
    }
    exports.read(4 * start, 4 * input, count);
    wide?.close(exports);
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
  const wide = wideInput(ring.field, [inputs]);
  return run(ring, size + (wide?.size ?? 0), (exports, words, start) => {
    wide?.open(words, start + size);
    words.set(trace, start);
    let at = start + trace.length;
    for (const f of inputs) {
      words[at] = f.length;
      if (wide) wide.write(words, f.coefficients, at + 1);
      else words.set(f.coefficients, at + 1);
      at += 1 + f.length;
    }
    wide?.close(exports);
    return exports.replay(4 * start, 4 * (start + trace.length), inputs.length);
  });
}

function run(
  ring: PolynomialRing<number>,
  size: number,
  job: (exports: Exports, words: Int32Array, start: number) => Status,
): Int32Array | undefined {
  const { status, output } = runJob(kernel, ring.field.characteristic, size, job, ring.field instanceof PrimeField);
  if (status === Status.Overflow) throw exponentOverflow();
  return status === Status.Done ? output : undefined;
}

export const readCoefficients = (
  { field }: PolynomialRing<number>,
  words: Int32Array,
  start: number,
  count: number,
): number[] =>
  field.coding ? readWide(field.coding, field.zero, words, start, count) : readNumbers(words, start, count);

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
    const listed = (): number[] => readCoefficients(ring, output, at + 1, length);
    polynomials.push(
      table
        ? new TabledPolynomial(
            ring,
            ring.field.coding ? listed() : output.slice(at + 1, at + 1 + length),
            table,
            monomials,
          )
        : new Polynomial(ring, listed(), monomials),
    );
    at = end;
  }
  return [polynomials, output.subarray(at)];
}
