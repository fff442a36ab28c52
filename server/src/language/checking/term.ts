// The typed form of an expression: names are resolved, overloads chosen, and plain sums already polynomials.
import type { Operation } from "../builtins/operation";
import type { Span } from "../problem";
import type { RingDescription } from "../values/ring";
import type { Type } from "../values/types";
import type { Value } from "../values/value";

interface Typed extends Span {
  readonly type: Type;
  /** The slots of the bound names that the term depends on. Without any it is closed, and can be evaluated by itself. */
  readonly reads?: readonly number[];
}

interface Compound extends Typed {
  readonly operands: readonly Term[];
}

export interface Application extends Compound {
  readonly kind: "application";
  readonly operation: Operation;
  /** The ring that the operands are brought into, if any of them needs one. */
  readonly ring?: RingDescription;
}

/** Its operands are the list or the condition of each clause, and then the entry. */
export interface Comprehension extends Compound {
  readonly kind: "comprehension";
  /** A clause binds its names to the slots from `slot` on. One without names is a condition. */
  readonly clauses: readonly { readonly names: readonly string[]; readonly slot: number; readonly unpacks: boolean }[];
  /** The list ends after the first entry with this truth value. */
  readonly settledBy?: boolean;
}

/** A function as it is checked for arguments of certain types, which fill the first slots. */
export interface Instance {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The binding that the function's statement declares. Spans in the body count from there. */
  readonly definition: object;
  body: Term;
  isRecursive: boolean;
}

export interface FunctionCall extends Compound {
  readonly kind: "call";
  readonly instance: Instance;
}

/** Its operands are the indices. */
export interface IndexedVariable extends Compound {
  readonly kind: "variable";
  readonly stem: string;
  readonly ring: RingDescription;
  readonly ringName: string;
}

export type Term =
  | (Typed & { readonly kind: "constant"; readonly value: Value })
  /** `target` belongs to another statement, and its span counts from there. */
  | (Typed & { readonly kind: "reference"; readonly name: string; readonly target: Term })
  | (Typed & { readonly kind: "bound"; readonly slot: number })
  /** Its operands are the condition and the two branches. */
  | (Compound & { readonly kind: "conditional" })
  | Application
  | Comprehension
  | FunctionCall
  | IndexedVariable;

export const operandsOf = (term: Term): readonly Term[] => ("operands" in term ? term.operands : []);

/** For a term that is made of these, and that binds the slots from `firstBound` on. */
export function readsOf(operands: readonly Term[], firstBound = Infinity): Pick<Term, "reads"> {
  if (!operands.some(({ reads }) => reads)) return {};
  const slots = new Set(operands.flatMap(({ reads = [] }) => reads.filter((slot) => slot < firstBound)));
  return slots.size > 0 ? { reads: [...slots] } : {};
}

// A long product is as deep as it is long, so these do not recurse.

/** The closed terms of one statement that contain an offset, from the outermost inwards. */
export function termsAt(term: Term, offset: number): Term[] {
  const contains = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const found: Term[] = [];
  for (const pending = [term].filter(contains); pending.length > 0; ) {
    const next = pending.pop() as Term;
    if (!next.reads) found.push(next);
    pending.push(...operandsOf(next).filter(contains).reverse());
  }
  return found;
}

/** A term and all those within it, in its own statement. */
export function partsOf(term: Term): Term[] {
  const parts = [term];
  for (const part of parts) for (const operand of operandsOf(part)) parts.push(operand);
  return parts;
}

/** The same with the bodies of the functions that are called. */
export function reachableFrom(term: Term): Term[] {
  const parts = new Set([term]);
  for (const part of parts) {
    for (const operand of operandsOf(part)) parts.add(operand);
    if (part.kind === "call") parts.add(part.instance.body);
  }
  return [...parts];
}

/** The terms of other statements that this one names. */
export const referencesOf = (term: Term): Term[] =>
  reachableFrom(term).flatMap((part) => (part.kind === "reference" ? [part.target] : []));
