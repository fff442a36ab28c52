// A declaration in a few words, for completion and the outline.
import type { Declaration } from "../../language/editing/names";
import type { Placed } from "../../language/script";
import { ringText } from "../../language/values/ring";
import { typeText } from "../../language/values/types";
import type { OpenFile } from "../open-file";

/** Undefined unless it declares a function. One with an error in its body has them too. */
export function parameterNames({ kind, statement }: Declaration): string[] | undefined {
  const { syntax } = statement.checked;
  return kind === "value" && syntax.kind === "function" ? syntax.parameters.map(({ name }) => name) : undefined;
}

export const isDefinedFunction = (declaration: Declaration): boolean => parameterNames(declaration) !== undefined;

/** The lines of comment just above a statement, as one paragraph. */
export function commentAbove({ document }: OpenFile, { start }: Placed): string {
  const lines: string[] = [];
  for (let line = document.positionAt(start).line - 1; line >= 0 && lines.length < 10; line--) {
    const text = document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
    const comment = /^\s*(?:#+|\/\/)(.*)/.exec(text)?.[1];
    if (comment === undefined) break;
    lines.unshift(comment.trim());
  }
  return lines.join(" ");
}

/** Undefined for a declaration with an error. */
export function natureOf(declaration: Declaration): string | undefined {
  if (declaration.kind === "variable") return `a variable of ${declaration.ring.name}`;
  if (declaration.kind === "stem") return `variables of ${declaration.ring.name}`;
  if (declaration.kind === "local") return declaration.isParameter ? "a parameter" : "bound by for";
  const parameters = parameterNames(declaration);
  if (parameters) return parameters.length > 0 ? `a function of ${parameters.join(", ")}` : "a function";
  const binding = declaration.statement.checked.declares?.binding;
  if (binding?.kind === "ring") return ringText(binding.description);
  return binding?.kind === "value" ? typeText(binding.term.type) : undefined;
}
