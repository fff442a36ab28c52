// `--` starts a comment in Macaulay2, and is two signs here.
import type { Problem, Span } from "../../problem";
import type { Draft } from "../draft";
import { warning } from "../habit";

/** Not `x--y`, `x --3` or `= --x`, which a program writes when it puts a negative term after a sign. */
const COMMENT = /(--+(?=\s|$)|(?<=^[ \t]*|[\p{L}\d)\]>,][ \t]+)--+(?=[^\s\d(]))[^\r\n]*/gmu;

/** The dashes alone, and only the first on a line. */
export const dashCommentsIn = (code: string): Span[] =>
  code.includes("--")
    ? Array.from(code.matchAll(COMMENT), ({ 1: dashes, index }) => ({ start: index, end: index + dashes.length }))
    : [];

export const dashesAsSigns = ({ code }: Draft): Problem[] =>
  dashCommentsIn(code).map((span) => {
    const count = span.end - span.start;
    const [sign, noun] = count % 2 === 0 ? ["+", "plus"] : ["-", "minus"];
    return warning(span, `These dashes are read as a ${noun} sign, not as the start of a comment, which is \`#\`.`, [
      { title: "Change to a # comment", replacement: "#".padEnd(count - 1, "-") },
      { title: `Change to ${sign}`, replacement: sign },
    ]);
  });
