import type { Problem, Span } from "../problem";
import type { Expression } from "../syntax/tree";
import type { RingDescription } from "../values/ring";
import type { ContestedWord } from "./readings";
import type { ScopeView } from "./scope";
import type { Term } from "./term";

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
  /** The statement is read by the rules of the first release, and the words that later ones use are noted. */
  readonly isReleased?: boolean;
  readonly contested?: ContestedWord[];
  /** The part may never be evaluated, so a division by zero in it is no error yet. */
  readonly isLazy?: boolean;
  /** In an index, where an entry of a matrix of numbers is a number. */
  readonly needsNumbers?: boolean;
  /** The statement's text within a span. */
  quote(span: Span): string;
}

export type Check = (expression: Expression, context: Context) => Term;
