// What a worker and its helper thread share. Neither has an event loop while it computes, so they signal through memory.
import type { MessagePort } from "node:worker_threads";
import type { Errand, JobResult } from "../../algebra/errand";

export enum Cell {
  /** The number of the errand that the worker wants done, or its negative once it does not. */
  Wanted,
  /** The number of the last errand that has been answered. */
  Answered,
  /** Counts up while the helper works. */
  Pulse,
  HasLeft,
  Count,
}

export interface HelperData {
  readonly cells: Int32Array;
  readonly port: MessagePort;
  /** The helper leaves if the whole process has more resident memory. */
  readonly mostBytes: number;
}

export interface Request {
  readonly number: number;
  /** The kernel's place among those that were sent. Its module comes with its first errand. */
  readonly kernel: number;
  readonly module?: WebAssembly.Module;
  readonly errand: Errand;
  readonly budget: number;
}

export interface Answer {
  readonly number: number;
  readonly result: JobResult;
}
