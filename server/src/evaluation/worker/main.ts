// The entry of the engine's bundle: what a worker does, on any platform.
import { limitKernelMemory, releaseKernelMemory } from "../../algebra/wasm";
import type { Job, Outcome, WorkerOptions } from "../job";
import { perform } from "./perform";

export function jobTaker({ megabytes }: WorkerOptions, send: (outcome: Outcome) => void): (job: Job) => void {
  limitKernelMemory(megabytes * 2 ** 20);
  return (job) => {
    send(perform(job, megabytes));
    releaseKernelMemory();
  };
}

export { sendPiecesBy } from "./pieces";
