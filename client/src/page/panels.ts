// The panels on the page.
import type { Memory } from "../messages";
import { PanelGroup } from "../panel/group";
import { FRESH, Panel } from "../panel/panel";
import { element } from "../webview/dom";
import { choose } from "./dialogs";
import type { Editor } from "./editor/editor";
import type { Files } from "./files";
import { FrameHost } from "./frame-host";
import type { LanguageServer } from "./server";

export class Panels {
  readonly node = element("div", "panels");
  readonly group: PanelGroup<FrameHost> = new PanelGroup({ open: (memory) => this.open(memory), choose });

  constructor(
    private readonly server: LanguageServer,
    private readonly files: Files,
    /** The page's keys work in a panel too. */
    private readonly onKey: (event: KeyboardEvent) => void,
  ) {
    window.addEventListener("message", ({ source, origin, data }) => {
      const panel = [...this.group].find(({ host }) => host.frame.contentWindow === source);
      if (origin === location.origin) void panel?.receive(data);
    });
  }

  open(memory: Memory = FRESH): Panel<FrameHost> {
    const close = (): void => {
      panel.dispose();
      this.group.delete(panel);
      host.node.remove();
      this.files.current?.editor?.view.focus();
    };
    const host = new FrameHost(this.files, () => this.open({ ...panel.memory, isPinned: false }), close);
    const panel = new Panel(host, memory, this.server);
    host.frame.addEventListener("load", () => host.frame.contentWindow?.addEventListener("keydown", this.onKey));
    this.group.add(panel);
    this.node.append(host.node);
    panel.updateSoon();
    return panel;
  }

  /** Opens one, or else moves the focus there. */
  enter({ cursor }: Editor): void {
    const known = this.group.follower ?? [...this.group][0];
    if (known) known.host.frame.contentWindow?.focus();
    else this.open().follow(cursor);
  }

  /** Turns to the file's last ideal before the cursor, or else to its first. */
  async turnTo(editor: Editor): Promise<void> {
    const { uri, position } = editor.cursor;
    const starts = (await editor.lenses()).flatMap(({ command }) => command?.arguments?.[1] ?? []);
    starts.sort((a, b) => a.line - b.line);
    if (this.files.current?.editor !== editor) return;
    const start = starts.findLast(({ line }) => line <= position.line) ?? starts[0] ?? position;
    const isMoved = editor.cursor.position.line !== position.line;
    for (const panel of this.group) {
      const { isPinned, place } = panel.memory;
      if (isPinned || place?.uri === uri) continue;
      // Even if this file has nothing to show, the panel must not pass off another file's result as current.
      panel.memory = { ...panel.memory, place: { uri, position: start } };
      panel.follow(isMoved ? editor.cursor : { uri, position: start });
    }
  }
}
