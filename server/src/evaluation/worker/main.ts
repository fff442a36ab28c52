// The entry of the engine's bundle: what a worker does, on any platform.
import { limitKernelMemory, releaseKernelMemory } from "../../algebra/wasm";
import type { Job, Outcome, Report, WorkerOptions } from "../job";
import { perform } from "./perform";

export function jobTaker(
  { megabytes }: WorkerOptions,
  send: (outcome: Outcome) => void,
  report?: (report: Report) => void,
  throughCache = (_job: Job, compute: () => Outcome): Outcome => compute(),
): (job: Job) => void {
  limitKernelMemory(megabytes * 2 ** 20);
  return (job) => {
    send(throughCache(job, () => perform(job, megabytes, report)));
    releaseKernelMemory();
  };
}

export { useHelper } from "../../algebra/foresight";
export { sendPiecesBy } from "./pieces";
