// A value does not know what its ring is called, so that name is put in where the value is shown.
import type { Placed, Script } from "../script";
import type { Type } from "../values/types";

/** The latest name for the ring of a type, at a statement. */
export function ringNameAt({ statements }: Script, statement: Placed, { ring }: Type): string | undefined {
  for (const { start, checked } of statements.toReversed()) {
    const { enters } = checked;
    if (start <= statement.start && enters?.kind === "ring" && enters.description.key === ring?.key) return enters.name;
  }
  return undefined;
}

/** The text of a resolution calls every ring R. */
export function withRingName(
  text: string,
  script: Script,
  statement: Placed,
  type = statement.checked.term?.type,
): string {
  const name = type && (type.item ?? type).kind === "resolution" && ringNameAt(script, statement, type);
  return name ? text.replace(/\bR(?=\^\d)/g, () => name) : text;
}
