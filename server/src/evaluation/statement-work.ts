// Everything that the editor computes for one statement. A statement whose meaning changes gets a new one, so nothing
// here can be stale.
import { CONSTRUCTORS } from "../language/builtins/operators";
import type { Checked } from "../language/checking/statements";
import type { Term } from "../language/checking/term";
import { type Problem, Refusal, spanning } from "../language/problem";
import { isTrue } from "../language/values/value";
import { Cancelled, Demand, type Errand, PRIORITY } from "./demand";
import type { Evaluator } from "./evaluator";
import { decomposedBy, type SoFar } from "./findings";
import { IdealFacts } from "./ideal-facts";
import { hasLabels, IdealTable, isListOfIdeals } from "./ideal-table";
import { redundantGeneratorHints } from "./redundant-generators";
import { runStatement, wholeRingNotes } from "./statements";

/** Time limits in seconds. */
export interface Budget {
  readonly unasked: number;
  readonly requested: number;
}

/** What changed: the problems of a statement, or only its status and results. */
export type Change = "problems" | "progress";

export interface Workplace {
  readonly evaluator: Evaluator;
  readonly budget: () => Budget;
  readonly onChange: (change: Change) => void;
}

/** Work is paused when its budget runs out, stopped by the user, and lost with its worker or for lack of memory. */
export type Halt = "paused" | "stopped" | "lost";

export class StatementWork {
  problems: readonly Problem[] = [];
  /** In one line, for an expression or a name that is not given a literal. */
  value?: string;
  /** For an ideal that is declared or written out. */
  summary?: IdealFacts;
  /** For a family of ideals. */
  table?: IdealTable;
  /** For an assertion. */
  holds = false;
  halt?: Halt;
  private isEvaluating = true;
  private errand?: Errand;
  private hasLeft = false;
  /** Counts the runs, so that one that is overtaken knows it. */
  private runs = 0;
  private readonly demands = new Set<Demand>();
  /** Of the latest run and its hovers, as far as they have missed a job or may yet. */
  private readonly wanting = new Set<Demand>();
  private readonly hovered = new Map<Term, IdealFacts>();

  constructor(
    private readonly checked: Checked,
    private readonly term: Term,
    private readonly workplace: Workplace,
  ) {}

  /** Also while it waits for its turn. */
  get isComputing(): boolean {
    return this.isEvaluating || this.demands.size > 0;
  }

  /** The errand that it is part of, or is waiting for. */
  get patron(): Errand | undefined {
    return this.errand ?? [...this.demands].find(({ patron }) => patron)?.patron;
  }

  /** For an ideal, or a call that decomposes one, until that is done. */
  get soFar(): SoFar | undefined {
    const ideal =
      this.value === undefined && this.problems.every(({ code }) => code === "timeout") && decomposedBy(this.term);
    return ideal ? this.workplace.evaluator.soFar(ideal) : this.summary?.soFar;
  }

  get isSummed(): boolean {
    return shownOf(this.checked, this.term) === "summary";
  }

  hasMissed(jobs: readonly string[]): boolean {
    return !this.errand && [...this.wanting].some(({ missed }) => jobs.some((job) => missed.has(job)));
  }

  /** Starts afresh, which costs nothing for the parts that were finished. Never rejects. */
  async run(errand?: Errand): Promise<void> {
    this.cancel();
    const run = this.runs;
    this.errand = errand;
    this.wanting.clear();
    this.halt = undefined;
    this.isEvaluating = true;
    this.setProblems([]);
    const unanswered = [...this.hovered].filter(([, facts]) => facts.failure || facts.isComputing);
    this.hovered.clear();
    const hovers = errand ? unanswered.map(([ideal]) => this.factsAbout(ideal, errand).done) : [];
    try {
      await Promise.all([this.evaluate(errand), ...hovers]);
    } catch (error) {
      if (run !== this.runs || this.hasLeft) return;
      if (error instanceof Cancelled) return this.stop();
      const message = `Lasker has a bug, and could not evaluate this (${error}).`;
      this.setProblems([{ ...spanning(this.term), severity: "error", code: "internal", message }]);
    }
    if (run !== this.runs) return;
    this.isEvaluating = false;
    this.errand = undefined;
    this.workplace.onChange("progress");
  }

  stop(): void {
    if (!this.isComputing) return;
    for (const demand of this.demands) demand.stop();
    this.cancel();
    this.halt = "stopped";
    this.workplace.onChange("progress");
  }

  /** For when the statement has changed or its file is closed. What the user asked for goes on. */
  leave(): void {
    this.hasLeft = true;
    for (const demand of this.demands) if (!demand.errand) demand.cancel();
  }

  private cancel(): void {
    this.runs++;
    this.errand = undefined;
    for (const demand of this.demands) demand.cancel();
    this.demands.clear();
    this.isEvaluating = false;
  }

  /** The computation goes on after the hover has closed, so that the next one knows more. */
  factsAbout(ideal: Term, errand?: Errand): IdealFacts {
    const earlier = this.hovered.get(ideal);
    if (earlier?.isComputing) return earlier;
    const demand = this.demand("hover", errand);
    const facts = new IdealFacts(ideal, this.workplace.evaluator, demand);
    this.hovered.set(ideal, facts);
    this.spending(demand, () => facts.done).then(
      () => this.haltAt(facts.failure),
      // The hover is waiting for the same promise, and reports its failure.
      () => {},
    );
    return facts;
  }

  private async evaluate(errand: Errand | undefined): Promise<void> {
    const { checked, term } = this;
    const { evaluator } = this.workplace;
    const first = this.demand("statement", errand);
    const { problems, value } = await this.spending(first, () => runStatement(checked, evaluator, first));
    this.setProblems(problems);
    this.haltAt(problems[0]);
    if (!value || problems.length > 0) return;
    this.holds = checked.syntax.kind === "assert" && isTrue(value);

    const shown = shownOf(checked, term);
    if (shown === "value") await this.findValue(this.demand("background", errand));
    if (shown === "summary") await this.findSummary(this.demand("background", errand));
    if (shown === "table") await this.findTable(this.demand("background", errand));
    // The whole ring has its note already, and without a basis there is no hope of finding a redundant generator.
    if (this.problems.length > 0 || (this.halt && this.summary?.dimension === undefined)) return;
    const last = this.demand("background");
    this.setProblems(await this.spending(last, () => redundantGeneratorHints(checked, evaluator, last)));
  }

  private async findValue(demand: Demand): Promise<void> {
    const { evaluator } = this.workplace;
    const text = await this.spending(demand, () => evaluator.show(this.term, "brief", demand).catch(asRefusal));
    if (typeof text === "string") this.value = text;
    else this.explainGap(text, "The value");
  }

  private async findSummary(demand: Demand): Promise<void> {
    const { checked, term } = this;
    const { evaluator, onChange } = this.workplace;
    const summary = new IdealFacts(term, evaluator, demand, {
      isSummary: true,
      onProgress: () => onChange("progress"),
    });
    this.summary = summary;
    const notes = await this.spending(demand, async () => {
      await summary.done;
      return summary.dimension === -1n ? wholeRingNotes(checked, evaluator, demand) : [];
    });
    this.setProblems(notes);
    if (summary.failure) this.explainGap(summary.failure, "The summary of this ideal");
  }

  private async findTable(demand: Demand): Promise<void> {
    const { evaluator, onChange } = this.workplace;
    const table = new IdealTable(this.term, evaluator, demand, () => onChange("progress"));
    this.table = table;
    await this.spending(demand, () => table.done);
    this.haltAt(table.failure);
  }

  private demand(kind: keyof typeof PRIORITY, errand?: Errand): Demand {
    const { unasked, requested } = this.workplace.budget();
    if (errand) return errand.demand(requested);
    const demand = new Demand(PRIORITY[kind], unasked);
    if (this.hasLeft) demand.cancel();
    return demand;
  }

  /** Rejects with Cancelled even if the work had just finished, so that a cancelled run writes nothing more. */
  private async spending<T>(demand: Demand, work: () => Promise<T>): Promise<T> {
    this.demands.add(demand);
    this.wanting.add(demand);
    this.workplace.onChange("progress");
    try {
      const result = await work();
      if (demand.isCancelled) throw new Cancelled();
      return result;
    } finally {
      // After an error in one operand, the jobs for the others may still be waiting.
      demand.cancel();
      this.demands.delete(demand);
      if (demand.missed.size === 0 && !demand.isStopped) this.wanting.delete(demand);
      this.workplace.onChange("progress");
    }
  }

  private haltAt(failure: Pick<Problem, "code"> | undefined): void {
    if (failure?.code === "timeout") this.halt ??= "paused";
    else if (failure?.code === "internal" || failure?.code === "out-of-memory") this.halt = "lost";
  }

  /** The statement itself is right, so this is no error. */
  private explainGap(refusal: Refusal, subject: string): void {
    this.haltAt(refusal);
    if (refusal.code === "timeout") return;
    const { syntax } = this.checked;
    const span = spanning("name" in syntax ? syntax.name : this.term);
    const message = `${subject} cannot be shown. ${refusal.message}`;
    this.setProblems([{ ...span, severity: "warning", code: refusal.code, message }]);
  }

  private setProblems(problems: readonly Problem[]): void {
    if (problems.length > 0 || this.problems.length > 0) this.workplace.onChange("problems");
    this.problems = problems;
  }
}

function shownOf({ syntax }: Checked, term: Term): "summary" | "table" | "value" | undefined {
  if (syntax.kind === "assert" || syntax.kind === "ring") return undefined;
  if (isListOfIdeals(term) && hasLabels(term)) return "table";
  const isLiteral =
    term.kind === "constant" ||
    (term.kind === "application" && Object.values<unknown>(CONSTRUCTORS).includes(term.operation));
  const isExpression = syntax.kind === "expression";
  if (term.type.kind === "ideal" && (isLiteral || !isExpression)) return "summary";
  return isExpression || !isLiteral ? "value" : undefined;
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
