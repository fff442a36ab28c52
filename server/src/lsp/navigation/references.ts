// Go to definition, references and the highlighting of a name's other mentions.
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
  type Position,
  type Range,
} from "vscode-languageserver";
import type { Declaration } from "../../language/editing/names";
import { mentionAt, resolve } from "../../language/editing/resolution";
import { type OpenFile, rangeOf } from "../open-file";

const declarationAt = ({ document, open }: OpenFile, position: Position): Declaration | undefined =>
  mentionAt(open.script, document.offsetAt(position))?.mention.declaration;

const homeOf = (file: OpenFile, { statement, span }: Declaration): Range => rangeOf(file, statement, span);

const usesOf = (file: OpenFile, declaration: Declaration): Range[] =>
  resolve(file.open.script).flatMap(({ statement, occurrences }) =>
    occurrences
      .filter((it) => it.role === "use" && it.declaration === declaration)
      .map((use) => rangeOf(file, statement, use)),
  );

export function definition(file: OpenFile, position: Position): Location | null {
  const declaration = declarationAt(file, position);
  return declaration ? { uri: file.document.uri, range: homeOf(file, declaration) } : null;
}

export function references(file: OpenFile, position: Position, withDeclaration: boolean): Location[] {
  const declaration = declarationAt(file, position);
  if (!declaration) return [];
  const ranges = [...(withDeclaration ? [homeOf(file, declaration)] : []), ...usesOf(file, declaration)];
  return ranges.map((range) => ({ uri: file.document.uri, range }));
}

export const highlights = (file: OpenFile, position: Position): DocumentHighlight[] =>
  references(file, position, true).map(({ range }, i) => ({
    range,
    kind: i === 0 ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
