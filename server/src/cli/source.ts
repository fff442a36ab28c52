// A file's text, whichever way it was saved, and the lines and columns in it.
import { readFileSync } from "node:fs";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

export async function readSource(file: string): Promise<string> {
  try {
    return decode(file === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(file));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${file}: ${REASONS[code] ?? message}`);
  }
}

function decode(bytes: Buffer): string {
  const text = decodeAs(utf16Order(bytes) ?? "utf-8", bytes) ?? new TextDecoder("windows-1252").decode(bytes);
  if (text.includes("\0")) throw new Error("it is not text in UTF-8, UTF-16 or Latin-1");
  return text;
}

function decodeAs(encoding: string, bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the side on which ASCII characters have their zero bytes. */
function utf16Order(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zero = bytes.indexOf(0);
  if (zero < 0 || bytes.filter((byte) => byte === 0).length < bytes.length / 8) return undefined;
  return zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** Lines and columns count from 1, and a column counts characters. Offsets must be asked for in rising order. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)];
  let line = 1;
  return (offset) => {
    while (starts[line] <= offset) line++;
    while (starts[line - 1] > offset) line--;
    return { line, column: [...text.slice(starts[line - 1], offset)].length + 1 };
  };
}
