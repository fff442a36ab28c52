/** The higher goes first. */
export const PRIORITY = { background: 0, statement: 1, hover: 2, click: 3 } as const;

export class Cancelled extends Error {}

/** Somebody's wish for results: how urgent it is, and how much computing it may take. */
export class Demand {
  /** Only time on a worker counts, and neither the wait for one nor time that an errand pays for. */
  secondsLeft: number;
  /** If it is set, the time is up then however it was spent. In milliseconds, as `Date.now` counts. */
  deadline = Infinity;
  isCancelled = false;
  /** Cancelled by the user, who wants its jobs to end. */
  isStopped = false;
  /** The errand whose job it is waiting for, if it has none of its own. */
  patron?: Errand;
  /** The keys of the jobs that it went without, for lack of time or by a stop. */
  readonly missed = new Set<string>();
  /** Each withdraws one claim on a job. */
  readonly withdrawals = new Set<() => void>();

  constructor(
    readonly priority: number,
    readonly seconds: number,
    readonly errand?: Errand,
  ) {
    this.secondsLeft = seconds;
  }

  /** For before a job starts. */
  catchUp(): void {
    this.secondsLeft = Math.min(this.secondsLeft, (this.deadline - Date.now()) / 1000);
  }

  cancel(): void {
    this.isCancelled = true;
    for (const withdraw of this.withdrawals) withdraw();
  }

  stop(): void {
    this.isStopped = true;
    this.cancel();
  }
}

/**
 * Work that the user has asked for. It belongs to no request and to no version of a file, so it goes on until it ends
 * or is stopped. Any other demand for one of its jobs waits for that at no cost.
 */
export class Errand {
  isOver = false;
  private readonly demands: Demand[] = [];

  constructor(readonly id: number) {}

  demand(seconds: number): Demand {
    const demand = new Demand(PRIORITY.click, seconds, this);
    this.demands.push(demand);
    if (this.isOver) demand.stop();
    return demand;
  }

  /** A stop ends its jobs for all who were only waiting for them. After a cancellation they go on at their own cost. */
  end(how: "stop" | "cancel"): void {
    this.isOver = true;
    for (const demand of this.demands) demand[how]();
  }
}
