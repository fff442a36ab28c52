// A declaration in a few words, for completion and the outline.
import type { Declaration } from "../../language/editing/names";
import { ringText } from "../../language/values/ring";
import { typeText } from "../../language/values/types";

/** Undefined for a declaration with an error. */
export function natureOf(declaration: Declaration): string | undefined {
  if (declaration.kind === "variable") return `a variable of ${declaration.ring.name}`;
  const binding = declaration.statement.checked.declares?.binding;
  if (binding?.kind === "ring") return ringText(binding.description);
  return binding?.kind === "value" ? typeText(binding.term.type) : undefined;
}
