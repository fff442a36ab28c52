// What the visitor can do with files.
import { EXAMPLES, endOfIdeal, TEMPLATE } from "../examples";
import { element } from "../webview/dom";
import { ask, choose, field } from "./dialogs";
import type { Files, OpenFile } from "./files";
import { complain } from "./notices";
import { fileName } from "./text";
import { download, readFile } from "./transfer";

export function newFile(files: Files): void {
  const { view } = files.open({ name: "untitled.ideal", text: TEMPLATE });
  view.dispatch({ selection: { anchor: endOfIdeal(TEMPLATE) } });
  view.focus();
}

export async function openExample(files: Files): Promise<void> {
  const chosen = await choose(
    "Which example?",
    EXAMPLES.map((example) => ({ ...example, aside: example.folder })),
  );
  if (chosen) files.open({ name: chosen.file, text: chosen.text }).view.focus();
}

export async function openFiles(files: Files, picked: readonly File[]): Promise<void> {
  for (const file of picked) await readFile(file).then((text) => files.open(text).view.focus(), complain);
}

export async function switchFile(files: Files): Promise<void> {
  const chosen = await choose(
    "Which file?",
    files.list.map((file) => ({ label: file.content.name, file })),
  );
  if (chosen) files.reveal(chosen.file.uri);
}

export const saveFile = ({ content }: OpenFile): void => download(content.name, content.text);

export async function renameFile(files: Files, file: OpenFile): Promise<void> {
  const input = field("The new name", file.content.name);
  if (!(await ask("Rename the file", [input], "Rename"))) return;
  const name = fileName(input.value);
  if (name !== file.content.name) files.update(file, { name: files.unused(name) });
}

export async function closeFile(files: Files, file: OpenFile): Promise<void> {
  const { name, isEdited } = file.content;
  const warning = element(
    "p",
    "",
    "You have edited it. Closing removes it from this browser, so save it first if you need it.",
  );
  if (isEdited && !(await ask(`Close ${name}?`, [warning], "Close and remove"))) return;
  files.close(file);
  files.current?.editor?.view.focus();
}
