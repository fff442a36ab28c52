// A file in the fragment of a URL. This is a stored format: see docs/browser.md#links.
import { checkedLength, FILE_LIMIT, fileName, type Text, TOO_LONG } from "./text";

const VERSION = "1";
/** Deflate packs a thousand bytes into one, and unpacks all that it is handed at once. */
const SLICE_BYTES = 1024;

const DAMAGED =
  "This link is damaged, so nothing was opened. It may have been cut short: ask for it again, or for the file.";

export async function fragmentOf({ name, text }: Text): Promise<string> {
  const packed = new Blob([checkedLength(text)]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const gzip = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: VERSION, name, gzip })}`;
}

export const isLink = (fragment: string): boolean => fieldsOf(fragment).has("v");

/** Rejects with a message for the visitor. */
export async function readLink(fragment: string): Promise<Text> {
  const fields = fieldsOf(fragment);
  const version = fields.get("v") ?? "";
  if (!/^[1-9]\d*$/.test(version)) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error("This link was made by a later version of Lasker than this page.");
  const text = await unpack(fields.get("gzip") ?? "").catch(() => undefined);
  if (text === undefined || text.includes("\0")) throw new Error(DAMAGED);
  if (text.length > FILE_LIMIT) throw new Error(`The link was not opened. ${TOO_LONG}`);
  return { name: fileName(fields.get("name") ?? "", "shared"), text };
}

const fieldsOf = (fragment: string): URLSearchParams => new URLSearchParams(fragment.replace(/^#/, ""));

/** Stops soon after the limit for a file. */
async function unpack(base64url: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  if (bytes.length === 0) throw new Error(DAMAGED);
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(at, at + SLICE_BYTES));
      at += SLICE_BYTES;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("gzip")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length <= FILE_LIMIT) continue;
    void reader.cancel().catch(() => {});
    return text;
  }
  return text + decoder.decode();
}
