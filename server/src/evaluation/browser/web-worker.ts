// A worker in a browser, which can limit the memory of its kernels but not that of its heap.
import { accident, type Job, type Outcome, type Report, type Thread, type WorkerOptions } from "../job";

export class WebWorker implements Thread {
  readonly ready: Promise<void>;
  isAlive = true;
  private readonly worker: Worker;
  private finish?: (outcome: Outcome) => void;
  private onReport?: (report: Report) => void;

  constructor(script: string, { megabytes }: WorkerOptions) {
    this.worker = new Worker(script, { name: "Lasker's engine" });
    this.worker.postMessage({ megabytes });
    this.ready = new Promise((resolve) => {
      this.worker.onmessage = ({ data }: MessageEvent<Outcome | Report | "ready">) => {
        if (data === "ready") resolve();
        else if ("finding" in data) this.onReport?.(data);
        else this.finish?.(data);
      };
      this.worker.onmessageerror = () => this.fail("its answer could not be read");
      this.worker.onerror = (event) => {
        event.preventDefault();
        resolve();
        this.fail(event.message || "the browser did not start it");
      };
    });
  }

  run(job: Job, onReport?: (report: Report) => void): Promise<Outcome> {
    this.onReport = onReport;
    return new Promise((resolve) => {
      this.finish = resolve;
      try {
        this.worker.postMessage(job);
      } catch (error) {
        this.fail(String(error));
      }
    });
  }

  stop(): void {
    this.isAlive = false;
    this.worker.terminate();
  }

  private fail(reason: string): void {
    this.stop();
    this.finish?.(accident(reason));
  }
}
