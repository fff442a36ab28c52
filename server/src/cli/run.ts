// `lasker run` and `lasker check`.
import { Cancelled, Demand, PRIORITY } from "../evaluation/demand";
import { Evaluator } from "../evaluation/evaluator";
import { runStatement, type StatementResult, wholeRingNotes } from "../evaluation/statements";
import type { ThreadPool } from "../evaluation/thread-pool";
import type { Checked } from "../language/checking/statements";
import { referencesOf, type Term } from "../language/checking/term";
import { clip, oneLine } from "../language/problem";
import { readScript } from "../language/script";
import type { FileCommand } from "./arguments";
import { excerpt } from "./excerpt";
import { withProgress } from "./progress";
import { checkReport, exported, jsonReport, type Report, sourceReport, TEXT, type View } from "./reports";
import { positionFinder, readSource } from "./source";

/** Nobody asked for the note on the whole ring, so it may not hold up a check for long. */
const NOTE_SECONDS = 5;
const STATUS = { clean: 0, error: 1, unreadable: 2, interrupted: 130 };

interface Run {
  readonly evaluator: Evaluator;
  readonly seconds: number;
  isInterrupted: boolean;
}

/** Returns the exit status. */
export async function runFiles(command: FileCommand, pool: ThreadPool): Promise<number> {
  const evaluator = new Evaluator(pool, { threads: 1, longAfter: Infinity, graceSeconds: 0 });
  const run: Run = { evaluator, seconds: command.seconds, isInterrupted: false };
  const reportOn = await reporterFor(command);
  let status = STATUS.clean;
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? status : 2));
  function interrupt(): void {
    run.isInterrupted = true;
    evaluator.stopAll();
  }
  try {
    for (const file of command.files) {
      const text = await readSource(file).catch((error: Error) => console.error(`lasker: ${error.message}`));
      if (text === undefined) {
        status = STATUS.unreadable;
        continue;
      }
      const label = file === "-" ? "<stdin>" : file;
      // A second Ctrl-C, or one while we wait for input, ends the process in the usual way.
      process.once("SIGINT", interrupt);
      if (!(await runFile(text, label, reportOn(label), run))) status ||= STATUS.error;
      process.off("SIGINT", interrupt);
      if (run.isInterrupted) return STATUS.interrupted;
    }
  } finally {
    evaluator.dispose();
  }
  return status;
}

async function reporterFor({ name, files, json, format }: FileCommand): Promise<(file: string) => Report> {
  if (name === "check") return checkReport;
  if (json) return jsonReport;
  if (!format) return (file) => sourceReport(TEXT, file, files.length > 1);
  const { Exporter } = await import("../language/printing/exports");
  // One for all the files, since their output is one script.
  const notation = exported(new Exporter(format));
  return (file) => sourceReport(notation, file, files.length > 1);
}

/** Says whether the file is free of errors. */
async function runFile(text: string, file: string, report: Report, run: Run): Promise<boolean> {
  const positionAt = positionFinder(text);
  // Statements that name one of these are passed over, so that each does not wait for the same timeout again.
  const failed = new Set<Term>();
  let isClean = true;
  for (const { start, checked } of readScript(text).statements) {
    const { line } = positionAt(start);
    const isSpoiled = !!checked.term && referencesOf(checked.term).some((target) => failed.has(target));
    const label = (): string => `${file}:${line}: ${oneLine(clip(checked.code))}`;
    const result = isSpoiled ? undefined : await withProgress(label, evaluate(checked, report, run));
    if (result?.shown !== undefined) report.result(checked, line, result.shown);
    const problems = [...checked.problems, ...(result?.problems ?? [])].sort((a, b) => a.start - b.start);
    for (const problem of problems) {
      const { severity, code, message } = problem;
      const span = { start: start + problem.start, end: start + problem.end };
      const position = positionAt(span.start);
      const advice = code === "timeout" ? " Raise it with --timeout, where 0 means none." : "";
      report.diagnostic({ ...position, severity, code, message: message + advice }, excerpt(text, span, position.line));
    }
    const hasError = problems.some(({ severity }) => severity === "error");
    if (checked.term && (hasError || isSpoiled)) failed.add(checked.term);
    isClean &&= !hasError;
    if (run.isInterrupted) break;
  }
  report.end();
  return isClean;
}

async function evaluate(checked: Checked, { view }: Report, run: Run): Promise<StatementResult<View>> {
  const { evaluator, seconds } = run;
  const demand = new Demand(PRIORITY.statement, seconds);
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
