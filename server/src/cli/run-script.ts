// Evaluates scripts from top to bottom on one worker, for the command and the library.
import { Cancelled, Demand, PRIORITY } from "../evaluation/demand";
import { Evaluator } from "../evaluation/evaluator";
import { runStatement, type StatementResult, wholeRingNotes } from "../evaluation/statements";
import type { ThreadPool } from "../evaluation/thread-pool";
import type { Checked } from "../language/checking/statements";
import { referencesOf, type Term } from "../language/checking/term";
import { Habits } from "../language/habits";
import { withRingName } from "../language/printing/ring-name";
import type { Pieces } from "../language/printing/views";
import { clip, oneLine, type ProblemCode } from "../language/problem";
import { homeOf, readScript } from "../language/script";
import { excerpt } from "./excerpt";
import type { Report, View } from "./reports";
import { positionFinder } from "./source";

/** Nobody asked for the note on the whole ring, so it may not hold up a check for long. */
const NOTE_SECONDS = 5;
/** A statement may have to wait for its worker to start. */
const START_UP_SECONDS = 0.5;

export class Run {
  isInterrupted = false;
  private readonly evaluator: Evaluator;

  /** `watch` is shown the work on each statement. `advice` is added to the messages. */
  constructor(
    pool: ThreadPool,
    private readonly seconds: number,
    private readonly watch: <T>(label: () => string, work: Promise<T>) => Promise<T> = (_, work) => work,
    private readonly advice: Partial<Record<ProblemCode, string>> = {},
  ) {
    this.evaluator = new Evaluator(pool, { threads: 1, longAfter: Infinity, graceSeconds: 0 });
  }

  interrupt(): void {
    this.isInterrupted = true;
    this.evaluator.stopAll();
  }

  dispose(): void {
    this.evaluator.dispose();
  }

  /** Says whether the file is free of errors. */
  async script(text: string, file: string, report: Report): Promise<boolean> {
    const positionAt = positionFinder(text);
    // Statements that name one of these are passed over, so that each does not wait for the same timeout again.
    const failed = new Set<Term>();
    let isClean = true;
    const script = readScript(text);
    const habits = new Habits(script, text, "`lasker convert` rewrites it.");
    for (const statement of script.statements) {
      const { start, checked } = statement;
      const { line } = positionAt(start);
      const isSpoiled = !!checked.term && referencesOf(checked.term).some((target) => failed.has(target));
      const label = (): string => `${file}:${line}: ${oneLine(clip(checked.code))}`;
      const result = isSpoiled ? undefined : await this.watch(label, this.evaluate(checked, report));
      const shown =
        report.view === "printout"
          ? (result?.shown as Pieces | undefined)?.map((piece) =>
              typeof piece === "string" ? withRingName(piece, script, statement) : piece,
            )
          : result?.shown;
      if (shown !== undefined) report.result(checked, line, shown);
      const problems = habits.problemsOf(statement, result?.problems).toSorted((a, b) => a.start - b.start);
      for (const problem of problems) {
        const { severity, code, origin } = problem;
        const home = origin && homeOf(script, origin);
        const [offset, place] = home ? [home.start, origin] : [start, problem];
        const span = { start: offset + place.start, end: offset + place.end };
        const message =
          problem.message + (home ? ` The call is in line ${positionAt(start + problem.start).line}.` : "");
        const position = positionAt(span.start);
        const advice = this.advice[code] ?? "";
        report.diagnostic(
          { ...position, severity, code, message: message + advice },
          excerpt(text, span, position.line),
        );
      }
      const hasError = problems.some(({ severity }) => severity === "error");
      if (checked.term && (hasError || isSpoiled)) failed.add(checked.term);
      isClean &&= !hasError;
      if (this.isInterrupted) break;
    }
    report.end();
    return isClean;
  }

  private async evaluate(checked: Checked, { view }: Report): Promise<StatementResult<View>> {
    const { evaluator, seconds } = this;
    const demand = new Demand(PRIORITY.statement, seconds);
    demand.deadline = Date.now() + 1000 * (seconds + START_UP_SECONDS);
    try {
      const result = await runStatement(checked, evaluator, demand, view);
      if (view || result.problems.length > 0) return result;
      const brief = new Demand(PRIORITY.background, Math.min(seconds, NOTE_SECONDS));
      return { problems: await wholeRingNotes(checked, evaluator, brief) };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      const message = "Interrupted here. The statements after this one were not run.";
      return { problems: [{ start: 0, end: checked.code.length, severity: "error", code: "interrupted", message }] };
    } finally {
      // After an error in one operand, the jobs for the others may still be waiting.
      demand.cancel();
    }
  }
}
