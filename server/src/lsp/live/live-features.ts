// Keeps the client up to date as results arrive: diagnostics, hints, offers to keep computing, and activity.
import type {
  CancellationToken,
  CodeLens,
  InlayHint,
  InlayHintParams,
  ServerCapabilities,
} from "vscode-languageserver";
import type { Change } from "../../evaluation/statement-work";
import { diagnosticFor } from "../client-limits";
import { cancellation, type ServerContext } from "../context";
import { type OpenFile, statementsIn } from "../open-file";
import { KEEP_COMPUTING_COMMAND, STOP_COMMAND, WIDTHS_NOTIFICATION, type Widths } from "../protocol";
import { activityReporter } from "./activity";
import { diagnosticsOf } from "./diagnostics";
import { inlayHints, overflowLenses } from "./inlay-hints";
import { registerKeepComputing } from "./keep-computing";

/** In milliseconds. What happens within one of these is sent as one, and briefer activity is never shown. */
const DELAYS = { problems: 10, hints: 30, activity: 150, clock: 800 };
/** How long a request for hints waits for them, if the client cannot be told to ask again. */
const HINT_PATIENCE_MILLISECONDS = 2500;

export const liveCapabilities: ServerCapabilities = {
  inlayHintProvider: true,
  codeLensProvider: {},
  executeCommandProvider: { commands: [KEEP_COMPUTING_COMMAND, STOP_COMMAND] },
};

/** Returns the function that hears of changes to the work on a file. */
export function registerLiveFeatures(context: ServerContext): (uri: string, change: Change) => void {
  const { connection, files, evaluator, errands } = context;
  const { inlayHint, codeLens } = context.clientCapabilities.workspace ?? {};
  const unpublished = new Set<string>();
  let offers = "";
  let widths = new Map<string, number>();
  const overflowOf = (file: OpenFile): CodeLens[] => overflowLenses(file, widths.get(file.document.uri));

  function publishDiagnostics(): void {
    for (const uri of unpublished) {
      const file = files.get(uri);
      const diagnostics = file ? diagnosticsOf(file).map((it) => diagnosticFor(context.clientCapabilities, it)) : [];
      void connection.sendDiagnostics({ uri, version: file?.document.version, diagnostics });
    }
    unpublished.clear();
  }

  function refresh(): void {
    if (inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
    if (!codeLens?.refreshSupport) return;
    const before = offers;
    offers = [...files.values()].map((file) => haltsOf(file) + JSON.stringify(overflowOf(file))).join("");
    if (offers !== before) connection.sendRequest("workspace/codeLens/refresh").catch(ignore);
  }

  async function hints(
    { textDocument, range }: InlayHintParams,
    token: CancellationToken,
  ): Promise<InlayHint[] | null> {
    const file = files.get(textDocument.uri);
    if (token.isCancellationRequested) throw cancellation();
    if (!file) return null;
    const { script } = file.open;
    const statements = statementsIn(file, range);
    file.open.prefer(statements);
    const deadline = Date.now() + (inlayHint?.refreshSupport ? 0 : HINT_PATIENCE_MILLISECONDS);
    while (Date.now() < deadline && statements.some(({ checked }) => file.open.workOn(checked)?.isComputing)) {
      await new Promise((resolve) => setTimeout(resolve, DELAYS.hints));
      if (token.isCancellationRequested) throw cancellation();
    }
    return file.open.script === script ? inlayHints(file, range, widths.get(textDocument.uri)) : null;
  }

  const afterProblems = gathered(DELAYS.problems, publishDiagnostics);
  const refreshSoon = gathered(DELAYS.hints, refresh);
  const report = activityReporter(context);
  const reportSoon: () => void = gathered(DELAYS.activity, () => report() && tick());
  const tick = gathered(DELAYS.clock, reportSoon);

  registerKeepComputing(context);
  connection.languages.inlayHint.on(hints);
  connection.onCodeLens(({ textDocument }) => {
    const file = files.get(textDocument.uri);
    return file ? overflowOf(file) : [];
  });
  connection.onNotification(WIDTHS_NOTIFICATION, (given: Widths | undefined) => {
    widths = new Map(Object.entries(given ?? {}).filter(([, width]) => Number.isInteger(width) && width > 0));
    refreshSoon();
  });
  connection.onExecuteCommand(({ command, arguments: target }) => {
    const [id] = target ?? [];
    if (command === STOP_COMMAND) errands.stop(typeof id === "number" ? id : undefined);
  });
  errands.changes.add(reportSoon);
  evaluator.changes.add(() => {
    refreshSoon();
    reportSoon();
  });
  evaluator.chances.add((jobs) => {
    for (const { open } of files.values()) open.revive(jobs);
  });
  context.onFileChange((uri) => {
    unpublished.add(uri);
    // At once, ahead of the jobs that the edit has set off.
    publishDiagnostics();
    reportSoon();
  });
  return (uri, change) => {
    if (change === "problems") {
      unpublished.add(uri);
      afterProblems();
    }
    refreshSoon();
    reportSoon();
  };
}

const haltsOf = ({ open }: OpenFile): string =>
  open.script.statements.flatMap(({ checked }, i) => open.workOn(checked)?.halt?.concat(`${i}`) ?? []).join();

/** A refresh is only advice, which a client may refuse. */
const ignore = (): void => {};

/** Any number of calls within the delay run the action once, at its end. */
function gathered(milliseconds: number, action: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      action();
    }, milliseconds);
  };
}
