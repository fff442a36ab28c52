// `lasker convert`.
import { resolve } from "node:path";
import { convert, systemOf } from "../language/convert";
import { clip, oneLine } from "../language/problem";
import type { ConvertCommand } from "./arguments";
import { printable } from "./excerpt";
import { readSource } from "./source";

/** Returns the exit status: 1 if nothing could be converted. */
export async function convertFile({ file, from }: ConvertCommand): Promise<number> {
  const source = await readSource(file).catch((error: Error) => console.error(`lasker: ${error.message}`));
  if (source === undefined) return 2;
  const { text, leftOut, declarations } = convert(source, from ?? systemOf(source, file), "", resolve(file));
  const label = file === "-" ? "<stdin>" : file;
  process.stdout.on("error", () => process.exit(2));
  process.stdout.write(text);
  for (const { line, text: piece, reason } of leftOut)
    console.error(printable(`${label}:${line}: left out: ${oneLine(clip(piece, 100))} (${reason})`));
  if (declarations === 0) console.error(printable(`lasker: found no ring or ideal to convert in ${label}`));
  return declarations === 0 ? 1 : 0;
}
