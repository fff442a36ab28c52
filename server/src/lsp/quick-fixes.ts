import { type CodeAction, CodeActionKind, type Range } from "vscode-languageserver";
import { findings } from "./diagnostics";
import type { OpenFile } from "./open-file";

export function quickFixes(file: OpenFile, selection: Range): CodeAction[] {
  const { document } = file;
  const touchesSelection = ({ start, end }: Range): boolean =>
    document.offsetAt(start) <= document.offsetAt(selection.end) &&
    document.offsetAt(selection.start) <= document.offsetAt(end);
  return findings(file)
    .filter(({ diagnostic }) => touchesSelection(diagnostic.range))
    .flatMap(({ diagnostic, fixes }) =>
      fixes.map(({ title, replacement }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        edit: { changes: { [document.uri]: [{ range: diagnostic.range, newText: replacement }] } },
      })),
    );
}
