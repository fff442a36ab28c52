// Pieces of .ideal text that know how tightly they bind, so that brackets go exactly where they are needed.
import { leaveOut } from "../left-out";
import type { Ring } from "./value";

/** `signed` is a product with a minus sign in front. */
export const LEVEL = {
  any: 0,
  or: 1,
  and: 2,
  not: 3,
  test: 4,
  range: 5,
  sum: 6,
  signed: 7,
  product: 8,
  power: 9,
  atom: 10,
};

export interface Code {
  /** Declared and bound names stand in it as marks, because a name is chosen only once all its uses are known. */
  readonly text: string;
  readonly level: number;
  /** The ring that has to be current, for the variables and numbers in the text to mean what they should. */
  readonly reads?: Ring;
}

const LONGEST = 60_000_000;
const LINE = 100;

export const atom = (text: string, reads?: Ring): Code => ({ text, level: LEVEL.atom, reads });

export const declaredMark = (id: number): string => `\uE100${id}\uE101`;
export const DECLARED = /\uE100(\d+)\uE101/g;
export const boundMark = (id: number): string => `\uE102${id}\uE103`;
export const isReference = ({ text }: Code): boolean => text.length < 12 && /^\uE100\d+\uE101$/.test(text);
/** Whether it uses the variable of a comprehension or function that it is not yet inside. */
export const isOpen = ({ text }: Code): boolean => text.includes("\uE102");

export function write(level: number, ...parts: readonly (Code | string)[]): Code {
  return joined(parts, "", level);
}

export function joined(parts: readonly (Code | string)[], separator: string, level = LEVEL.any): Code {
  let text = "";
  let reads: Ring | undefined;
  for (const [i, part] of parts.entries()) {
    text += (i > 0 ? separator : "") + (typeof part === "string" ? part : part.text);
    if (typeof part === "string" || !part.reads) continue;
    if (reads && reads !== part.reads) leaveOut("It uses the variables of two rings at once.");
    reads = part.reads;
  }
  if (text.length > LONGEST) leaveOut("Written out, it is too long.");
  return { text, level, reads };
}

export const atLeast = (level: number, code: Code): Code =>
  code.level >= level ? code : write(LEVEL.atom, "(", code, ")");

/** Entries with commas, on a line each if there is no room for all on one. */
export function entries(codes: readonly Code[]): Code {
  const inLine = joined(codes, ", ");
  if (inLine.text.length <= LINE || codes.length < 2 || inLine.text.length < 12 * codes.length) return inLine;
  const indented = codes.map(({ text }) => text.replaceAll("\n", "\n  "));
  return { ...inLine, text: `\n  ${indented.join(",\n  ")}\n` };
}

export const called = (name: Code | string, ...operands: readonly Code[]): Code =>
  write(LEVEL.atom, name, "(", joined(operands, ", "), ")");
