// What a hover says about a ring and its variables.
import type { RingDeclaration, VariableDeclaration } from "../language/editing/names";
import { oneLine } from "../language/problem";
import { ringText } from "../language/values/ring";
import { code, counted } from "./markdown";

/** Empty for a ring with an error, which is explained where it is. */
export function ringParagraphs({ name, statement: { checked } }: RingDeclaration): string[] {
  if (checked.enters?.kind !== "ring" || checked.syntax.kind !== "ring") return [];
  const { description } = checked.enters;
  const { field, variables } = description;
  const { order } = checked.syntax;
  const facts = [
    `characteristic ${field.kind === "prime" ? field.p : 0}`,
    counted(variables.length, "variable"),
    `order ${code(order ? oneLine(checked.code.slice(order.start, order.end)) : "grevlex")}`,
  ];
  return [`${code(name)}, the polynomial ring ${code(ringText(description))}`, facts.join(" · ")];
}

export function variableParagraph({ name, ring, position }: VariableDeclaration): string {
  const { enters } = ring.statement.checked;
  const where = enters?.kind === "ring" ? `${ring.name} = ${ringText(enters.description)}` : ring.name;
  return `${code(name)}, variable ${position + 1} of ${code(where)}`;
}
