// Ideals that are written as a list of generators, and edits of that list.
import { CONSTRUCTORS } from "../builtins/operators";
import { isDeclarable } from "../checking/names";
import type { Application, Term } from "../checking/term";
import { oneLine, type Span } from "../problem";
import type { Placed, Script } from "../script";
import { isCloser, tokenize } from "../syntax/tokens";
import { type Edit, editIn, insertion, lineBreakOf } from "./edits";

/** From the outermost inwards. The operands of each are its generators. */
export function writtenIdeals(term: Term | undefined): Application[] {
  if (term?.kind !== "application") return [];
  const inner = term.operands.flatMap(writtenIdeals);
  return term.operation === CONSTRUCTORS.ideal && term.operands.length > 0 ? [term, ...inner] : inner;
}

/** `source` is an ideal in angle brackets. */
export function replaceIdeal(script: Script, text: string, statement: Placed, ideal: Span, source: string): Edit[] {
  const edit = editIn(statement, ideal, source.replaceAll("\n", lineBreakOf(text)));
  // `x(y, z)` is a product, but `x<y, z>` is a mistake.
  const before = tokenize(statement.checked.code.slice(0, ideal.start)).at(-1);
  const isFactor = before && (before.kind === "symbol" ? isCloser(before) : isDeclarable(before.text));
  return keepingComments(script, text, statement, [isFactor ? { ...edit, text: `*${edit.text}` } : edit]);
}

/** At least one generator must stay. */
export function removeGenerators(
  script: Script,
  text: string,
  statement: Placed,
  { operands: generators, start, end }: Application,
  removed: readonly Span[],
): Edit[] {
  const { code } = statement.checked;
  const goes = generators.map((generator) => removed.some((span) => span.start === generator.start));
  const lastKept = goes.lastIndexOf(false);
  // Parentheses around one polynomial would only group it.
  if (code[start] === "(" && start < generators[0].start && goes.indexOf(false) === lastKept) {
    const only = oneLine(code.slice(generators[lastKept].start, generators[lastKept].end));
    return replaceIdeal(script, text, statement, { start, end }, `<${only}>`);
  }
  const spans: Span[] = generators.flatMap((generator, i) =>
    goes[i] && i < lastKept ? { start: generator.start, end: generators[i + 1].start } : [],
  );
  if (goes.at(-1)) spans.push({ start: generators[lastKept].end, end: generators[generators.length - 1].end });
  return keepingComments(
    script,
    text,
    statement,
    spans.map((span) => editIn(statement, span, "")),
  );
}

/** Comments that the edits would delete move to before the statement. */
function keepingComments({ comments }: Script, text: string, statement: Placed, edits: readonly Edit[]): Edit[] {
  const lost = comments.filter((comment) =>
    edits.some(({ start, end }) => start <= comment.start && comment.end <= end),
  );
  if (lost.length === 0) return [...edits];
  const lines = lost.map(({ start, end }) => text.slice(start, end) + lineBreakOf(text));
  return [insertion(statement.start, lines.join("")), ...edits];
}
