// A file that is being edited. Work on a statement goes on for as long as edits leave its meaning alone.
import type { Checked } from "../language/checking/statements";
import type { Term } from "../language/checking/term";
import type { Problem } from "../language/problem";
import { type Placed, readScript, type Script } from "../language/script";
import { Demand, type Errand, PRIORITY } from "./demand";
import { IdealFacts } from "./ideal-facts";
import { type Halt, StatementWork, type Workplace } from "./statement-work";

/** Statements start this many at a time, so that a long file holds up neither the protocol nor other files. */
const BATCH = 32;

export class OpenScript {
  script: Script = readScript("");
  private work = new Map<Checked, StatementWork>();
  /** In the order in which they will start. */
  private waiting = new Set<StatementWork>();
  private readonly started = new Set<StatementWork>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly workplace: Workplace) {}

  update(text: string): void {
    this.script = readScript(text, this.script);
    const before = this.work;
    const fresh: StatementWork[] = [];
    this.work = new Map();
    for (const { checked } of this.script.statements) {
      if (!checked.term || this.work.has(checked)) continue;
      const work = before.get(checked) ?? new StatementWork(checked, checked.term, this.workplace);
      if (!before.delete(checked)) fresh.push(work);
      this.work.set(checked, work);
    }
    for (const work of before.values()) {
      work.leave();
      this.waiting.delete(work);
      this.started.delete(work);
    }
    if (fresh.length <= BATCH) this.putFirst(fresh);
    else {
      // Whoever has changed that much is waiting for the diagnostics, which starting jobs would hold up.
      this.waiting = new Set([...fresh, ...this.waiting]);
      this.startMoreSoon();
    }
  }

  close(): void {
    this.update("");
  }

  workOn(checked: Checked): StatementWork | undefined {
    return this.work.get(checked);
  }

  /** With offsets from the start of the statement. */
  problemsOf(checked: Checked): readonly Problem[] {
    return [...checked.problems, ...(this.work.get(checked)?.problems ?? [])];
  }

  factsAbout(ideal: Term, statement: Checked): IdealFacts {
    const { evaluator } = this.workplace;
    // A statement that an edit has removed gets only what is known already.
    return (
      this.work.get(statement)?.factsAbout(ideal) ?? new IdealFacts(ideal, evaluator, new Demand(PRIORITY.hover, 0))
    );
  }

  /** For the statements that the user is looking at. */
  prefer(statements: readonly Placed[]): void {
    const preferred = this.worksOn(statements).filter((work) => this.waiting.has(work));
    if (preferred.length > 0) this.waiting = new Set([...preferred, ...this.waiting]);
  }

  keepComputing(work: StatementWork, errand: Errand): Promise<void> {
    this.waiting.delete(work);
    return work.run(errand);
  }

  isWaitingFor(errand: Errand): boolean {
    return [...this.work.values()].some((work) => work.patron === errand);
  }

  /** Gives the unasked budget again to work that went without one of these jobs. */
  revive(jobs: readonly string[]): void {
    this.putFirst([...this.work.values()].filter((work) => work.hasMissed(jobs)));
  }

  /** Gives work that has halted in one of these ways the unasked budget again. */
  retry(...halts: Halt[]): void {
    this.putFirst(
      [...this.work.values()].filter((work) => work.halt && halts.includes(work.halt) && !work.isComputing),
    );
  }

  stop(): void {
    this.waiting.clear();
    for (const work of this.work.values()) work.stop();
  }

  private worksOn(statements: readonly Placed[]): StatementWork[] {
    return statements.flatMap(({ checked }) => this.work.get(checked) ?? []);
  }

  private putFirst(works: readonly StatementWork[]): void {
    if (works.length > 0) this.waiting = new Set([...works, ...this.waiting]);
    this.start(Math.max(Math.min(works.length, BATCH), BATCH - this.started.size));
  }

  private start(count: number): void {
    let left = count;
    for (const work of this.waiting) {
      if (left-- <= 0) return;
      this.waiting.delete(work);
      this.started.add(work);
      void work.run().then(() => {
        this.started.delete(work);
        this.startMoreSoon();
      });
    }
  }

  /** By a timer, since a chain of cached results would never return to the event loop. */
  private startMoreSoon(): void {
    if (this.timer || this.waiting.size === 0) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.start(BATCH - this.started.size);
    });
  }
}
