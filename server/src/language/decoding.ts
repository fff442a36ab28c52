/** A file's text, whichever way it was saved. */
export function decode(bytes: Uint8Array): string {
  const text = decodeAs(utf16Order(bytes) ?? "utf-8", bytes) ?? new TextDecoder("windows-1252").decode(bytes);
  if (text.includes("\0")) throw new Error("it is not text in UTF-8, UTF-16 or Latin-1");
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the side on which ASCII characters have their zero bytes. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zero = bytes.indexOf(0);
  if (zero < 0 || bytes.filter((byte) => byte === 0).length < bytes.length / 8) return undefined;
  return zero % 2 === 1 ? "utf-16le" : "utf-16be";
}
