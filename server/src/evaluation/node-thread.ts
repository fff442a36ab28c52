// The only file that knows Node's worker threads, apart from the worker's own entry.
import { Worker } from "node:worker_threads";
import { type Job, type Outcome, outOfMemory, type Thread } from "./job";

const WATCH_MILLISECONDS = 100;
/** For the main thread and for garbage that has not been collected yet. */
const SLACK_MEGABYTES = 256;

export class NodeThread implements Thread {
  private static busy = 0;
  readonly ready: Promise<void>;
  isAlive = true;
  private readonly worker: Worker;
  private finish?: (outcome: Outcome) => void;

  constructor(
    script: string,
    private readonly megabytes: number,
  ) {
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

  async run(job: Job): Promise<Outcome> {
    const watch = this.watchMemory();
    NodeThread.busy++;
    try {
      return await new Promise((resolve) => {
        this.finish = resolve;
        this.worker.postMessage(job);
      });
    } finally {
      NodeThread.busy--;
      clearInterval(watch);
    }
  }

  /** A heap limit does not count typed arrays. Only the process can be measured, so busy threads pool their limits. */
  private watchMemory(): NodeJS.Timeout {
    let start: number | undefined;
    let sharers = 1;
    return setInterval(() => {
      const used = process.memoryUsage.rss() / 2 ** 20;
      start ??= used;
      sharers = Math.max(sharers, NodeThread.busy);
      if (used - start <= sharers * this.megabytes + SLACK_MEGABYTES) return;
      this.stop();
      this.finish?.({ ...outOfMemory(this.megabytes), isAccident: sharers > 1 });
    }, WATCH_MILLISECONDS);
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
