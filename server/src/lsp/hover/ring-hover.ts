// What a hover says about a ring and its variables.
import type { RingDeclaration, VariableDeclaration } from "../../language/editing/names";
import { oneLine } from "../../language/problem";
import { ringOf, ringText } from "../../language/values/ring";
import { code, counted } from "../help/markdown";

/** Empty for a ring with an error, which is explained where it is. */
export function ringParagraphs({ name, statement: { checked } }: RingDeclaration): string[] {
  if (checked.enters?.kind !== "ring" || checked.syntax.kind !== "ring") return [];
  const { description } = checked.enters;
  const { variables, quotient } = description;
  const { order } = checked.syntax;
  const noun = quotient ? "quotient ring" : description.order.local ? "localization of" : "polynomial ring";
  const facts = [
    !quotient && `characteristic ${ringOf(description).field.characteristic}`,
    counted(variables.length, "variable"),
    checked.syntax.variables &&
      `order ${code(order ? oneLine(checked.code.slice(order.start, order.end)) : "grevlex")}`,
  ];
  return [`${code(name)}, the ${noun} ${code(ringText(description))}`, facts.filter(Boolean).join(" · ")];
}

export function variableParagraph({ name, ring, position }: VariableDeclaration): string {
  const { enters } = ring.statement.checked;
  const where = enters?.kind === "ring" ? `${ring.name} = ${ringText(enters.description)}` : ring.name;
  return `${code(name)}, ${position < 0 ? "a generator of the field" : `variable ${position + 1}`} of ${code(where)}`;
}
