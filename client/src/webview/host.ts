// The page's line to the extension.
import type { Parts, PartWish, Reply, Update } from "../../../server/src/lsp/panel-protocol";
import type { HostMessage, Memory, PageMessage, PanelState } from "../messages";

interface Saved {
  readonly memory?: Memory;
  /** Whether a section is open, by its title, if the user has changed that. */
  readonly sections?: Readonly<Record<string, boolean>>;
  /** Of solutions. */
  readonly digits?: number;
}

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
};

const editor = acquireVsCodeApi();
const waiting = new Map<number, (reply: Update) => void>();
/** From the clock, so that a reply meant for an earlier load of the page finds nobody. */
let nextId = Date.now();

export const tell = (message: PageMessage): void => editor.postMessage(message);
export const saved = (): Saved => editor.getState() ?? {};
export const save = (change: Saved): void => editor.setState({ ...saved(), ...change });

export function request<P extends keyof Parts>(
  serial: number,
  wish: PartWish<P> & { seen?: undefined },
): Promise<Reply<Parts[P]>>;
export function request<P extends keyof Parts>(
  serial: number,
  wish: PartWish<P>,
  signal: AbortSignal,
): Promise<Update<Parts[P]>>;
export function request<P extends keyof Parts>(
  serial: number,
  wish: PartWish<P>,
  signal?: AbortSignal,
): Promise<Update<Parts[P]>> {
  const id = nextId++;
  return new Promise((resolve) => {
    const cancel = (): void => {
      if (waiting.delete(id)) tell({ kind: "cancel", id });
      resolve({ kind: "cancelled", message: "Cancelled." });
    };
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    waiting.set(id, resolve as (reply: Update) => void);
    tell({ kind: "part", id, serial, wish });
  });
}

/** Replies that are still to come belong to a sheet that is gone. */
export const forgetRequests = (): void => waiting.clear();

export function listen(onState: (state: PanelState) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<HostMessage>) => {
    if (data.kind === "state") return onState(data);
    waiting.get(data.id)?.(data.reply);
    waiting.delete(data.id);
  });
  tell({ kind: "ready" });
}
