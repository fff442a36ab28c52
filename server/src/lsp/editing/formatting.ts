import type { FormattingOptions, Range, TextEdit } from "vscode-languageserver";
import { format } from "../../language/editing/format";
import type { OpenFile } from "../open-file";
import { spanInFile, textEdits, touches } from "./text-edits";

export function formatting(file: OpenFile, { insertSpaces, tabSize }: FormattingOptions, range?: Range): TextEdit[] {
  const edits = format(file.open.script, file.document.getText(), insertSpaces ? " ".repeat(tabSize) : "\t");
  const selection = range && spanInFile(file, range);
  return textEdits(file, selection ? edits.filter((edit) => touches(edit, selection)) : edits);
}
