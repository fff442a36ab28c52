// The only file that knows Node's worker threads, apart from the worker's own entry.
import { Worker } from "node:worker_threads";
import { type Job, type Outcome, outOfMemory, type Thread } from "./job";

export class NodeThread implements Thread {
  readonly ready: Promise<void>;
  isAlive = true;
  private readonly worker: Worker;
  private finish?: (outcome: Outcome) => void;

  constructor(script: string, megabytes: number) {
    this.worker = new Worker(script, {
      workerData: { megabytes },
      resourceLimits: { maxOldGenerationSizeMb: megabytes, stackSizeMb: 64 },
    });
    this.ready = new Promise((resolve) => {
      const die = (outcome: Outcome): void => {
        this.isAlive = false;
        resolve();
        this.finish?.(outcome);
      };
      this.worker.on("message", (message: Outcome | "ready") =>
        message === "ready" ? resolve() : this.finish?.(message),
      );
      this.worker.on("error", (error: NodeJS.ErrnoException) =>
        die(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory(megabytes) : accident(error.message)),
      );
      this.worker.on("exit", (status) => die(accident(`exit status ${status}`)));
    });
  }

  run(job: Job): Promise<Outcome> {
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

const accident = (reason: string): Outcome => ({
  code: "internal",
  message: `The worker that was computing this stopped unexpectedly (${reason}).`,
  isAccident: true,
});
