// An error on its way out of families and calls, which gathers the values that caused it.
import type { Comprehension, FunctionCall, Term } from "../checking/term";
import { Refusal, spanning } from "../problem";
import type { Value } from "../values/value";

export interface Bound<T = Term> {
  /** The family or the call that binds the name. */
  readonly binder: T;
  readonly slot: number;
  readonly value: Value;
}

export class Fault extends Error {
  constructor(
    readonly refusal: Refusal,
    /** From the outermost inwards, within the function or statement where the refusal arose. */
    readonly bound: readonly Bound[] = [],
    /** The call of that function, and the call in the statement that led to it. */
    readonly calls?: { readonly innermost: FunctionCall; readonly outermost: FunctionCall },
  ) {
    super(refusal.message);
  }

  static of(error: unknown): Fault | undefined {
    if (error instanceof Fault) return error;
    return error instanceof Refusal ? new Fault(error) : undefined;
  }

  within(binder: Comprehension | FunctionCall, firstSlot: number, values: readonly Value[]): Fault {
    if (this.calls || this.refusal.origin) return this;
    const bound = values.map((value, i) => ({ binder, slot: firstSlot + i, value }));
    return new Fault(this.refusal, [...bound, ...this.bound]);
  }

  leaving(call: FunctionCall, values: readonly Value[]): Fault {
    const calls = { innermost: this.calls?.innermost ?? call, outermost: call };
    return new Fault(this.refusal, this.within(call, 0, values).bound, calls);
  }

  /** `texts` has one for each bound value. */
  explained(texts: readonly string[]): Refusal {
    const { refusal, bound, calls } = this;
    const span = calls ? spanning(calls.outermost) : refusal.span;
    if (refusal.code === "timeout") return new Refusal(refusal.code, refusal.message, span);
    if (refusal.origin) return new Refusal(refusal.code, refusal.message, span, undefined, refusal.origin);
    const equations = bound.map((it, i) => `${nameOf(it)} = ${texts[i]}`);
    const place = calls ? `the call of \`${calls.innermost.instance.name}\`` : "the entry";
    const message = equations.length > 0 || calls ? inContext(place, equations, refusal.message) : refusal.message;
    const origin = calls && refusal.span && { definition: calls.innermost.instance.definition, ...refusal.span };
    return new Refusal(refusal.code, message, span, undefined, origin);
  }
}

function nameOf({ binder, slot }: Bound): string {
  if (binder.kind === "call") return binder.instance.parameters[slot];
  const clause = (binder as Comprehension).clauses.findLast((it) => it.names.length > 0 && it.slot <= slot);
  return clause?.names[slot - clause.slot] ?? "";
}

/** "In the entry for i = 6, `x_7` is not a variable of R." */
export function inContext(place: string, circumstances: readonly string[], message: string): string {
  const [last, others] = [circumstances.at(-1), circumstances.slice(0, -1)];
  const listed = others.length > 0 ? `${others.join(", ")} and ${last}` : last;
  const rest = message.replace(/^(?!Lasker|Betti|Hilbert|Gröbner)[A-Z](?=[a-z]| [a-z]{3})/, (letter) =>
    letter.toLowerCase(),
  );
  return `In ${place}${listed ? ` for ${listed}` : ""}, ${rest}`;
}
