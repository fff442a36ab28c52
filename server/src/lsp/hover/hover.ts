// Decides what a hover is about.
import type { Hover, Position } from "vscode-languageserver";
import { isListOfIdeals } from "../../evaluation/ideal-table";
import { builtinName } from "../../language/checking/implicit-products";
import { termsAt } from "../../language/checking/term";
import type { Occurrence } from "../../language/editing/occurrences";
import { type Resolved, resolvedAt } from "../../language/editing/resolution";
import { type Subexpression, subexpressionAt } from "../../language/editing/subexpressions";
import { withRingName } from "../../language/printing/ring-name";
import type { Span } from "../../language/problem";
import type { Placed, Script } from "../../language/script";
import { ringText } from "../../language/values/ring";
import { typeText } from "../../language/values/types";
import type { ServerContext } from "../context";
import { isDefinedFunction } from "../help/declarations";
import { DOCUMENTED, paragraphsAbout } from "../help/function-docs";
import { code, codeBlock, markdown } from "../help/markdown";
import { FIELDS, INFIXES, ORDER, ORDERS, STRATEGY } from "../help/vocabulary";
import { type OpenFile, rangeOf } from "../open-file";
import { ifSoon } from "../patience";
import { definitionParagraphs, localParagraph, stemParagraph } from "./family-hover";
import { idealParagraphs } from "./ideal-hover";
import { moduleParagraphs } from "./module-hover";
import { ringParagraphs, variableParagraph } from "./ring-hover";
import { tableParagraphs } from "./table-hover";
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
  const about = word ? wordParagraphs(file, word) : [];
  const isFunction = word?.role === "function" || (!!word?.declaration && isDefinedFunction(word.declaration));
  const hasNoValue = word?.role === "unknown" || word?.declaration?.kind === "local";
  const part = hasNoValue ? undefined : closedPartAt(script, resolved, offset, word);
  const isLoneVariable = word?.declaration?.kind === "variable" && part && isSame(part.span, word) && !part.name;

  const span = part && !isFunction ? part.span : word;
  // Before any waiting, while the offsets are those of the document.
  const range = span && rangeOf(file, statement, span);
  const value = part && !isLoneVariable ? await partParagraphs(context, file, statement, part) : [];
  const sections = (isFunction ? [about, value] : [value, about]).filter(({ length }) => length > 0);
  if (sections.length === 0) return null;
  return { range, contents: markdown(...sections.flatMap((section, i) => (i > 0 ? ["---", ...section] : section))) };
}

const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

/** `x^i` has no value by itself, even if an `i` is declared above. Between its words, its family stands for it. */
function closedPartAt(
  script: Script,
  resolved: Resolved,
  offset: number,
  word?: Occurrence,
): Subexpression | undefined {
  const { statement, occurrences } = resolved;
  const part = subexpressionAt(script, statement, offset);
  const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
  const isOpenIn = (span: Span): boolean =>
    occurrences.some(
      (it) => it.declaration?.kind === "local" && contains(span, it) && !contains(span, it.declaration.span),
    );
  if (part && !isOpenIn(part.span)) return part;
  const whole = statement.checked.term;
  const around = whole && (!word || word.role === "keyword") ? termsAt(whole, offset - statement.start) : [];
  const family = around.findLast(({ kind }) => kind === "comprehension");
  return family && { term: family, span: family };
}

function wordParagraphs(file: OpenFile, word: Occurrence): string[] {
  if (word.declaration) {
    const { declaration } = word;
    if (declaration.kind === "ring") return ringParagraphs(declaration);
    if (declaration.kind === "local") return [localParagraph(declaration)];
    if (declaration.kind === "stem") return [stemParagraph(declaration)];
    if (isDefinedFunction(declaration)) return definitionParagraphs(file, declaration);
    return declaration.kind === "variable" ? [variableParagraph(declaration)] : [];
  }
  const builtin = word.role === "function" && DOCUMENTED.get(builtinName(word.name));
  if (builtin) return [codeBlock(builtin.usage), ...paragraphsAbout(builtin)];
  const words = { field: FIELDS, option: ORDERS, keyword: [ORDER, STRATEGY, ...INFIXES] }[word.role as string];
  const known = words?.find(({ label }) => label === word.name.replace(/^\\/, ""));
  return known ? [known.documentation] : [];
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
  if (isListOfIdeals(term)) return [heading, ...(await tableParagraphs(context, term))];
  if (term.type.kind === "matrix" && name) {
    const facts = file.open.factsAbout(term, statement.checked);
    const [entries] = await Promise.all([valueParagraphs(context, term), ifSoon(facts.done)]);
    return [heading, ...entries, ...moduleParagraphs(facts)];
  }
  if (term.type.kind !== "ideal") {
    const paragraphs = await valueParagraphs(context, term);
    return [heading, ...paragraphs.map((text) => withRingName(text, file.open.script, statement, term.type))];
  }
  const facts = file.open.factsAbout(term, statement.checked);
  await ifSoon(facts.done);
  return [heading, ...idealParagraphs(facts)];
}

const preposition = ({ type }: Subexpression["term"]): string =>
  (type.item ?? type).kind === "ideal" ? "of" : type.kind === "matrix" ? "over" : "in";
