import { join } from "node:path";
import type { Thread } from "../job";
import type { Launch } from "./launch";
import { WorkerProcess } from "./process";
import { WorkerThread } from "./thread";

/** Node's profilers write nothing for a process that is killed, and its permission model may forbid starting one. */
function needsThread(): boolean {
  const { permission } = process as { permission?: { has(scope: string): boolean } };
  return process.execArgv.some((flag) => /^--((cpu|heap)-)?prof$/.test(flag)) || permission?.has("child") === false;
}

export function spawnWorker(options: Launch): Thread {
  const script = join(__dirname, "worker.js");
  return needsThread() ? new WorkerThread(script, options) : new WorkerProcess(script, options);
}
