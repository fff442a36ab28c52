// `lasker run` and `lasker check`.
import { Demand, PRIORITY } from "../evaluation/demand";
import { Evaluator } from "../evaluation/evaluator";
import { runStatement, wholeRingNotes } from "../evaluation/statements";
import type { ThreadPool } from "../evaluation/thread-pool";
import type { Checked } from "../language/checking/statements";
import { referencesOf, type Term } from "../language/checking/term";
import { readScript } from "../language/script";
import type { FileCommand } from "./arguments";
import { checkReport, jsonReport, type Report, textReport } from "./reports";
import { positionFinder, readSource } from "./source";

/** Nobody asked for the note on the whole ring, so it may not hold up a check for long. */
const NOTE_SECONDS = 5;

/** Returns the exit status. */
export async function runFiles(command: FileCommand, pool: ThreadPool): Promise<number> {
  const { name, files, json, seconds } = command;
  const evaluator = new Evaluator(pool, { threads: 1, longAfter: Infinity, graceSeconds: 0 });
  let status = 0;
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? status : 2));
  try {
    for (const file of files) {
      const text = await readSource(file).catch((error: Error) => console.error(`lasker: ${error.message}`));
      if (text === undefined) {
        status = 2;
        continue;
      }
      const label = file === "-" ? "<stdin>" : file;
      const report = name === "check" ? checkReport(label) : json ? jsonReport() : textReport(label, files.length > 1);
      if (!(await runFile(text, report, evaluator, seconds))) status ||= 1;
    }
  } finally {
    evaluator.dispose();
  }
  return status;
}

/** Says whether the file is free of errors. */
async function runFile(text: string, report: Report, evaluator: Evaluator, seconds: number): Promise<boolean> {
  const positionAt = positionFinder(text);
  // Statements that name one of these are passed over, so that each does not wait for the same timeout again.
  const failed = new Set<Term>();
  const isSpoiled = ({ term }: Checked): boolean => !!term && referencesOf(term).some((target) => failed.has(target));
  let isClean = true;
  for (const { start, checked } of readScript(text).statements) {
    const problems = [...checked.problems];
    const { line } = positionAt(start);
    if (!isSpoiled(checked)) {
      const demand = new Demand(PRIORITY.statement, seconds);
      const result = await runStatement(checked, evaluator, demand, report.view);
      // After an error in one operand, the jobs for the others may still be waiting.
      demand.cancel();
      if (result.shown !== undefined) report.result(checked, line, result.shown);
      problems.push(...result.problems);
    }
    const hasError = problems.some(({ severity }) => severity === "error");
    if (checked.term && (hasError || isSpoiled(checked))) failed.add(checked.term);
    else if (!report.view) {
      const demand = new Demand(PRIORITY.background, Math.min(seconds, NOTE_SECONDS));
      problems.push(...(await wholeRingNotes(checked, evaluator, demand)));
    }
    for (const { start: offset, severity, code, message } of problems.sort((a, b) => a.start - b.start)) {
      const advice = code === "timeout" ? " Raise it with --timeout, where 0 means none." : "";
      report.diagnostic({ ...positionAt(start + offset), severity, code, message: message + advice });
    }
    isClean &&= !hasError;
  }
  report.end();
  return isClean;
}
