// The status bar: each job with its own stop, and one item for everything else.
import * as vscode from "vscode";
import {
  type Activity,
  durationText,
  type Job,
  KEEP_COMPUTING_COMMAND,
  STOP_COMMAND,
} from "../../server/src/lsp/protocol";

/** The others are in the list that a click on the last item opens. */
const MOST_ITEMS = 3;
const CHOOSE_COMMAND = "lasker.chooseJob";

export class StatusBar implements vscode.Disposable {
  private readonly general = itemAt(0, "activity");
  private readonly items = Array.from({ length: MOST_ITEMS }, (_, i) => itemAt(MOST_ITEMS - i, `job${i}`));
  private readonly command = vscode.commands.registerCommand(CHOOSE_COMMAND, () => this.choose());
  private jobs: readonly Job[] = [];

  /** `halted` counts the statements of the active file. */
  show({ isBusy, files, jobs }: Activity, halted: number): void {
    const unasked = files.reduce((sum, file) => sum + file.unasked, 0);
    const isAlone = jobs.length === 1 && unasked === 0;
    this.jobs = jobs;
    for (const [i, item] of this.items.entries()) {
      const rest = jobs.length - i;
      if (rest <= 0) item.hide();
      else if (rest > 1 && i === MOST_ITEMS - 1) fill(item, `${rest} more…`, "Choose one to stop", CHOOSE_COMMAND);
      else showJob(item, jobs[i], isAlone);
    }
    const stop = (text: string): void =>
      fill(this.general, text, "Stop everything that Lasker is computing", STOP_COMMAND);
    if (isAlone) this.general.hide();
    else if (jobs.length > 0) stop(`${unasked > 0 ? `and ${statements(unasked)} ` : ""}$(debug-stop) Stop all`);
    else if (isBusy || unasked > 0)
      stop(`$(loading~spin) Computing${unasked > 0 ? ` ${statements(unasked)}` : ""} $(debug-stop) Stop`);
    else if (halted > 0) {
      const text = `$(debug-continue) Keep computing ${statements(halted)}`;
      fill(this.general, text, "Go on with the unfinished statements of this file", KEEP_COMPUTING_COMMAND);
    } else this.general.hide();
  }

  dispose(): void {
    for (const own of [this.general, ...this.items, this.command]) own.dispose();
  }

  private async choose(): Promise<void> {
    const choices = this.jobs.map((job) => ({
      label: titleOf(job),
      description: `${fileOf(job)} · ${clockOf(job)}`,
      job,
    }));
    const chosen = await vscode.window.showQuickPick(choices, { placeHolder: "Which shall stop?" });
    if (chosen) await vscode.commands.executeCommand(STOP_COMMAND, chosen.job.id);
  }
}

function itemAt(priority: number, id: string): vscode.StatusBarItem {
  return Object.assign(vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, priority), {
    name: "Lasker",
  });
}

function showJob(item: vscode.StatusBarItem, job: Job, isAlone: boolean): void {
  const icon = job.isWaiting ? "$(watch)" : "$(loading~spin)";
  const text = `${icon} ${titleOf(job)} · ${clockOf(job)} $(debug-stop)${isAlone ? " Stop" : ""}`;
  const why = job.isWaiting ? ". It is waiting for a worker: see the setting lasker.workers." : "";
  fill(item, text, `Stop “${job.title}” in ${fileOf(job)}${why}`, {
    title: "Stop",
    command: STOP_COMMAND,
    arguments: [job.id],
  });
}

function fill(item: vscode.StatusBarItem, text: string, tooltip: string, command: string | vscode.Command): void {
  // Setting a command with arguments withdraws the last, so a click at each tick of the clock would be lost.
  if (JSON.stringify(item.command) !== JSON.stringify(command)) item.command = command;
  Object.assign(item, { text, tooltip }).show();
}

/** `$(name)` would be an icon. */
const titleOf = ({ title, isOutdated }: Job): string =>
  title.replaceAll("$(", "\\$(") + (isOutdated ? " (before an edit)" : "");

const clockOf = ({ isWaiting, seconds }: Job): string => (isWaiting ? "waiting" : durationText(seconds));

const fileOf = ({ place }: Job): string => vscode.Uri.parse(place.uri).path.replace(/.*\//, "");

const statements = (count: number): string => `${count} ${count === 1 ? "statement" : "statements"}`;
