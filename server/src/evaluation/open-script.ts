// A file that is being edited. Work on a statement goes on for as long as edits leave its meaning alone.
import type { Checked } from "../language/checking/statements";
import type { Term } from "../language/checking/term";
import type { Problem } from "../language/problem";
import { readScript, type Script } from "../language/script";
import { Cancelled, Demand, PRIORITY } from "./demand";
import type { Evaluator } from "./evaluator";
import { IdealFacts } from "./ideal-facts";
import { runStatement, wholeRingNotes } from "./statements";

/** The time limit in seconds for each kind of demand. */
export type Budgets = Readonly<Record<keyof typeof PRIORITY, number>>;

interface Work {
  readonly demands: Map<string | Term, Demand>;
  readonly hovered: Map<Term, IdealFacts>;
  problems: readonly Problem[];
}

export class OpenScript {
  script: Script = readScript("");
  private work = new Map<Checked, Work>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly budgets: Budgets,
    private readonly onProblems: () => void,
  ) {}

  update(text: string): void {
    this.script = readScript(text, this.script);
    const before = this.work;
    this.work = new Map();
    for (const { checked } of this.script.statements) {
      if (checked.term && !this.work.has(checked)) this.work.set(checked, before.get(checked) ?? this.begin(checked));
    }
    for (const [checked, { demands }] of before) {
      if (!this.work.has(checked)) for (const demand of demands.values()) demand.cancel();
    }
  }

  close(): void {
    this.update("");
  }

  /** With offsets from the start of the statement. */
  problemsOf(checked: Checked): readonly Problem[] {
    return [...checked.problems, ...(this.work.get(checked)?.problems ?? [])];
  }

  /** The computation goes on after the hover has closed, so that the next one knows more. */
  factsAbout(ideal: Term, statement: Checked): IdealFacts {
    const work = this.work.get(statement);
    const earlier = work?.hovered.get(ideal);
    if (earlier?.isComputing) return earlier;
    const demand = this.demand("hover");
    const facts = new IdealFacts(ideal, this.evaluator, demand);
    work?.demands.set(ideal, demand);
    work?.hovered.set(ideal, facts);
    return facts;
  }

  private demand(kind: keyof Budgets): Demand {
    return new Demand(PRIORITY[kind], this.budgets[kind]);
  }

  private begin(checked: Checked): Work {
    const [statement, background] = [this.demand("statement"), this.demand("background")];
    const work: Work = {
      demands: new Map(Object.entries({ statement, background })),
      hovered: new Map(),
      problems: [],
    };
    const report = (problems: readonly Problem[]): void => {
      work.problems = [...work.problems, ...problems];
      if (problems.length > 0) this.onProblems();
    };
    const run = async (): Promise<void> => {
      const { problems } = await runStatement(checked, this.evaluator, statement);
      statement.cancel();
      report(problems);
      if (problems.length > 0 || checked.term?.type.kind !== "ideal" || !checked.declares) return;
      report(await wholeRingNotes(checked, this.evaluator, background));
      await new IdealFacts(checked.term, this.evaluator, background).done;
    };
    run().catch((error) => {
      if (error instanceof Cancelled) return;
      const message = `Lasker has a bug, and could not evaluate this (${error}).`;
      report([{ start: 0, end: checked.code.length, severity: "error", code: "internal", message }]);
    });
    return work;
  }
}
