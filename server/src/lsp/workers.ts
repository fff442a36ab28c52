// The evaluator, with as many workers and as much memory as the settings say.
import { Evaluator } from "../evaluation/evaluator";
import type { Thread, WorkerOptions } from "../evaluation/job";
import type { Policy } from "../evaluation/scheduler";
import { ThreadPool } from "../evaluation/thread-pool";
import type { Settings } from "./settings";

export interface Machine {
  readonly cores: number;
  spawn(options: WorkerOptions): Thread;
  /** Where workers keep results beyond the session. `clear` returns how many it has removed. */
  readonly cache?: { readonly folder: string; clear(): number };
}

const OF_WORKERS = ["memoryMegabytes", "workers", "nodePath", "cacheMegabytes"] as const;

export class Workers {
  readonly evaluator: Evaluator;

  constructor(
    private readonly machine: Machine,
    private settings: Settings,
  ) {
    const pool = new ThreadPool(() =>
      machine.spawn({
        megabytes: this.settings.memoryMegabytes,
        node: this.settings.nodePath || undefined,
        cacheMegabytes: this.settings.cacheMegabytes,
      }),
    );
    pool.keepSpare();
    this.evaluator = new Evaluator(pool, this.policy());
  }

  configure(settings: Settings): void {
    const before = this.settings;
    this.settings = settings;
    if (OF_WORKERS.some((name) => settings[name] !== before[name])) this.evaluator.renewThreads();
    this.evaluator.setPolicy(this.policy());
  }

  /** Even one core gets two long jobs, so that a second click need not wait. One more thread is for short jobs. */
  private policy(): Policy {
    const long = this.settings.workers || (this.machine.cores > 4 ? 3 : 2);
    return { threads: long + 1, longAfter: 0.25, graceSeconds: 0.5 };
  }
}
