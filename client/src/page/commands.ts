// Everything that the page can be told to do, for the toolbar, the keys and the list of commands.
import { toggleComment } from "@codemirror/commands";
import { nextDiagnostic, openLintPanel } from "@codemirror/lint";
import { formatDocument, jumpToDefinition, renameSymbol } from "@codemirror/lsp-client";
import { openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import type { Lens } from "../../../server/src/lsp/panel-protocol";
import { KEEP_COMPUTING_COMMAND, STOP_COMMAND } from "../../../server/src/lsp/protocol";
import { about } from "./about";
import { choose } from "./dialogs";
import type { Editor } from "./editor/editor";
import { showHover } from "./editor/hover";
import { closeFile, newFile, openExample, openFiles, renameFile, saveFile, switchFile } from "./file-commands";
import type { Files, OpenFile } from "./files";
import { keyLabel } from "./keys";
import { notify } from "./notices";
import type { Panels } from "./panels";
import type { LanguageServer } from "./server";
import { share } from "./sharing";
import { pickFiles } from "./transfer";

export interface Page {
  readonly server: LanguageServer;
  readonly files: Files;
  readonly panels: Panels;
  readonly file: OpenFile;
  readonly editor: Editor;
}

export interface PageCommand {
  readonly label: string;
  readonly key?: string;
  run(page: Page): unknown;
}

const lens =
  (name: Lens): PageCommand["run"] =>
  ({ panels, editor }) =>
    panels.group.click(name, editor.cursor);

const editing =
  (command: (view: EditorView) => unknown): PageCommand["run"] =>
  ({ editor: { view } }) => {
    view.focus();
    command(view);
  };

async function chooseAction({ editor }: Page): Promise<void> {
  const choices = (await editor.actionsAtCursor()).map((action) => ({ label: action.title, action }));
  if (choices.length === 0) return notify("There is no fix or action at the cursor.");
  const chosen = await choose("Which action?", choices);
  if (chosen) await editor.apply(chosen.action);
}

async function chooseCommand(page: Page): Promise<unknown> {
  const others: PageCommand[] = Object.values(COMMANDS).filter((command) => command !== COMMANDS.list);
  const chosen = await choose(
    "Which command?",
    others.map((it) => ({ ...it, aside: it.key && keyLabel(it.key) })),
  );
  return chosen?.run(page);
}

export const COMMANDS = {
  decompose: { label: "Decompose the ideal at the cursor", key: "Mod+Enter", run: lens("decompose") },
  radical: { label: "Show the radical of the ideal at the cursor", run: lens("radical") },
  more: { label: "More about the ideal at the cursor…", run: lens("more") },
  table: { label: "Table of the list of ideals at the cursor", run: lens("table") },
  panel: { label: "Go to the panel", key: "Mod+Shift+Enter", run: ({ panels, editor }) => panels.enter(editor) },
  hover: { label: "Describe what is at the cursor", key: "Mod+I", run: editing(showHover) },
  action: { label: "Fix or rewrite at the cursor…", key: "Mod+.", run: chooseAction },
  keepComputing: {
    label: "Keep computing",
    run: ({ server, file }) => server.execute(KEEP_COMPUTING_COMMAND, file.uri),
  },
  stop: { label: "Stop computing", run: ({ server }) => server.execute(STOP_COMMAND) },
  nextProblem: { label: "Go to the next problem", key: "F8", run: editing(nextDiagnostic) },
  problems: { label: "List the problems", run: editing(openLintPanel) },
  definition: { label: "Go to the definition", key: "F12", run: editing(jumpToDefinition) },
  rename: { label: "Rename what is at the cursor…", key: "F2", run: editing(renameSymbol) },
  format: { label: "Format the file", key: "Shift+Alt+F", run: editing(formatDocument) },
  comment: { label: "Comment or uncomment", key: "Mod+/", run: editing(toggleComment) },
  find: { label: "Find and replace…", run: editing(openSearchPanel) },
  example: { label: "Open an example…", run: ({ files }) => openExample(files) },
  new: { label: "New file", run: ({ files }) => newFile(files) },
  open: { label: "Open a file…", key: "Mod+O", run: ({ files }) => pickFiles((picked) => openFiles(files, picked)) },
  save: { label: "Save the file", key: "Mod+S", run: ({ file }) => saveFile(file) },
  share: { label: "Share the file as a link", run: ({ file }) => share(file.content) },
  switch: { label: "Go to another file…", run: ({ files }) => switchFile(files) },
  renameFile: { label: "Rename the file…", run: ({ files, file }) => renameFile(files, file) },
  close: { label: "Close the file", run: ({ files, file }) => closeFile(files, file) },
  about: { label: "About Lasker, and the limits of a browser", run: about },
  list: { label: "All commands and their keys", key: "F1", run: (page): unknown => chooseCommand(page) },
} satisfies Record<string, PageCommand>;

export type CommandName = keyof typeof COMMANDS;
