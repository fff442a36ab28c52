// Tells the client what is being computed: our own client in detail, and any other by the protocol's progress.
import type { WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { ServerContext } from "../context";
import type { OpenFile } from "../open-file";
import { ACTIVITY_NOTIFICATION, type Activity, type FileActivity } from "../protocol";
import { field } from "../settings";

/** Returns a function to call when something may have changed. */
export function activityReporter(context: ServerContext, stop: () => void): () => void {
  if (field(context.initializationOptions, "activity") === true) return detailedReporter(context);
  return context.clientCapabilities.window?.workDoneProgress ? progressReporter(context, stop) : () => {};
}

function detailedReporter({ connection, files, evaluator }: ServerContext): () => void {
  let last = "";
  return () => {
    const activity: Activity = { isBusy: evaluator.isBusy, files: [...files.values()].flatMap(fileActivity) };
    const text = JSON.stringify(activity);
    if (text !== last) void connection.sendNotification(ACTIVITY_NOTIFICATION, activity);
    last = text;
  };
}

function fileActivity({ document, open }: OpenFile): FileActivity[] {
  const [computing, halted]: number[][] = [[], []];
  for (const { checked, start } of open.script.statements) {
    const work = open.workOn(checked);
    if (work?.isComputing || work?.halt) (work.isComputing ? computing : halted).push(document.positionAt(start).line);
  }
  const { uri, version } = document;
  return computing.length + halted.length > 0 ? [{ uri, version, computing, halted }] : [];
}

function progressReporter({ connection, evaluator }: ServerContext, stop: () => void): () => void {
  let progress: Promise<WorkDoneProgressServerReporter | undefined> | undefined;
  async function begin(): Promise<WorkDoneProgressServerReporter> {
    const reporter = await connection.window.createWorkDoneProgress();
    reporter.token.onCancellationRequested(stop);
    reporter.begin("Computing", undefined, undefined, true);
    return reporter;
  }
  return () => {
    // A client may refuse, and then goes without.
    if (evaluator.isBusy) progress ??= begin().catch(() => undefined);
    else {
      void progress?.then((reporter) => reporter?.done());
      progress = undefined;
    }
  };
}
