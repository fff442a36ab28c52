// How a second core is used. Of two like tasks, such as one recipe at two primes, the second is rehearsed while the first
// is in a long kernel job: it runs as far as its own such job, which goes to a helper. Later it runs in earnest, and
// takes a result from the rehearsal only for a job with the very same input. So a helper changes neither an answer nor
// the work counted, and it is safe to let the clock decide when to use one.
import { remainingWork, unmetered } from "./budget";
import {
  type Errand,
  errandOf,
  type Helper,
  type Job,
  type JobExports,
  type JobResult,
  runErrand,
  Status,
  sameErrand,
} from "./errand";
import type { Kernel } from "./wasm";

/** A shorter job does not repay the messages. */
const LONG_JOB = 4e4;
/** Work in twin tasks that repays starting a thread. */
const WORK_BEFORE_HELP = 5e6;
/** No more jobs are foreseen once their inputs and outputs have this many words. */
const MOST_WORDS = 2 ** 22;

let helper: Helper | undefined;
let isEager = false;
let unhelpedWork = WORK_BEFORE_HELP;
/** The twins whose kernel jobs are being run. */
export let twins: Twins | undefined;

/** If `eagerly`, every job counts as long. */
export function useHelper(supplied: Helper | undefined, eagerly = false): void {
  [helper, isEager] = [supplied, eagerly];
}

/**
 * Runs `first` and then `second`. `understudy` is to make the same kernel jobs as `second`, and leave no other trace.
 * It may be called any number of times, and be stopped by an exception.
 */
export function together<A, B>(first: () => A, second: () => B, understudy: () => unknown): [A, B] {
  if (!helper || twins) return [first(), second()];
  twins = new Twins(helper, understudy);
  try {
    const result = first();
    twins.stage = "second";
    return [result, second()];
  } finally {
    twins.end();
    twins = undefined;
  }
}

/** Not an Error, which would gather a stack trace. */
const CURTAIN = Symbol();

interface Foreseen {
  readonly errand: Errand;
  result?: JobResult;
}

class Twins {
  stage: "first" | "rehearsal" | "second" = "first";
  private readonly foreseen: Foreseen[] = [];
  /** The one that the helper has. */
  private sent?: Foreseen;
  private mayRehearse = true;
  /** How many jobs each stage has begun. */
  private readonly jobs = { first: 0, rehearsal: 0, second: 0 };
  private words = 0;
  /** The kernel that is at its checkpoint, and where its input starts. */
  private kernel?: unknown;
  private inputStart = 0;
  /** The first task's time outside its kernel jobs, which a rehearsal has to spend again. */
  private hostMilliseconds = 0;
  private resumedAt = performance.now();

  constructor(
    private readonly helper: Helper,
    private readonly understudy: () => unknown,
  ) {}

  /** Runs a job of the first or the second task, in a kernel that is ready for its input. */
  run<Exports extends JobExports>(
    kernel: Kernel<Exports>,
    exports: Exports,
    job: Job<Exports>,
    p: number,
    start: number,
    size: number,
  ): JobResult | Status {
    if (this.stage === "second")
      return this.takeForeseen(job, p, kernel.words, start, size) ?? job(exports, kernel.words, start);
    this.jobs.first++;
    [this.kernel, this.inputStart] = [kernel, start];
    this.hostMilliseconds += performance.now() - this.resumedAt;
    const long = isEager ? 0 : Math.max(unhelpedWork, LONG_JOB + 1e6 * this.hostMilliseconds);
    if (this.mayRehearse) exports.setCheckpoint(long);
    kernel.onCheckpoint = () => this.rehearse();
    const status = job(exports, kernel.words, start);
    kernel.onCheckpoint = undefined;
    unhelpedWork -= exports.workDone();
    this.resumedAt = performance.now();
    return status;
  }

  /** A job of the understudy. Those before the first task's present one are done, or are short enough to do now. */
  foresee<Exports extends JobExports>(kernel: Kernel<Exports>, job: Job<Exports>, p: number, size: number): JobResult {
    const index = this.jobs.rehearsal++;
    if (kernel !== this.kernel) throw CURTAIN;
    const errand = errandOf(job, p, new Int32Array(this.inputStart + size), this.inputStart, size);
    // Not even an understudy is ever given the result of another job.
    if (this.foreseen[index] && !sameErrand(this.foreseen[index].errand, errand)) throw CURTAIN;
    if (!this.foreseen[index]) {
      this.foreseen[index] = { errand };
      this.words += size;
      if (this.jobs.rehearsal >= this.jobs.first) {
        this.sent = this.foreseen[index];
        this.helper.send(kernel.module, errand, remainingWork());
        throw CURTAIN;
      }
      const budget = Math.min(remainingWork(), 2 * (WORK_BEFORE_HELP + 1e6 * this.hostMilliseconds));
      this.foreseen[index].result = runErrand(kernel.spare, errand, budget);
    }
    const result = this.resultOf(this.foreseen[index]);
    if (!result) throw CURTAIN;
    return result;
  }

  end(): void {
    if (this.sent) this.helper.cancel();
  }

  /** Returns the work at the next checkpoint: there is none. */
  private rehearse(): number {
    if (!this.helper.isAvailable()) return Infinity;
    const before = this.foreseen.length;
    [this.stage, this.jobs.rehearsal] = ["rehearsal", 0];
    try {
      unmetered(this.understudy);
    } catch {
      // Any error will come again when the task runs in earnest.
    }
    this.stage = "first";
    this.mayRehearse = this.foreseen.length > before && this.sent !== undefined && this.words < MOST_WORDS;
    return Infinity;
  }

  private takeForeseen<E>(
    job: Job<E>,
    p: number,
    words: Int32Array,
    start: number,
    size: number,
  ): JobResult | undefined {
    const foreseen = this.foreseen[this.jobs.second++];
    if (!foreseen || !sameErrand(foreseen.errand, errandOf(job, p, words, start, size))) return undefined;
    const result = this.resultOf(foreseen);
    return result && result.work <= remainingWork() ? result : undefined;
  }

  /** Only a job that ran to its end is independent of its budget. */
  private resultOf(foreseen: Foreseen): JobResult | undefined {
    if (foreseen === this.sent) {
      [foreseen.result, this.sent] = [this.helper.receive(), undefined];
      this.words += foreseen.result?.output.length ?? 0;
    }
    return foreseen.result?.status === Status.Done ? foreseen.result : undefined;
  }
}
