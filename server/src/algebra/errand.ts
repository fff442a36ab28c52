// A kernel's job as plain data, so that another instance or another thread can do it. A job is a function of its input:
// wherever it is done, it gives the same output and counts the same work.
import type { Kernel } from "./wasm";

export interface JobExports {
  begin(inputWords: number, p: number, budget: number): number;
  setCheckpoint(work: number): void;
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

/** Writes its input from `start` on, and calls the kernel. The last call gives the status. */
export type Job<Exports> = (exports: Exports, words: Int32Array, start: number) => Status;

export interface Errand {
  readonly p: number;
  readonly input: Int32Array;
  readonly calls: readonly (readonly [name: string, ...parameters: number[]])[];
}

export interface JobResult {
  readonly status: Status;
  readonly work: number;
  readonly output: Int32Array;
}

/** Another thread, which takes one errand at a time. The platform supplies it, or does not. */
export interface Helper {
  /** Whether it is worth preparing an errand now. */
  isAvailable(): boolean;
  /** Replaces the last errand. */
  send(kernel: WebAssembly.Module, errand: Errand, budget: number): void;
  /** Waits for the last errand. Undefined if the helper is short of time or memory, and has been told to stop. */
  receive(): JobResult | undefined;
  cancel(): void;
}

export function errandOf<Exports>(
  job: Job<Exports>,
  p: number,
  words: Int32Array,
  start: number,
  size: number,
): Errand {
  const calls: [string, ...number[]][] = [];
  const note =
    (name: string) =>
    (...parameters: number[]) =>
      calls.push([name, ...parameters]);
  job(new Proxy({}, { get: (_, name: string) => note(name) }) as Exports, words, start);
  return { p, input: words.subarray(start, start + size), calls };
}

export function sameErrand(a: Errand, b: Errand): boolean {
  const [first, second] = [a.input, b.input];
  if (a.p !== b.p || first.length !== second.length || a.calls.join(";") !== b.calls.join(";")) return false;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

export function makeCalls(exports: JobExports, { calls }: Errand): Status {
  const functions = exports as unknown as Record<string, (...parameters: number[]) => Status>;
  return calls.reduce<Status>((_, [name, ...parameters]) => functions[name](...parameters), Status.Done);
}

/** The output is valid until the kernel's next job. */
export function resultIn(kernel: Kernel<JobExports>, exports: JobExports, status: Status): JobResult {
  const address = exports.outputAddress() >>> 2;
  return { status, work: exports.workDone(), output: kernel.words.subarray(address, address + exports.outputLength()) };
}

export function runErrand(
  kernel: Kernel<JobExports>,
  errand: Errand,
  budget: number,
  checkpoint = Infinity,
): JobResult {
  return kernel.run((exports) => {
    const start = exports.begin(errand.input.length, errand.p, budget) >>> 2;
    exports.setCheckpoint(checkpoint);
    kernel.words.set(errand.input, start);
    const result = resultIn(kernel, exports, makeCalls(exports, errand));
    return { ...result, output: result.output.slice() };
  });
}
