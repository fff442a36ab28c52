// The entry of a helper thread, which runs kernel jobs for its worker. To give its memory back it simply ends.
import { setPriority } from "node:os";
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { type JobExports, runErrand } from "../../algebra/errand";
import { KEPT_BYTES, Kernel, limitKernelMemory, STOP } from "../../algebra/wasm";
import { type Answer, Cell, type HelperData, type Request } from "./helper-protocol";

const STEPS_PER_PULSE = 1e5;
const PULSES_PER_MEMORY_CHECK = 64;
const IDLE_MILLISECONDS = { small: 10_000, large: 100 };
const LOWEST_PRIORITY = 19;

const { cells, port, mostBytes } = workerData as HelperData;
const kernels: Kernel<JobExports>[] = [];
let hasRoom = true;

try {
  // Only under Linux is a priority the thread's own.
  if (process.platform === "linux") setPriority(LOWEST_PRIORITY);
  limitKernelMemory(mostBytes);
  serve();
} catch {
  // Whatever went wrong, the worker does the errand itself.
} finally {
  Atomics.store(cells, Cell.HasLeft, 1);
  Atomics.notify(cells, Cell.Answered);
}

function serve(): void {
  while (hasRoom) {
    const wanted = Atomics.load(cells, Cell.Wanted);
    const request = receiveMessageOnPort(port)?.message as Request | undefined;
    const size = kernels.some((kernel) => kernel.words.byteLength > KEPT_BYTES) ? "large" : "small";
    if (request) take(request);
    else if (Atomics.wait(cells, Cell.Wanted, wanted, IDLE_MILLISECONDS[size]) === "timed-out") return;
  }
}

function take({ number, kernel: place, module, errand, budget }: Request): void {
  if (module) kernels[place] = new Kernel(module);
  // The worker may not yet have said that it wants this one.
  const isWanted = (wanted = Atomics.load(cells, Cell.Wanted)): boolean =>
    wanted === number || Math.abs(wanted) < number;
  if (!isWanted()) return;
  kernels[place].onCheckpoint = (work) => {
    if (Atomics.add(cells, Cell.Pulse, 1) % PULSES_PER_MEMORY_CHECK === 0)
      hasRoom = process.memoryUsage.rss() <= mostBytes;
    return hasRoom && isWanted() ? work + STEPS_PER_PULSE : STOP;
  };
  const result = runErrand(kernels[place], errand, budget, 0);
  if (!isWanted()) return;
  port.postMessage({ number, result } satisfies Answer, [result.output.buffer as ArrayBuffer]);
  Atomics.store(cells, Cell.Answered, number);
  Atomics.notify(cells, Cell.Answered);
}
