// The bar at the foot of the page: each job with its own stop, the rest of the work, and the count of problems.
import { DiagnosticSeverity } from "vscode-languageserver-protocol";
import { type Activity, durationText, type Job } from "../../../server/src/lsp/protocol";
import { button, counted, element } from "../webview/dom";
import type { CommandName } from "./commands";
import type { Editor } from "./editor/editor";

const spinner = (): HTMLElement => element("span", "mark computing");

/** Its buttons stay while their words change, so that none of them loses the focus or a click. */
export class StatusBar {
  private readonly jobs = new Map<number, { node: HTMLElement; label: HTMLElement }>();
  private readonly unasked = element("span", "job unasked");
  private readonly stop = button("link", "", () => this.run("stop"));
  private readonly resume = button("link", "", () => this.run("keepComputing"));
  private readonly problems = button("problems", "", () => this.run("problems"));
  readonly node = element(
    "footer",
    "",
    this.unasked,
    this.stop,
    this.resume,
    this.problems,
    button("limits", "Computed in this tab. A browser cannot limit its memory.", () => this.run("about")),
  );

  constructor(
    private readonly run: (command: CommandName) => void,
    private readonly stopJob: (id: number) => void,
  ) {}

  show({ isBusy, files, jobs }: Activity, editor?: Editor): void {
    const problems = editor?.diagnostics.filter(({ severity = 1 }) => severity <= DiagnosticSeverity.Warning).length;
    const unasked = files.reduce((sum, file) => sum + file.unasked, 0);
    const halted = files.find(({ uri }) => uri === editor?.uri)?.halted.length;
    const isAtWork = unasked > 0 || (isBusy && jobs.length === 0);
    this.showJobs(jobs);
    label(this.unasked, isAtWork && `Computing${unasked > 0 ? ` ${counted(unasked, "statement")}` : ""}`);
    this.unasked.prepend(spinner());
    label(this.stop, (isAtWork || jobs.length > 1) && (jobs.length > 0 ? "Stop all" : "Stop"));
    label(this.resume, !isAtWork && halted && `Keep computing ${counted(halted, "statement")}`);
    label(this.problems, problems && counted(problems, "problem"));
  }

  private showJobs(jobs: readonly Job[]): void {
    for (const [id, { node }] of this.jobs) {
      if (jobs.some((job) => job.id === id)) continue;
      node.remove();
      this.jobs.delete(id);
    }
    for (const job of jobs) {
      const clock = job.isWaiting ? "waiting" : durationText(job.seconds);
      const item = this.jobs.get(job.id) ?? this.add(job);
      item.label.textContent = `${job.title}${job.isOutdated ? " (before an edit)" : ""} · ${clock}`;
    }
  }

  private add({ id, title }: Job): { node: HTMLElement; label: HTMLElement } {
    const label = element("span", "");
    const stop = Object.assign(
      button("link", "Stop", () => this.stopJob(id)),
      { ariaLabel: `Stop ${title}` },
    );
    const item = { node: element("span", "job", spinner(), label, stop), label };
    this.jobs.set(id, item);
    this.unasked.before(item.node);
    return item;
  }
}

function label(node: HTMLElement, text: string | false | 0 | undefined): void {
  Object.assign(node, { textContent: text || "", hidden: !text });
}
