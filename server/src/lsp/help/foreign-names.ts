// Our functions, found by what other systems call them.
import type { Builtin } from "../../language/builtins/operation";
import { allCounterparts, type Counterpart } from "../../language/dictionary";
import { DOCUMENTED } from "./function-docs";

export const SHORTEST_PREFIX = 2;

/** One for each function, unless its own name starts that way too. */
export function knownElsewhereAs(prefix: string): Map<Builtin, Counterpart> {
  const fits = (name: string): boolean => name.toLowerCase().startsWith(prefix.toLowerCase());
  const found = new Map<Builtin, Counterpart>();
  if (prefix.length < SHORTEST_PREFIX) return found;
  for (const [name, counterparts] of allCounterparts()) {
    for (const counterpart of fits(name) && !DOCUMENTED.has(name) ? counterparts : []) {
      const builtin = DOCUMENTED.get(counterpart.ours.name);
      if (builtin && !fits(builtin.name) && (name === prefix || !found.has(builtin))) found.set(builtin, counterpart);
    }
  }
  return found;
}
