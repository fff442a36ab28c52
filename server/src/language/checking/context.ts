import type { Problem, Span } from "../problem";
import type { ScopeView } from "./scope";

/** What the check of one statement works with. */
export interface Context {
  readonly scope: ScopeView;
  readonly warnings: Problem[];
  /** The statement's text within a span. */
  quote(span: Span): string;
}
