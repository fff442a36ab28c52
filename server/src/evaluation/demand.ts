/** The higher goes first. */
export const PRIORITY = { background: 0, statement: 1, hover: 2, click: 3 } as const;

export class Cancelled extends Error {}

/** Somebody's wish for results: how urgent it is, and how much computing it may take. */
export class Demand {
  /** Only time on a worker counts, and not the wait for one. */
  secondsLeft: number;
  isCancelled = false;
  /** Each withdraws one claim on a job. */
  readonly withdrawals = new Set<() => void>();

  constructor(
    readonly priority: number,
    readonly seconds: number,
  ) {
    this.secondsLeft = seconds;
  }

  cancel(): void {
    this.isCancelled = true;
    for (const withdraw of this.withdrawals) withdraw();
  }
}
