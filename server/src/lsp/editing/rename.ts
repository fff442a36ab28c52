import { LSPErrorCodes, type Position, type Range, ResponseError, type WorkspaceEdit } from "vscode-languageserver";
import type { Mention } from "../../language/editing/occurrences";
import { rename } from "../../language/editing/rename";
import { mentionAt } from "../../language/editing/resolution";
import { Refusal } from "../../language/problem";
import type { Placed } from "../../language/script";
import { type OpenFile, rangeOf } from "../open-file";
import { workspaceEdit } from "./text-edits";

function renamableAt({ document, open }: OpenFile, position: Position): { statement: Placed; mention: Mention } {
  const found = mentionAt(open.script, document.offsetAt(position));
  if (found) return found;
  throw new ResponseError(LSPErrorCodes.RequestFailed, "Only a ring, a variable or a declared name can be renamed.");
}

export function prepareRename(file: OpenFile, position: Position): { range: Range; placeholder: string } {
  const { statement, mention } = renamableAt(file, position);
  return { range: rangeOf(file, statement, mention), placeholder: mention.declaration.name };
}

export function renameAt(file: OpenFile, position: Position, newName: string): WorkspaceEdit {
  const { declaration } = renamableAt(file, position).mention;
  try {
    return workspaceEdit(file, rename(file.open.script, file.document.getText(), declaration, newName));
  } catch (error) {
    throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}
