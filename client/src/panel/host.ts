// What a panel needs of the editor that shows it, which is VS Code or the page in a browser.
import type { CancellationToken } from "vscode-languageserver-protocol";
import type { Insertion, Place } from "../../../server/src/lsp/panel-protocol";
import type { HostMessage } from "../messages";

export interface Server {
  sendRequest<Result>(method: string, params: unknown, token?: CancellationToken): Promise<Result>;
}

export interface PanelHost {
  readonly isVisible: boolean;
  post(message: HostMessage): void;
  setTitle(title: string): void;
  /** Opens one more panel. */
  openBeside(): void;
  /** Goes to the file's editor, and with `select` to the place in it. */
  goTo(place: Place, select: boolean): Promise<void> | void;
  copy(text: string): PromiseLike<void>;
  /** Makes the edit, unless the file has changed since. */
  insert(insertion: Insertion): Promise<void> | void;
  /** Offers to save a picture. `beside` is the URI of the file that it comes from. */
  save(name: string, bytes: Uint8Array, beside?: string): Promise<void> | void;
}
