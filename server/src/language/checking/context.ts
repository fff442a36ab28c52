import type { Problem, Span } from "../problem";
import type { RingDescription } from "../values/ring";
import type { ScopeView } from "./scope";

/** An argument that belongs to one end of a ring map, and is read in that ring instead of the current one. */
export interface Visit extends Span {
  readonly ring: RingDescription;
}

/** What the check of one statement works with. */
export interface Context {
  readonly scope: ScopeView;
  readonly warnings: Problem[];
  /** From the outermost inwards. */
  readonly visits?: Visit[];
  /** The statement's text within a span. */
  quote(span: Span): string;
}
