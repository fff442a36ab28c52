// Makes links, and opens them.
import { element } from "../webview/dom";
import { ask, field } from "./dialogs";
import type { Files } from "./files";
import { fragmentOf, isLink, readLink } from "./link";
import type { Text } from "./text";
import { didCopy } from "./transfer";

/** Mail and chat programs begin to cut links at about this length, and Chromium refuses those past the second. */
const [SAFE_LENGTH, LONGEST] = [2000, 2 ** 21];

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

export async function share(file: Text): Promise<void> {
  const link = new URL(await fragmentOf(file), location.href).href;
  if (link.length > LONGEST) throw new Error("This file is too long for a link. Save it, and send the file.");
  const isCopied = await didCopy(link);
  await ask(isCopied ? "Link copied" : "Copy this link", [
    field("The link", link, true),
    element("p", "", "The link holds the whole file as it is now. Nothing was uploaded."),
    LOOPBACK.includes(location.hostname) &&
      element(
        "p",
        "",
        "This page is served from your own machine, so the link works only here. For others, host the page first.",
      ),
    link.length > SAFE_LENGTH &&
      element(
        "p",
        "",
        `It has ${link.length.toLocaleString("en")} characters, and some mail and chat programs cut such links short.`,
      ),
  ]);
}

/** That in the address, if there is one. */
export async function openLink(files: Files): Promise<void> {
  const { hash } = location;
  if (isLink(hash)) files.open(await readLink(hash), hash);
}

/** The address is a link only while the page shows just what the link holds. */
export function showAddress({ current }: Files): void {
  const hash = current?.link ?? "";
  if (location.hash !== hash) history.replaceState(null, "", location.pathname + location.search + hash);
}
