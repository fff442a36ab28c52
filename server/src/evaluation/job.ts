// What passes between the scheduler and a worker.
import type { Program } from "../language/families/program";
import type { Finding } from "../language/printing/findings";
import type { ViewName } from "../language/printing/views";
import type { ProblemCode } from "../language/problem";
import type { RingDescription } from "../language/values/ring";
import type { IdealValue, Value } from "../language/values/value";

/** A family or a call, with the values that it is given. */
export interface ProgramJob {
  readonly program: Program;
  readonly inputs: readonly (Value | undefined)[];
  readonly frame: readonly (Value | undefined)[];
}

export interface Job {
  /** Jobs with the same key have the same outcome. */
  readonly key: string;
  /** A place in `COMPUTATIONS`. Without one, the result is the only input. */
  readonly computation?: number;
  readonly inputs: readonly Value[];
  /** In place of a computation and its inputs. The result is a `Run`. */
  readonly family?: ProgramJob;
  readonly ring?: RingDescription;
  /** The quotient rings that the job touches, each after its cover. */
  readonly moduli?: readonly (readonly [RingDescription, IdealValue])[];
  /** With a view, the worker sends that in place of the result. */
  readonly view?: ViewName;
  /** The worker is to report the primes of the first input as it finds them. */
  readonly isWatched?: boolean;
}

/** What a worker may send any number of times before the outcome. */
export interface Report {
  readonly finding: readonly Finding[];
}

export interface Failure {
  readonly code: ProblemCode;
  readonly message: string;
  /** The job may not be to blame, so this is not cached. */
  readonly isAccident?: boolean;
}

export type Outcome = { readonly result: unknown } | Failure;

export interface WorkerOptions {
  readonly megabytes: number;
  /** The program to run it with, in place of the Node that we are running on. */
  readonly node?: string;
  /** For results on disk, where there is one. */
  readonly cacheMegabytes?: number;
}

/** A worker, which takes one job at a time. */
export interface Thread {
  /** Settles once the worker has started, or failed to. */
  readonly ready: Promise<void>;
  /** Never rejects: a worker that dies gives an outcome that says so. */
  run(job: Job, onReport?: (report: Report) => void): Promise<Outcome>;
  readonly isAlive: boolean;
  stop(): void;
}

export const outOfMemory = (megabytes: number): Failure => ({
  code: "out-of-memory",
  message: `The computation needs more memory than the limit of ${megabytes} MB.`,
});

export const TOO_LARGE: Failure = {
  code: "limit",
  message: "A number or polynomial in this computation is too large to be stored.",
};

export const accident = (reason: string): Failure => ({
  code: "internal",
  message: `The worker that was computing this stopped unexpectedly (${reason}).`,
  isAccident: true,
});
