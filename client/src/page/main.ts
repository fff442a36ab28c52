// The entry of the page, which connects its parts.
import type { Command, PublishDiagnosticsParams, ShowMessageParams } from "vscode-languageserver-protocol";
import { LENSES } from "../../../server/src/lsp/panel-protocol";
import {
  ACTIVITY_NOTIFICATION,
  type Activity,
  ENDING_NOTIFICATION,
  type Ending,
  STOP_COMMAND,
} from "../../../server/src/lsp/protocol";
import { EXAMPLES } from "../examples";
import { element } from "../webview/dom";
import { COMMANDS, type CommandName, type PageCommand } from "./commands";
import { announce } from "./endings";
import { closeFile, newFile, openFiles } from "./file-commands";
import { Files } from "./files";
import { isKey } from "./keys";
import { complain, notices, notify } from "./notices";
import { Panels } from "./panels";
import { LanguageServer } from "./server";
import { openLink, showAddress } from "./sharing";
import { splitter } from "./splitter";
import { StatusBar } from "./status";
import { lastShown } from "./storage";
import { showTabs, tabs } from "./tabs";
import { toolbar } from "./toolbar";
import { onDroppedFiles } from "./transfer";
import { versioned } from "./version";

const worker = new Worker(versioned("server.js"), { name: "Lasker's server" });
const server = new LanguageServer(worker);
const status = new StatusBar(run, (job) => server.execute(STOP_COMMAND, job));
const files: Files = new Files(server, {
  run: execute,
  onMove: (cursor) => panels.group.follow(cursor),
  onEdit: (uri, changes) => panels.group.fileChanged(uri, changes),
  onShow: (editor) => void panels.turnTo(editor),
  onListChange: showFiles,
});
const panels = new Panels(server, files, onKey);
let activity: Activity = { isBusy: false, files: [], jobs: [] };

async function run(name: CommandName): Promise<void> {
  const file = files.current;
  try {
    if (file?.editor) await COMMANDS[name].run({ server, files, panels, file, editor: file.editor });
  } catch (error) {
    complain(error);
  }
}

/** A command of a lens, a hint or an action. */
function execute({ command, arguments: target = [] }: Command): void {
  const lens = LENSES.find((name) => command === `lasker.${name}`);
  const [uri, position] = target;
  (lens ? panels.group.click(lens, { uri, position }) : server.execute(command, ...target)).catch(complain);
}

function onKey(event: KeyboardEvent): void {
  const [name] = Object.entries<PageCommand>(COMMANDS).find(([, { key }]) => key && isKey(key, event)) ?? [];
  if (!name || document.querySelector("dialog")) return;
  event.preventDefault();
  event.stopPropagation();
  void run(name as CommandName);
}

function showFiles(): void {
  if (files.list.length === 0) newFile(files);
  document.title = `${files.current?.content.name} · Lasker`;
  showTabs(
    files,
    (file) => closeFile(files, file),
    () => run("renameFile"),
  );
  showAddress(files);
  showStatus();
}

const showStatus = (): void => status.show(activity, files.current?.editor);

for (const feature of ["inlayHint", "codeLens"])
  server.on(`workspace/${feature}/refresh`, () => files.current?.editor?.refresh());
server.on("window/showMessage", ({ message }: ShowMessageParams) => notify(message, { isWarning: true }));
server.on("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
  files.at(params.uri)?.editor?.showDiagnostics(params);
  showStatus();
});
server.on(ACTIVITY_NOTIFICATION, (latest: Activity) => {
  activity = latest;
  for (const { uri, editor } of files.list) editor?.showActivity(activity.files.find((file) => file.uri === uri));
  showStatus();
});
server.on(ENDING_NOTIFICATION, (ending: Ending) => announce(ending, files, panels));
worker.addEventListener("error", ({ message }) =>
  complain(
    `Lasker's server ${message ? `has failed (${message})` : "could not be loaded"}. Reload the page: your text is kept.`,
  ),
);

window.addEventListener("keydown", onKey, { capture: true });
window.addEventListener("hashchange", () => openLink(files).catch(complain).finally(showFiles));
onDroppedFiles((dropped) => openFiles(files, dropped));

const main = element("main", "");
main.append(element("div", "source", tabs, files.node), splitter(main), panels.node);
document.body.replaceChildren(toolbar(run), main, status.node, notices);
panels.open();

void openLink(files)
  .catch(complain)
  .then(() => {
    const id = lastShown();
    const last = files.current ?? files.list.find(({ content }) => content.id === id) ?? files.list.at(-1);
    const { view } = last ? files.show(last) : files.open({ name: EXAMPLES[0].file, text: EXAMPLES[0].text });
    // On a tablet the focus would bring up the keyboard.
    if (matchMedia("(hover: hover)").matches) view.focus();
  });
