// msolve's input: a line of variables, the characteristic, and then the polynomials.
import { LeftOut, leaveOut } from "./left-out";
import type { Output } from "./output";
import type { Piece } from "./syntax/pieces";

const INPUT = /^(\s*)(\w+(?:[ \t]*,[ \t]*\w+)*),?\s*\n\s*(\d+)[ \t]*\r?\n([^;=]*)$/;

export const isMsolve = (text: string): boolean => INPUT.test(text);

interface Statement extends Piece {
  /** Undefined if it has none. */
  readonly converted?: string;
}

/** Our language reads sums of terms as msolve does, so their text passes through. It would read `a^b^c` from the right. */
const isPlain = (polynomials: string): boolean =>
  /^[\w\s+\-*/^(),]*$/.test(polynomials) &&
  !/\^\s*(?:\w+|\([^()]*\))\s*\^|\/\/|\*\*|\w\s*\(/.test(polynomials) &&
  !/\([^()]*,/.test(polynomials);

function statementsOf(text: string): Statement[] {
  const [, space, variables, p, polynomials] = INPUT.exec(text) ?? [];
  if (!variables) return [{ line: 1, text: text.trim() }];
  const lineAfter = (before: string): number => before.split("\n").length;
  const listed = (items: string): string[] =>
    items
      .split(",")
      .map((item) => item.replace(/\s+/g, " ").trim())
      .filter(Boolean);
  return [
    {
      line: lineAfter(space),
      text: `${variables}\n${p}`,
      converted: `ring R = ${Number(p) === 0 ? "QQ" : `GF(${p})`}[${listed(variables).join(", ")}]`,
    },
    {
      line: lineAfter(text.slice(0, text.length - polynomials.trimStart().length)),
      text: polynomials.trim(),
      converted: isPlain(polynomials) ? `ideal I = <\n  ${listed(polynomials).join(",\n  ")}\n>` : undefined,
    },
  ];
}

export function convertMsolve(text: string, output: Output): void {
  for (const { converted, ...piece } of statementsOf(text)) {
    try {
      if (output.leftOut.length > 0) leaveOut("Its ring was left out.");
      output.statement(converted ?? leaveOut("This is not what msolve reads."));
    } catch (error) {
      if (!(error instanceof LeftOut)) throw error;
      output.omit(piece, error.reason);
    }
  }
}
