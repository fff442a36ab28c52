// A worker in a thread of this process, which a lack of memory may abort. See spawn.ts for when that has to do.
import type { Worker } from "node:worker_threads";
import { accident, type Job, type Outcome, outOfMemory, type Report, type Thread } from "../job";
import type { Launch } from "./launch";

export class WorkerThread implements Thread {
  readonly ready: Promise<void>;
  isAlive = true;
  private readonly worker: Worker;
  private finish?: (outcome: Outcome) => void;
  private onReport?: (report: Report) => void;

  constructor(script: string, launch: Launch) {
    const { Worker } = require("node:worker_threads") as typeof import("node:worker_threads");
    this.worker = new Worker(script, {
      argv: [JSON.stringify({ ...launch, isThread: true })],
      resourceLimits: { maxOldGenerationSizeMb: launch.megabytes, stackSizeMb: 64 },
    });
    this.ready = new Promise((resolve) => {
      const die = (outcome: Outcome): void => {
        this.isAlive = false;
        resolve();
        this.finish?.(outcome);
      };
      this.worker.on("message", (message: Outcome | Report | number) => {
        if (typeof message === "number") resolve();
        else if ("finding" in message) this.onReport?.(message);
        else this.finish?.(message);
      });
      this.worker.on("error", (error: NodeJS.ErrnoException) =>
        die(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory(launch.megabytes) : accident(error.message)),
      );
      this.worker.on("exit", (status) => die(accident(`exit status ${status}`)));
    });
  }

  run(job: Job, onReport?: (report: Report) => void): Promise<Outcome> {
    this.onReport = onReport;
    return new Promise((resolve) => {
      this.finish = resolve;
      this.worker.postMessage(job);
    });
  }

  stop(): void {
    this.isAlive = false;
    void this.worker.terminate();
  }
}
