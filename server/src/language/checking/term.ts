// The typed form of an expression: names are resolved, overloads chosen, and plain sums already polynomials.
import type { Operation } from "../builtins/operation";
import type { Span } from "../problem";
import type { RingDescription } from "../values/ring";
import type { Type } from "../values/types";
import type { Value } from "../values/value";

interface Typed extends Span {
  readonly type: Type;
}

export interface Application extends Typed {
  readonly kind: "application";
  readonly operation: Operation;
  readonly operands: readonly Term[];
  /** The ring that the operands are brought into, if any of them needs one. */
  readonly ring?: RingDescription;
}

export type Term =
  | (Typed & { readonly kind: "constant"; readonly value: Value })
  /** `target` belongs to another statement, and its span counts from there. */
  | (Typed & { readonly kind: "reference"; readonly name: string; readonly target: Term })
  | Application;

/** The terms of one statement that contain an offset, from the outermost inwards. */
export function termsAt(term: Term, offset: number): Term[] {
  if (offset < term.start || offset >= term.end) return [];
  return [term, ...(term.kind === "application" ? term.operands.flatMap((operand) => termsAt(operand, offset)) : [])];
}

/** The terms of other statements that this one names. */
export function referencesOf(term: Term): Term[] {
  return term.kind === "application"
    ? term.operands.flatMap(referencesOf)
    : term.kind === "reference"
      ? [term.target]
      : [];
}
