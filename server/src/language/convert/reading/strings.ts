// Strings with expressions in them, which scripts use to name variables and to print.
import { LeftOut, leaveOut } from "../left-out";
import { parserFor } from "../syntax/parser";
import { string, type Value } from "../values/value";
import { changesOf } from "./changes";
import { stringOf, textIn } from "./common-rules";
import type { Reader } from "./reader";

/** `field` captures an expression. With one that cannot be followed, the string's text is not known. */
export function interpolated(reader: Reader, pattern: Value, field: RegExp): Value {
  const parts = textIn(pattern).split(field);
  const meaningOf = (text: string): Value => {
    const tree = reader.attempt(() => parserFor(reader.dialect.syntax).parse(text));
    if (tree instanceof LeftOut) return { kind: "string" };
    return changesOf(reader, tree).isEmpty ? reader.evaluate(tree) : leaveOut("A string changes a name.");
  };
  return stringOf(
    ...parts.map((text, k) =>
      k % 2 === 1 ? meaningOf(text) : /[{}$]/.test(text) ? { kind: "string" as const } : string(text),
    ),
  );
}
