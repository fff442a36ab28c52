// A panel's host on the page: a frame under a title.
import type { Insertion, Place } from "../../../server/src/lsp/panel-protocol";
import type { HostMessage } from "../messages";
import type { PanelHost } from "../panel/host";
import { element } from "../webview/dom";
import type { Files } from "./files";
import { closeButton, notify } from "./notices";
import { copy, download } from "./transfer";
import { versioned } from "./version";

export class FrameHost implements PanelHost {
  readonly isVisible = true;
  readonly copy = copy;
  readonly save = download;
  readonly frame = Object.assign(element("iframe", ""), { src: versioned("panel.html"), title: "Panel" });
  readonly node: HTMLElement;
  private readonly title = element("h2", "", "Lasker");

  constructor(
    private readonly files: Files,
    readonly openBeside: () => void,
    close: () => void,
  ) {
    this.node = element(
      "section",
      "panel",
      element("header", "", this.title, closeButton("Close the panel", close)),
      this.frame,
    );
  }

  post(message: HostMessage): void {
    this.frame.contentWindow?.postMessage(message, location.origin);
  }

  setTitle(title: string): void {
    this.title.textContent = title;
  }

  goTo({ uri, position }: Place, select: boolean): void {
    this.files.reveal(uri, select ? position : undefined);
  }

  insert({ uri, version, edit }: Insertion): void {
    const editor = this.files.at(uri)?.editor;
    if (editor?.isAt(version)) editor.edit([edit]);
    else notify("Nothing was inserted: the file has changed.", { isWarning: true });
  }
}
