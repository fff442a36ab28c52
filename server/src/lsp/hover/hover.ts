// Decides what a hover is about.
import type { Hover, Position } from "vscode-languageserver";
import type { Occurrence } from "../../language/editing/occurrences";
import { resolvedAt } from "../../language/editing/resolution";
import { type Subexpression, subexpressionAt } from "../../language/editing/subexpressions";
import type { Span } from "../../language/problem";
import type { Placed } from "../../language/script";
import { ringText } from "../../language/values/ring";
import { typeText } from "../../language/values/types";
import type { ServerContext } from "../context";
import { DOCUMENTED, paragraphsAbout } from "../help/function-docs";
import { code, codeBlock, markdown, plain } from "../help/markdown";
import { FIELDS, ORDER, ORDERS, STRATEGY } from "../help/vocabulary";
import { type OpenFile, rangeOf } from "../open-file";
import { ifSoon } from "../patience";
import { idealParagraphs } from "./ideal-hover";
import { ringParagraphs, variableParagraph } from "./ring-hover";
import { valueParagraphs } from "./value-hover";

export async function hover(context: ServerContext, file: OpenFile, position: Position): Promise<Hover | null> {
  const { script } = file.open;
  const offset = file.document.offsetAt(position);
  const resolved = resolvedAt(script, offset);
  if (!resolved || script.comments.some(({ start, end }) => start <= offset && offset < end)) return null;
  const { statement, occurrences } = resolved;
  const word = occurrences.find(
    ({ start, end }) => start <= offset - statement.start && offset - statement.start < end,
  );
  const about = word ? wordParagraphs(word) : [];
  const part = word?.role === "unknown" ? undefined : subexpressionAt(script, statement, offset);
  const isLoneVariable = word?.declaration?.kind === "variable" && part && isSame(part.span, word) && !part.name;

  const span = part && word?.role !== "function" ? part.span : word;
  // Before any waiting, while the offsets are those of the document.
  const range = span && rangeOf(file, statement, span);
  const value = part && !isLoneVariable ? await partParagraphs(context, file, statement, part) : [];
  const sections = (word?.role === "function" ? [about, value] : [value, about]).filter(({ length }) => length > 0);
  if (sections.length === 0) return null;
  return { range, contents: markdown(...sections.flatMap((section, i) => (i > 0 ? ["---", ...section] : section))) };
}

const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

function wordParagraphs(word: Occurrence): string[] {
  if (word.declaration) {
    const { declaration } = word;
    if (declaration.kind === "ring") return ringParagraphs(declaration);
    return declaration.kind === "variable" ? [variableParagraph(declaration)] : [];
  }
  const builtin = word.role === "function" && DOCUMENTED.get(word.name);
  if (builtin) return [codeBlock(builtin.usage), ...paragraphsAbout(builtin)];
  const words = { field: FIELDS, option: ORDERS, keyword: [ORDER, STRATEGY] }[word.role as string];
  const known = words?.find(({ label }) => label === word.name);
  return known ? [plain(known.documentation)] : [];
}

async function partParagraphs(
  context: ServerContext,
  file: OpenFile,
  statement: Placed,
  { term, name }: Subexpression,
): Promise<string[]> {
  const nature =
    typeText(term.type) + (term.type.ring ? ` ${preposition(term)} ${code(ringText(term.type.ring))}` : "");
  const heading = name ? `${code(name)}, ${nature}` : `A${nature.slice(1)}`;
  if (term.type.kind !== "ideal") return [heading, ...(await valueParagraphs(context, term))];
  const facts = file.open.factsAbout(term, statement.checked);
  await ifSoon(facts.done);
  return [heading, ...idealParagraphs(facts)];
}

const preposition = ({ type }: Subexpression["term"]): string =>
  type.kind === "ideal" ? "of" : type.kind === "matrix" ? "over" : "in";
