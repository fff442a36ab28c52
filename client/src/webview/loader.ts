// Asks for the parts of one sheet, and shows in the place of each how far it has come.
import type { Budget, Parts, PartWish, Reply, Setback } from "../../../server/src/lsp/panel-protocol";
import type { Sheet } from "../messages";
import { button, type Child, element, note, refill } from "./elements";
import { request } from "./host";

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
    const load = async (budget: Budget): Promise<void> => {
      const cancellation = new AbortController();
      const meter = progress(activity, () => cancellation.abort());
      refill(node, meter.node);
      const send = (): Promise<Reply<Parts[P]>> => {
        meter.start();
        return request(this.sheet.serial, { ...rest, budget }, cancellation.signal);
      };
      const reply = await (budget === "requested" ? send() : this.inTurn(send));
      if (reply.kind === "done") refill(node, ...drawn(() => draw(reply.value)));
      else
        refill(
          node,
          setback(reply, activity, () => load("requested")),
        );
      onSettled?.(reply);
    };
    void load(wish.budget ?? (this.sheet.isAsked ? "brief" : "unasked"));
    return node;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result;
    return result;
  }
}

/** A fault in drawing one part must not leave its progress running for ever. */
function drawn(draw: () => Child[]): Child[] {
  try {
    return draw();
  } catch (error) {
    return [element("p", "failed", `Lasker has a bug, and could not show this (${error}).`)];
  }
}

export function progress(activity: string, cancel: () => void): { node: HTMLElement; start(): void } {
  const clock = Object.assign(element("span", "clock"), { ariaHidden: "true" });
  const bar = Object.assign(element("span", "bar"), { role: "progressbar", ariaLabel: activity });
  const node = element("div", "progress waiting", element("span", "", `${activity}… `, clock), bar);
  function start(): void {
    const since = Date.now();
    node.classList.remove("waiting");
    node.append(button("quiet", "Cancel", cancel));
    const timer = setInterval(() => {
      clock.textContent = `${Math.round((Date.now() - since) / 1000)} s`;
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
