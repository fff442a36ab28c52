// A thread that ends a worker process when it takes too much memory, or has lost its parent.
import { type Launch, mostResidentBytes, WATCH_MILLISECONDS } from "./launch";

const WATCHDOG = `
const { mostBytes, parent, milliseconds } = require("node:worker_threads").workerData;
setInterval(() => {
  if (process.ppid === parent && process.memoryUsage.rss() <= mostBytes) return;
  try {
    require("node:fs").writeSync(2, "FATAL ERROR: out of memory");
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}, milliseconds);`;

export function watchThisProcess(launch: Launch): void {
  const { Worker } = require("node:worker_threads") as typeof import("node:worker_threads");
  const workerData = { mostBytes: mostResidentBytes(launch), parent: process.ppid, milliseconds: WATCH_MILLISECONDS };
  new Worker(WATCHDOG, { eval: true, workerData }).unref();
}
