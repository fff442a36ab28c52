// Other collections as lists, for where only a list will do.
import { CONSTRUCTORS, entryType } from "../builtins/operators";
import { spanning } from "../problem";
import { SHAPES } from "../values/shapes";
import { listOf, NUMBER } from "../values/types";
import { readsOf, type Term } from "./term";

/** The entries of a written matrix lie in its ring, but `[[1, 2], [2, 3]]` also serves as lists of numbers. */
export function withNumbers(term: Term): Term {
  if (term.kind === "reference") {
    const target = withNumbers(term.target);
    return target === term.target ? term : { ...term, target, type: target.type };
  }
  if (term.kind !== "application" || term.operation !== CONSTRUCTORS.matrix) return term;
  if (!term.operands.every(({ type }) => type.item?.kind === "number")) return term;
  return { ...term, operation: CONSTRUCTORS.list, type: listOf(listOf(NUMBER)) };
}

/** The rows of a matrix, the generators of an ideal, the components of a decomposition. Anything else stays as it is. */
export function asList(written: Term): Term {
  const term = withNumbers(written);
  if (term.type.kind === "list" || !SHAPES.collection.accepts(term.type)) return term;
  const operation = CONSTRUCTORS.entries;
  const type = listOf(entryType(term.type));
  return { kind: "application", operation, operands: [term], type, ...readsOf([term]), ...spanning(term) };
}
