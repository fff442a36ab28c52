// The entry of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { limitKernelMemory, releaseKernelMemory } from "../../algebra/wasm";
import type { Job } from "../job";
import { perform } from "./perform";

const { megabytes } = workerData as { megabytes: number };
limitKernelMemory(megabytes * 2 ** 20);

parentPort?.on("message", (job: Job) => {
  parentPort?.postMessage(perform(job, megabytes));
  releaseKernelMemory();
});
parentPort?.postMessage("ready");
