// A panel's host in VS Code.
import * as vscode from "vscode";
import type { HostMessage } from "../messages";
import type { PanelHost } from "./host";
import { goTo } from "./places";

export class WebviewHost implements PanelHost {
  readonly goTo = goTo;

  constructor(
    readonly view: vscode.WebviewPanel,
    readonly openBeside: () => void,
  ) {}

  get isVisible(): boolean {
    return this.view.visible;
  }

  post(message: HostMessage): void {
    void this.view.webview.postMessage(message);
  }

  setTitle(title: string): void {
    this.view.title = title;
  }

  copy(text: string): PromiseLike<void> {
    return vscode.env.clipboard.writeText(text);
  }
}
