// Tells the client what is being computed: our own client in detail, and any other by the protocol's progress.
import { MessageType, ShowMessageNotification, type WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { ServerContext } from "../context";
import type { OpenFile } from "../open-file";
import {
  ACTIVITY_NOTIFICATION,
  type Activity,
  ENDING_NOTIFICATION,
  endingText,
  type FileActivity,
  type Job,
} from "../protocol";
import { field } from "../settings";

/** Returns a function to call when something may have changed. That says whether there are jobs, whose clocks run. */
export function activityReporter(context: ServerContext): () => boolean {
  const isDetailed = field(context.initializationOptions, "activity") === true;
  const report = (isDetailed ? detailedReporter : plainReporter)(context);
  return () => {
    const jobs = context.errands.list();
    report(jobs);
    return jobs.length > 0;
  };
}

type Reporter = (jobs: readonly Job[]) => void;

function detailedReporter({ connection, files, evaluator, errands }: ServerContext): Reporter {
  errands.endings.add((ending) => void connection.sendNotification(ENDING_NOTIFICATION, ending));
  let last = "";
  return (jobs) => {
    const activity: Activity = { isBusy: evaluator.isBusy, files: [...files.values()].flatMap(fileActivity), jobs };
    const text = JSON.stringify(activity);
    if (text !== last) void connection.sendNotification(ACTIVITY_NOTIFICATION, activity);
    last = text;
  };
}

function fileActivity({ document, open }: OpenFile): FileActivity[] {
  const [computing, halted]: number[][] = [[], []];
  let unasked = 0;
  for (const { checked, start } of open.script.statements) {
    const work = open.workOn(checked);
    if (work?.isComputing || work?.halt) (work.isComputing ? computing : halted).push(document.positionAt(start).line);
    if (work?.isComputing && !work.patron) unasked++;
  }
  const { uri, version } = document;
  return computing.length + halted.length > 0 ? [{ uri, version, computing, halted, unasked }] : [];
}

/** One progress for each job, and without any, one for all else. Cancelling a progress stops what it stands for. */
function plainReporter({ connection, evaluator, errands, clientCapabilities }: ServerContext): Reporter {
  errands.endings.add((ending) => {
    const type = ending.failure ? MessageType.Warning : MessageType.Info;
    void connection.sendNotification(ShowMessageNotification.type, { type, message: endingText(ending) });
  });
  if (!clientCapabilities.window?.workDoneProgress) return () => {};
  const shown = new Map<number | undefined, Promise<WorkDoneProgressServerReporter | undefined>>();
  async function begin(id: number | undefined, title: string): Promise<WorkDoneProgressServerReporter> {
    const reporter = await connection.window.createWorkDoneProgress();
    reporter.token.onCancellationRequested(() => errands.stop(id));
    reporter.begin(title, undefined, undefined, true);
    return reporter;
  }
  return (jobs) => {
    const titles = new Map<number | undefined, string>(jobs.map(({ id, title }) => [id, title]));
    if (evaluator.isBusy && jobs.length === 0) titles.set(undefined, "Computing");
    for (const [id, progress] of shown) {
      if (titles.has(id)) continue;
      shown.delete(id);
      void progress.then((reporter) => reporter?.done());
    }
    // A client may refuse, and then goes without.
    for (const [id, title] of titles)
      if (!shown.has(id))
        shown.set(
          id,
          begin(id, title).catch(() => undefined),
        );
  };
}
