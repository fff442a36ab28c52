/** The higher goes first. */
export const PRIORITY = { background: 0, statement: 1, hover: 2, click: 3 } as const;

export class Cancelled extends Error {}

/** Somebody's wish for results: how urgent it is, and how much computing it may take. */
export class Demand {
  /** Only time on a worker counts, and not the wait for one. */
  secondsLeft: number;
  /** If it is set, the time is up then however it was spent. In milliseconds, as `Date.now` counts. */
  deadline = Infinity;
  isCancelled = false;
  /** Each withdraws one claim on a job. */
  readonly withdrawals = new Set<() => void>();

  constructor(
    public priority: number,
    public seconds: number,
    /**
     * "Keep computing" makes a patron. An heir that needs a patron's job becomes a patron too, which is how the work
     * outlasts a rename.
     */
    public role?: "patron" | "heir",
  ) {
    this.secondsLeft = seconds;
  }

  inheritFrom({ priority, seconds, secondsLeft, role }: Demand): void {
    Object.assign(this, { priority, seconds, secondsLeft, role });
  }

  /** For before a job starts. */
  catchUp(): void {
    this.secondsLeft = Math.min(this.secondsLeft, (this.deadline - Date.now()) / 1000);
  }

  cancel(): void {
    this.isCancelled = true;
    for (const withdraw of this.withdrawals) withdraw();
  }
}
