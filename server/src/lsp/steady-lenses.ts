// A lens takes a line of the screen, so one that came and went with each key would make the text jump.
import { type CodeLens, Position } from "vscode-languageserver";
import type { OpenScript } from "../evaluation/open-script";
import { statementAt } from "../language/script";
import type { OpenFile } from "./open-file";

const LINE_BREAK = /\r\n?|\n/;

interface Shown {
  readonly lines: readonly string[];
  readonly lenses: readonly CodeLens[];
  /** The first line of the latest edit. */
  readonly edited: number;
}

/** A line keeps its last lenses while its statement has no meaning, and while the line being typed runs on into it. */
export function steadily(lensesOf: (file: OpenFile) => CodeLens[]): (file: OpenFile | undefined) => CodeLens[] {
  const shown = new WeakMap<OpenScript, Shown>();
  return (file) => {
    if (!file) return [];
    const lines = file.document.getText().split(LINE_BREAK);
    const before = shown.get(file.open) ?? { lines, lenses: [], edited: -1 };
    const { first, lineNow } = compare(before.lines, lines);
    const edited = first ?? before.edited;
    const current = lensesOf(file);
    const taken = new Set(current.map(({ range }) => range.start.line));
    const held = before.lenses.flatMap((lens) => {
      const line = lineNow(lens.range.start.line);
      return line !== undefined && !taken.has(line) && isUnsettled(file, line, lines[line], edited)
        ? movedTo(line, lens)
        : [];
    });
    const lenses = [...current, ...held];
    shown.set(file.open, { lines, lenses, edited });
    return lenses;
  };
}

/** Takes the difference of two texts to be one run of lines. */
function compare(
  old: readonly string[],
  now: readonly string[],
): { first?: number; lineNow(line: number): number | undefined } {
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  return {
    first: head < Math.max(old.length, now.length) ? head : undefined,
    lineNow: (line) =>
      line >= old.length - tail ? line + now.length - old.length : line < now.length - tail ? line : undefined,
  };
}

function isUnsettled({ document, open }: OpenFile, line: number, text: string, edited: number): boolean {
  const offset = document.offsetAt({ line, character: text.search(/\S|$/) });
  const statement = statementAt(open.script, offset);
  if (!statement || open.script.comments.some(({ start }) => start === offset)) return false;
  const { term, declares, enters } = statement.checked;
  const hasMeaning = term || [declares?.binding, enters].some((it) => it && it.kind !== "broken");
  const start = document.positionAt(statement.start).line;
  return !hasMeaning || (start <= edited && edited < line);
}

function movedTo(line: number, { range, command }: CodeLens): CodeLens {
  const moved = (position: Position): Position => ({ ...position, line: position.line + line - range.start.line });
  return {
    range: { start: moved(range.start), end: moved(range.start) },
    command: command && { ...command, arguments: command.arguments?.map((it) => (Position.is(it) ? moved(it) : it)) },
  };
}
