import { type FoldingRange, FoldingRangeKind } from "vscode-languageserver";
import type { OpenFile } from "../open-file";

/** Statements of several lines, all that follows a `ring` or a `use`, and blocks of comments. */
export function foldingRanges(file: OpenFile): FoldingRange[] {
  const { document, open } = file;
  const lineOf = (offset: number): number => document.positionAt(offset).line;
  const ranges: FoldingRange[] = [];
  let section: FoldingRange | undefined;
  for (const { start, end, checked } of open.script.statements) {
    const [startLine, endLine] = [lineOf(start), lineOf(end)];
    if (checked.enters) {
      section = { startLine, endLine };
      ranges.push(section);
      continue;
    }
    if (section) section.endLine = endLine;
    // A closing bracket on a line of its own stays in sight.
    const endsAlone = /[\r\n]\s*[)\]>]+$/.test(checked.code.slice(-40));
    ranges.push({ startLine, endLine: endsAlone ? endLine - 1 : endLine });
  }
  return [...ranges, ...commentBlocks(file)].filter(({ startLine, endLine }) => startLine < endLine);
}

function commentBlocks({ document, open }: OpenFile): FoldingRange[] {
  const blocks: FoldingRange[] = [];
  for (const { start } of open.script.comments) {
    const position = document.positionAt(start);
    if (document.getText({ start: { ...position, character: 0 }, end: position }).trim() !== "") continue;
    const block = blocks.at(-1);
    if (block?.endLine === position.line - 1) block.endLine++;
    else blocks.push({ startLine: position.line, endLine: position.line, kind: FoldingRangeKind.Comment });
  }
  return blocks;
}
