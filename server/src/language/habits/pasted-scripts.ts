// Finds the stretches of a file that are whole scripts for another system.
import { foreignSystemOf, type System } from "../dictionary";
import type { Span } from "../problem";
import type { Placed, Script } from "../script";
import { hasError } from "./draft";

export interface PastedScript extends Span {
  readonly system: System;
  readonly statements: readonly Placed[];
  /** The line that gives it away. */
  readonly opening: Span;
}

const MOST_OPENINGS = 200;
const LINE_BREAK = /[\r\n]/g;

export function lineEnd(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.exec(text)?.index ?? text.length;
}

export function pastedScriptsIn({ statements }: Script, text: string): PastedScript[] {
  const hasSemicolon = ({ end }: Span): boolean => /^\s*;[ \t]*(?:$|[\r\n]|\/\/)/.test(text.slice(end, end + 100));

  /** No other system would take it. */
  function isOurs(statement: Placed): boolean {
    const { code, enters, syntax } = statement.checked;
    if (syntax.kind === "ring" && enters?.kind === "ring") return true;
    if (/^(?:ideal|poly|matrix|ring)\s+\S+\s*=/.test(code))
      return !/^\s*;/.test(text.slice(statement.end, statement.end + 100));
    return /^let\s/.test(code) || (syntax.kind === "assert" && !/^assert\s*\(/.test(code));
  }
  /** A slip in our own notation does not count. */
  const looksForeign = (statement: Placed): boolean =>
    hasSemicolon(statement) ||
    statement.checked.syntax.kind === "unparsed" ||
    (!statement.checked.term && /^\w+\s*=(?!=)|^[a-z]\w+ +\w/.test(statement.checked.code));

  const found: PastedScript[] = [];
  for (let i = 0, passed = 0, tried = 0; i < statements.length && tried < MOST_OPENINGS; i++) {
    const { start, checked } = statements[i];
    if (checked.term || (!hasError(checked) && checked.syntax.kind !== "unparsed" && !/^\w+\s*=/.test(checked.code)))
      continue;
    tried++;
    const opening = { start, end: lineEnd(text, start) };
    if (!foreignSystemOf(text.slice(start, opening.end)) || isOurs(statements[i])) continue;
    let [first, last] = [i, i];
    while (first > passed && !statements[first - 1].checked.term && !isOurs(statements[first - 1])) first--;
    while (last + 1 < statements.length && !isOurs(statements[last + 1])) last++;
    const run = statements.slice(first, last + 1);
    const span = {
      start: run[0].start,
      end: Math.min(lineEnd(text, statements[last].end), statements[last + 1]?.start ?? Infinity),
    };
    const system = foreignSystemOf(text.slice(span.start, span.end)) ?? foreignSystemOf(text.slice(start, opening.end));
    if (system && run.filter(looksForeign).length > 1) found.push({ ...span, system, statements: run, opening });
    i = last;
    passed = last + 1;
  }
  return found;
}
