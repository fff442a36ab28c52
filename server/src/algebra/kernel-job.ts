// The host's side of server/kernels/job.ts: one budgeted job over GF(p).
import { remainingWork, spend } from "./budget";
import type { Kernel } from "./wasm";

export interface JobExports {
  begin(inputWords: number, p: number, budget: number): number;
  outputAddress(): number;
  outputLength(): number;
  workDone(): number;
}

export enum Status {
  Done,
  OverBudget,
  Overflow,
  OffTrace,
}

/** What the host spends on a job, and on each word that goes in or out. */
const STEPS_PER_JOB = 20_000;
const STEPS_PER_WORD = 4;

/** `job` writes its `size` words of input from `start` on, and runs. The output is valid until the kernel's next job. */
export function runJob<Exports extends JobExports>(
  kernel: Kernel<Exports>,
  p: bigint,
  size: number,
  job: (exports: Exports, words: Int32Array, start: number) => Status,
): { status: Status; output: Int32Array } {
  spend(STEPS_PER_JOB + STEPS_PER_WORD * size);
  return kernel.run((exports) => {
    const start = exports.begin(size, Number(p), remainingWork()) >>> 2;
    const status = job(exports, kernel.words, start);
    const [address, length] = [exports.outputAddress() >>> 2, exports.outputLength()];
    spend(exports.workDone() + (status === Status.OverBudget ? 1 : 0));
    return { status, output: kernel.words.subarray(address, address + length) };
  });
}
