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

// A long product is as deep as it is long, so these do not recurse.

/** The terms of one statement that contain an offset, from the outermost inwards. */
export function termsAt(term: Term, offset: number): Term[] {
  const contains = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const found: Term[] = [];
  for (const pending = [term].filter(contains); pending.length > 0; ) {
    const next = pending.pop() as Term;
    found.push(next);
    if (next.kind === "application") pending.push(...next.operands.filter(contains).reverse());
  }
  return found;
}

/** A term and all those within it, in its own statement. */
export function partsOf(term: Term): Term[] {
  const parts = [term];
  for (const part of parts) if (part.kind === "application") for (const operand of part.operands) parts.push(operand);
  return parts;
}

/** The terms of other statements that this one names. */
export const referencesOf = (term: Term): Term[] =>
  partsOf(term).flatMap((part) => (part.kind === "reference" ? [part.target] : []));
