// The host's side of server/kernels/job.ts: one budgeted job over GF(p).
import { remainingWork, spend } from "./budget";
import { type Job, type JobExports, type JobResult, resultIn, Status } from "./errand";
import { twins } from "./foresight";
import type { Kernel } from "./wasm";

export { type JobExports, Status };

/** What the host spends on a job, and on each word that goes in or out. */
const STEPS_PER_JOB = 20_000;
const STEPS_PER_WORD = 4;

/**
 * The job has `size` words of input. The output is valid until the kernel's next job. A job is `portable` if it only
 * writes its input and makes its calls, and its output holds no addresses.
 */
export function runJob<Exports extends JobExports>(
  kernel: Kernel<Exports>,
  characteristic: bigint,
  size: number,
  job: Job<Exports>,
  portable = false,
): JobResult {
  spend(STEPS_PER_JOB + STEPS_PER_WORD * size);
  const [p, pair] = [Number(characteristic), portable ? twins : undefined];
  if (pair?.stage === "rehearsal") return pair.foresee(kernel, job, p, size);
  const result = kernel.run((exports) => {
    const start = exports.begin(size, p, remainingWork()) >>> 2;
    const ended = pair ? pair.run(kernel, exports, job, p, start, size) : job(exports, kernel.words, start);
    return typeof ended === "object" ? ended : resultIn(kernel, exports, ended);
  });
  spend(result.work + (result.status === Status.OverBudget ? 1 : 0));
  return result;
}
