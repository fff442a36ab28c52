// Asks for the parts of one sheet, and shows in the place of each how far it has come.
import type { Budget, Parts, PartWish, Reply, Setback, SoFar, Update } from "../../../server/src/lsp/panel-protocol";
import { durationText } from "../../../server/src/lsp/protocol";
import type { Sheet } from "../messages";
import { button, type Child, element, note, refill } from "./elements";
import { soFar } from "./so-far";
import { Watch } from "./watch";

export interface Wish<P extends keyof Parts> extends Omit<PartWish<P>, "budget"> {
  /** By default, what goes with the way in which the sheet was opened. */
  readonly budget?: Budget;
  /** "Decomposing". */
  readonly activity: string;
  readonly onSettled?: (reply: Reply<Parts[P]>) => void;
}

export class Loader {
  /** Parts go one at a time, so that each finds the worker that holds the results of the last. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly sheet: Sheet) {}

  part<P extends keyof Parts>(wish: Wish<P>, draw: (value: Parts[P]) => Child[]): HTMLElement {
    const { activity, onSettled, ...rest } = wish;
    const node = element("div", "part");
    const view = new Unfinished(node, activity);
    const load = (budget: Budget): void => {
      let watch: Watch<P>;
      const cancel = (): void => watch.cancel();
      const again = (): void => {
        watch.close();
        load("requested");
      };
      function show(update: Update<Parts[P]>): void {
        view.showFound(update.soFar);
        if (update.kind === "running") view.showProgress(cancel).start(update.seconds);
        else if (update.kind === "done") refill(node, ...drawn(() => draw(update.value)));
        else view.showStatus(setback(update, activity, again));
        if (update.kind !== "running") onSettled?.(update);
      }
      const meter = view.showProgress(cancel);
      const send = (): Promise<unknown> => {
        meter.start();
        watch = new Watch(this.sheet.serial, { ...rest, budget }, show);
        return watch.settled;
      };
      void (budget === "requested" || budget === "begun" ? send() : this.inTurn(send));
    };
    load(wish.budget ?? (this.sheet.isAsked ? "brief" : "unasked"));
    return node;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result;
    return result;
  }
}

/** A part without its value: progress or a setback, above what is known so far. Each changes without the other. */
class Unfinished {
  private meter?: Meter;
  private version?: number;

  constructor(
    private readonly node: HTMLElement,
    private readonly activity: string,
  ) {}

  showProgress(cancel: () => void): Meter {
    const meter = this.meter ?? progress(this.activity, cancel);
    if (!this.meter) this.showStatus(meter.node);
    this.meter = meter;
    return meter;
  }

  showStatus(status: HTMLElement): void {
    const hadFocus = this.node.firstElementChild?.contains(document.activeElement);
    this.meter = undefined;
    this.node.firstElementChild?.remove();
    this.node.prepend(status);
    if (hadFocus) Object.assign(this.node, { tabIndex: -1 }).focus({ preventScroll: true });
  }

  showFound(found: SoFar | undefined): void {
    if (!found || found.version === this.version) return;
    this.version = found.version;
    this.node.children[1]?.remove();
    this.node.append(soFar(found));
  }
}

interface Meter {
  readonly node: HTMLElement;
  start(seconds?: number): void;
}

/** A fault in drawing one part must not leave its progress running for ever. */
function drawn(draw: () => Child[]): Child[] {
  try {
    return draw();
  } catch (error) {
    return [element("p", "failed", `Lasker has a bug, and could not show this (${error}).`)];
  }
}

export function progress(activity: string, cancel: () => void): Meter {
  const clock = Object.assign(element("span", "clock"), { ariaHidden: "true" });
  const bar = Object.assign(element("span", "bar"), { role: "progressbar", ariaLabel: activity });
  const node = element("div", "progress waiting", element("span", "", `${activity}… `, clock), bar);
  let since: number;
  /** Work that has been going on says for how long. */
  function start(seconds?: number): void {
    since = seconds === undefined ? (since ?? Date.now()) : Date.now() - 1000 * seconds;
    if (!node.classList.contains("waiting")) return;
    node.classList.remove("waiting");
    node.append(button("quiet", "Cancel", cancel));
    const timer = setInterval(() => {
      clock.textContent = durationText(Math.round((Date.now() - since) / 1000));
      if (!node.isConnected) clearInterval(timer);
    }, 1000);
  }
  return { node, start };
}

export function setback({ kind, message }: Setback, activity: string, again: () => void): HTMLElement {
  if (kind === "refused") return note(message);
  const label = kind === "paused" ? "Keep computing" : "Try again";
  const text = kind === "paused" ? `${activity} takes longer.` : message;
  const node = element("div", `setback ${kind}`, element("span", "", text), button("", label, again));
  return Object.assign(node, { role: "status", title: kind === "paused" ? message : "" });
}
