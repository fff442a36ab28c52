// Colours by meaning. Comments and numbers are included for editors that have no grammar of the language.
import { type Range, type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver";
import type { Occurrence } from "../../language/editing/occurrences";
import { resolve } from "../../language/editing/resolution";
import type { Span } from "../../language/problem";
import { spanInFile, touches } from "../editing/text-edits";
import { isDefinedFunction } from "../help/declarations";
import type { OpenFile } from "../open-file";

const TYPES = ["keyword", "comment", "number", "type", "variable", "function", "enumMember", "parameter"] as const;
const MODIFIERS = ["declaration", "readonly", "defaultLibrary"] as const;

export const SEMANTIC_LEGEND = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

type Style = readonly [(typeof TYPES)[number], ...(typeof MODIFIERS)[number][]];

const STYLES = {
  ring: ["type"],
  variable: ["variable"],
  stem: ["variable"],
  local: ["parameter"],
  value: ["variable", "readonly"],
  keyword: ["keyword"],
  constant: ["keyword"],
  function: ["function", "defaultLibrary"],
  field: ["type", "defaultLibrary"],
  option: ["enumMember"],
  exponent: ["number"],
} satisfies Record<string, Style>;

function styleOf(occurrence: Occurrence): Style | undefined {
  if (!occurrence.declaration) return occurrence.role === "unknown" ? undefined : STYLES[occurrence.role];
  const style: Style = isDefinedFunction(occurrence.declaration) ? ["function"] : STYLES[occurrence.declaration.kind];
  return occurrence.role === "declaration" ? [...style, "declaration"] : style;
}

export function semanticTokens(file: OpenFile, range?: Range): SemanticTokens {
  const { document, open } = file;
  const wanted = range ? spanInFile(file, range) : { start: 0, end: Infinity };
  const styled: (Span & { style: Style })[] = [];
  const add = (offset: number, { start, end }: Span, style: Style | undefined): void => {
    if (style) styled.push({ start: offset + start, end: offset + end, style });
  };
  for (const comment of open.script.comments) if (touches(comment, wanted)) add(0, comment, ["comment"]);
  for (const { statement, tokens, occurrences } of resolve(open.script)) {
    if (!touches(statement, wanted)) continue;
    for (const occurrence of occurrences) add(statement.start, occurrence, styleOf(occurrence));
    for (const token of tokens) {
      if (token.kind === "number" || token.kind === "superscript") add(statement.start, token, ["number"]);
    }
  }
  const builder = new SemanticTokensBuilder();
  for (const { start, end, style } of styled.sort((a, b) => a.start - b.start)) {
    const [type, ...modifiers] = style;
    const { line, character } = document.positionAt(start);
    // A subscript may run over a line break, which a token may not.
    if (document.positionAt(end).line !== line) continue;
    const bits = modifiers.reduce((sum, modifier) => sum | (1 << MODIFIERS.indexOf(modifier)), 0);
    builder.push(line, character, end - start, TYPES.indexOf(type), bits);
  }
  return { data: builder.build().data };
}
