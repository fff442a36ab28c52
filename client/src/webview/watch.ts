// Keeps one part up to date with the server, which alone knows how far it has come.
import { NOTHING_SEEN, type Parts, type PartWish, type Update } from "../../../server/src/lsp/panel-protocol";
import { request, tell } from "./host";

type Hearer<P extends keyof Parts> = (update: Update<Parts[P]>) => void;

export class Watch<P extends keyof Parts> {
  /** The first state in which nothing is being computed. Later ones may follow, if the work goes on elsewhere. */
  readonly settled: Promise<Update<Parts[P]>>;
  private seen = NOTHING_SEEN;
  private poll = new AbortController();
  private isClosed = false;

  constructor(serial: number, wish: PartWish<P>, show: Hearer<P>) {
    this.settled = new Promise((settle) => void this.follow(serial, wish, show, settle));
  }

  /** Stops the job that the part is waiting for, or else its own work. */
  cancel(): void {
    if (this.seen.job === undefined) this.poll.abort();
    else tell({ kind: "stop", job: this.seen.job });
  }

  /** Nothing more is shown. A job goes on. */
  close(): void {
    this.isClosed = true;
    this.poll.abort();
  }

  private async follow(serial: number, wish: PartWish<P>, show: Hearer<P>, settle: Hearer<P>): Promise<void> {
    for (let { budget } = wish; ; budget = "unasked") {
      this.poll = new AbortController();
      const update: Update<Parts[P]> = await request(serial, { ...wish, budget, seen: this.seen }, this.poll.signal);
      if (!this.isClosed) show(update);
      if (update.kind !== "running") settle(update);
      const state = this.poll.signal.aborted ? ({ phase: "halted", found: 0 } as const) : update.state;
      if (!state || this.isClosed) return;
      this.seen = state;
    }
  }
}
