import type { Range, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Edit } from "../../language/editing/edits";
import type { Span } from "../../language/problem";
import type { OpenFile } from "../open-file";

/** From offsets in the file. */
export const rangeInFile = ({ document }: OpenFile, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export const spanInFile = ({ document }: OpenFile, { start, end }: Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const textEdits = (file: OpenFile, edits: readonly Edit[]): TextEdit[] =>
  edits.map((edit) => ({ range: rangeInFile(file, edit), newText: edit.text }));

export const workspaceEdit = (file: OpenFile, edits: readonly Edit[]): WorkspaceEdit => ({
  changes: { [file.document.uri]: textEdits(file, edits) },
});
