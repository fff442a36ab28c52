import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { resolve } from "../../language/editing/resolution";
import { rangeInFile } from "../editing/text-edits";
import { isDefinedFunction, natureOf } from "../help/declarations";
import { type OpenFile, rangeOf } from "../open-file";

/** Each `ring` or `use` holds the declarations up to the next. */
export function outline(file: OpenFile): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  let section: DocumentSymbol | undefined;
  for (const { statement, declares, ring } of resolve(file.open.script)) {
    const range = rangeInFile(file, statement);
    const selectionRange = declares ? rangeOf(file, statement, declares.span) : range;
    if (statement.checked.enters) {
      const name = `${declares ? "" : "use "}${ring?.name}`;
      section = ring && { name, detail: natureOf(ring), kind: SymbolKind.Class, range, selectionRange, children: [] };
      if (section) top.push(section);
      continue;
    }
    if (section) section.range = { start: section.range.start, end: range.end };
    if (!declares) continue;
    const symbol = {
      name: declares.name,
      detail: natureOf(declares),
      kind: isDefinedFunction(declares) ? SymbolKind.Function : SymbolKind.Constant,
      range,
      selectionRange,
    };
    (section?.children ?? top).push(symbol);
  }
  return top;
}

/** For a client that takes no tree. */
export const flattened = (
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);
