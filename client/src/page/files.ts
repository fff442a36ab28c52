// The open files, of which one is shown. Nothing that is opened takes the place of another.
import type { Position } from "vscode-languageserver-protocol";
import type { Change } from "../panel/changes";
import { element } from "../webview/dom";
import { Editor, type EditorEvents } from "./editor/editor";
import { notify } from "./notices";
import type { LanguageServer } from "./server";
import { forget, newId, onOtherTab, rememberShown, type StoredFile, store, storedFiles } from "./storage";
import type { Text } from "./text";

export interface OpenFile {
  readonly uri: string;
  content: StoredFile;
  /** The fragment that it came from. Until it is edited it is not stored, so links cannot fill the storage. */
  link?: string;
  /** Made when it is first shown, so a file that is only listed computes nothing. */
  editor?: Editor;
  isAtRisk?: boolean;
}

export interface FileEvents extends Omit<EditorEvents, "onEdit"> {
  /** For an edit, and for its closing. */
  onEdit(uri: string, changes?: readonly Change[]): void;
  onShow(editor: Editor): void;
  onListChange(): void;
}

export class Files {
  readonly node = element("div", "editors");
  list: OpenFile[] = storedFiles().map(opened);
  current?: OpenFile;

  constructor(
    private readonly server: LanguageServer,
    private readonly events: FileEvents,
  ) {
    onOtherTab((id, content) => this.adopt(id, content));
    window.addEventListener(
      "beforeunload",
      (event) => this.list.some(({ isAtRisk }) => isAtRisk) && event.preventDefault(),
    );
  }

  at(uri: string): OpenFile | undefined {
    return this.list.find((file) => file.uri === uri);
  }

  /** What is open already, and has not been changed, is only shown. */
  open({ name, text: raw }: Text, link?: string): Editor {
    const text = raw.replace(/\r\n?/g, "\n");
    const same = this.list.find(({ content }) => content.text === text && stemOf(content.name) === stemOf(name));
    if (same) return this.show(same);
    const file = { ...opened({ id: newId(), name: this.unused(name), text, isEdited: false }), link };
    this.list.push(file);
    if (!link) this.update(file, {});
    return this.show(file);
  }

  show(file: OpenFile): Editor {
    this.current?.editor?.hide();
    this.current = file;
    file.editor ??= this.editorOf(file);
    file.editor.showIn(this.node);
    rememberShown(file.content.id);
    this.events.onListChange();
    this.events.onShow(file.editor);
    return file.editor;
  }

  /** Gives the file the focus. */
  reveal(uri: string, position?: Position): void {
    const file = this.at(uri);
    if (file && file !== this.current) this.show(file);
    if (position) file?.editor?.select(position);
    file?.editor?.view.focus();
  }

  update(file: OpenFile, change: Partial<StoredFile>): void {
    file.content = { ...file.content, ...change };
    file.link = undefined;
    const wasAtRisk = file.isAtRisk;
    file.isAtRisk = !store(file.content) && file.content.isEdited;
    if (file.isAtRisk && !wasAtRisk) {
      const text = `The browser's storage is full or turned off, so a reload would lose your edits. Save ${file.content.name}.`;
      notify(text, { isWarning: true });
    }
    this.events.onListChange();
  }

  close(file: OpenFile): void {
    forget(file.content.id);
    this.remove(file);
  }

  unused(name: string): string {
    let free = name;
    for (let n = 2; this.list.some(({ content }) => content.name === free); n++) free = `${stemOf(name)} (${n}).ideal`;
    return free;
  }

  private remove(file: OpenFile): void {
    const place = this.list.indexOf(file);
    this.list = this.list.filter((other) => other !== file);
    file.editor?.close();
    this.events.onEdit(file.uri);
    if (file === this.current) {
      this.current = this.list[place] ?? this.list.at(-1);
      if (this.current) this.show(this.current);
    }
    this.events.onListChange();
  }

  private editorOf(file: OpenFile): Editor {
    const editor: Editor = new Editor(file.uri, file.content.text, this.server, {
      ...this.events,
      onEdit: (changes, isOwn) => {
        if (isOwn) this.update(file, { text: editor.text.toString(), isEdited: true });
        this.events.onEdit(file.uri, changes);
      },
    });
    return editor;
  }

  private adopt(id: string, content: StoredFile | undefined): void {
    const file = this.list.find((open) => open.content.id === id);
    if (file?.isAtRisk) return;
    if (file && content) {
      file.content = content;
      file.editor?.takeOver(content.text);
    } else if (file) this.remove(file);
    else if (content) this.list.push(opened(content));
    this.events.onListChange();
  }
}

function opened(content: StoredFile): OpenFile {
  return { uri: `untitled:${content.id}`, content };
}

const stemOf = (name: string): string => name.replace(/( \(\d+\))?\.ideal$/, "");
