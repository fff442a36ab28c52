// `lasker run` and `lasker check`.
import type { ThreadPool } from "../evaluation/thread-pool";
import type { FileCommand } from "./arguments";
import { withProgress } from "./progress";
import { checkReport, exported, jsonReport, type Report, sourceReport, TEXT } from "./reports";
import { Run } from "./run-script";
import { readSource } from "./source";

const ADVICE = {
  timeout: " Raise it with --timeout, where 0 means none.",
  "out-of-memory": " Raise it with --memory.",
};
const STATUS = { clean: 0, error: 1, unreadable: 2, interrupted: 130 };

/** Returns the exit status. */
export async function runFiles(command: FileCommand, pool: ThreadPool): Promise<number> {
  const run = new Run(pool, command.seconds, withProgress, ADVICE);
  const reportOn = await reporterFor(command);
  let status = STATUS.clean;
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? status : 2));
  const interrupt = (): void => run.interrupt();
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
      if (!(await run.script(text, label, reportOn(label)))) status ||= STATUS.error;
      process.off("SIGINT", interrupt);
      if (run.isInterrupted) return STATUS.interrupted;
    }
  } finally {
    run.dispose();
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
