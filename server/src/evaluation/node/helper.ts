// A worker's second thread. It takes only what others leave: it has the lowest priority, it ends once the process has
// half of its memory limit, and the worker does not wait for one that is not getting on.
import type { MessagePort } from "node:worker_threads";
import type { Errand, Helper, JobResult } from "../../algebra/errand";
import { type Answer, Cell, type HelperData, type Request } from "./helper-protocol";

/** The helper may be silent for this long, and for this share of the time that it has had the errand. */
const PATIENCE = { milliseconds: 2, share: 0.2 };
const LONGEST_REST_MILLISECONDS = 1000;

/** Loaded late, since most workers never need it. */
const threads = (): typeof import("node:worker_threads") => require("node:worker_threads");

interface Connection {
  readonly cells: Int32Array;
  readonly port: MessagePort;
  readonly modules: WebAssembly.Module[];
}

export class HelperThread implements Helper {
  private connection?: Connection;
  private number = 0;
  private sentAt = 0;
  /** After each failure it is left alone for longer. */
  private rest = 0;
  private restsUntil = 0;
  private readonly mostBytes: number;

  constructor(
    private readonly script: string,
    megabytes: number,
    private readonly patience = PATIENCE,
  ) {
    this.mostBytes = (megabytes / 2) * 2 ** 20;
  }

  isAvailable(): boolean {
    if (performance.now() < this.restsUntil) return false;
    if (!this.connection || Atomics.load(this.connection.cells, Cell.HasLeft)) this.connection = this.start();
    if (!this.connection) this.restsUntil = performance.now() + LONGEST_REST_MILLISECONDS;
    return this.connection !== undefined;
  }

  send(module: WebAssembly.Module, errand: Errand, budget: number): void {
    const { cells, port, modules } = this.connection as Connection;
    const isNew = !modules.includes(module);
    if (isNew) modules.push(module);
    const number = ++this.number;
    const request: Request = {
      number,
      kernel: modules.indexOf(module),
      module: isNew ? module : undefined,
      errand,
      budget,
    };
    port.postMessage(request);
    Atomics.store(cells, Cell.Wanted, number);
    Atomics.notify(cells, Cell.Wanted);
    this.sentAt = performance.now();
  }

  receive(): JobResult | undefined {
    const isAnswered = this.awaitAnswer();
    this.rest = isAnswered ? this.rest / 2 : Math.min(LONGEST_REST_MILLISECONDS, 2 * this.rest + 4);
    if (!isAnswered) {
      this.restsUntil = performance.now() + this.rest;
      return void this.cancel();
    }
    for (;;) {
      const answer = threads().receiveMessageOnPort((this.connection as Connection).port)?.message as
        | Answer
        | undefined;
      if (!answer || answer.number === this.number) return answer?.result;
    }
  }

  cancel(): void {
    if (this.connection) Atomics.store(this.connection.cells, Cell.Wanted, -this.number);
  }

  private awaitAnswer(): boolean {
    if (!this.connection) return false;
    const { cells } = this.connection;
    // A thread that has taken the place of another has not seen the errand.
    if (Atomics.load(cells, Cell.Wanted) !== this.number) return false;
    for (;;) {
      const [pulse, answered] = [Atomics.load(cells, Cell.Pulse), Atomics.load(cells, Cell.Answered)];
      if (answered === this.number) return true;
      if (Atomics.load(cells, Cell.HasLeft)) return false;
      const { milliseconds, share } = this.patience;
      const ended = Atomics.wait(
        cells,
        Cell.Answered,
        answered,
        milliseconds + share * (performance.now() - this.sentAt),
      );
      if (ended === "timed-out" && Atomics.load(cells, Cell.Pulse) === pulse) return false;
    }
  }

  private start(): Connection | undefined {
    this.connection?.port.close();
    const { availableParallelism } = require("node:os") as typeof import("node:os");
    if (availableParallelism() < 2 || process.memoryUsage.rss() > this.mostBytes / 2) return undefined;
    try {
      const { MessageChannel, Worker } = threads();
      const { port1, port2 } = new MessageChannel();
      const cells = new Int32Array(new SharedArrayBuffer(4 * Cell.Count));
      const workerData: HelperData = { cells, port: port2, mostBytes: this.mostBytes };
      const options = { workerData, transferList: [port2], execArgv: [], stdout: true, stderr: true };
      new Worker(this.script, options).on("error", () => Atomics.store(cells, Cell.HasLeft, 1)).unref();
      return { cells, port: port1, modules: [] };
    } catch {
      // The system may have no thread to give.
      return undefined;
    }
  }
}
