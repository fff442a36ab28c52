// A file's text, and the lines and columns in it.
import { readFileSync } from "node:fs";
import { decode } from "../language/decoding";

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
