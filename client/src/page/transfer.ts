// Between the page and the visitor's machine: files and the clipboard.
import { decode } from "../../../server/src/language/decoding";
import { element } from "../webview/dom";
import { ask } from "./dialogs";
import { checkedLength, FILE_LIMIT, fileName, type Text, TOO_LONG } from "./text";

const MOST_BYTES_A_CHARACTER = 3;
const DOWNLOAD_MILLISECONDS = 60_000;

export function download(name: string, content: string | Uint8Array): void {
  // Under a type that it knows, a browser may add an extension to the name.
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

export function pickFiles(onPicked: (files: File[]) => void): void {
  const input = Object.assign(element("input", ""), { type: "file", multiple: true });
  input.addEventListener("change", () => onPicked([...(input.files ?? [])]));
  input.click();
}

export function onDroppedFiles(listener: (files: File[]) => void): void {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") listener([...event.dataTransfer.files]);
  };
  for (const type of ["dragover", "drop"] as const) window.addEventListener(type, take, { capture: true });
}

export async function readFile(file: File): Promise<Text> {
  try {
    if (file.size > MOST_BYTES_A_CHARACTER * FILE_LIMIT) throw new Error(TOO_LONG);
    return { name: fileName(file.name), text: checkedLength(decode(new Uint8Array(await file.arrayBuffer()))) };
  } catch (error) {
    throw new Error(`Cannot open ${file.name}: ${(error as Error).message}`);
  }
}

/** A page that is served over plain HTTP has no clipboard. */
export async function didCopy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copy(text: string): Promise<void> {
  if (await didCopy(text)) return;
  const area = Object.assign(element("textarea", ""), { value: text, readOnly: true, ariaLabel: "The text" });
  area.addEventListener("focus", () => area.select());
  await ask("Copy it from here", [element("p", "", "The browser keeps this page from the clipboard."), area]);
}
