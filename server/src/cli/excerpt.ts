// The source line of a problem, with its span underlined.
import type { Span } from "../language/problem";

/** A line is cut to about this much on either side of where the span starts. */
const CONTEXT = { before: 40, after: 60 };

/** A file must not be able to send commands to the terminal. */
export const printable = (text: string): string => text.replaceAll("\t", " ").replace(/[\p{Cc}\p{Cs}]/gu, "\uFFFD");

export function excerpt(text: string, { start, end }: Span, line: number): string {
  const left = /[^\r\n]*$/.exec(text.slice(Math.max(0, start - CONTEXT.before - 1), start))?.[0] ?? "";
  const right = /^[^\r\n]*/.exec(text.slice(start, start + CONTEXT.after + 1))?.[0] ?? "";
  const before = left.length > CONTEXT.before ? `…${[...left].slice(1).join("")}` : left;
  const after = right.length > CONTEXT.after ? `${[...right].slice(0, -1).join("")}…` : right;
  const marks = "^".repeat(Math.max(1, width(after.slice(0, end - start))));
  const number = `${line}`.padStart(4);
  return `${number} | ${printable(before + after)}\n${" ".repeat(number.length)} | ${" ".repeat(width(before))}${marks}`;
}

const width = (text: string): number => [...text].length;
