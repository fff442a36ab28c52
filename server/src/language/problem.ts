/** Offsets in UTF-16 code units. Inside a statement they count from its start, so moving it changes nothing. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** These appear in `lasker run --json`, so a code is never renamed. */
export type ProblemCode =
  | "syntax"
  | "unknown-name"
  | "ambiguous"
  | "wrong-type"
  | "mixed-rings"
  | "invalid-ring"
  | "not-implemented"
  | "false-assertion"
  | "not-zero-dimensional"
  | "hypothesis"
  | "undefined"
  | "limit"
  | "timeout"
  | "out-of-memory"
  | "interrupted"
  | "whole-ring"
  | "redundant-generator"
  | "internal";

/** Text to put in place of the problem's span. */
export interface Fix {
  readonly title: string;
  readonly replacement: string;
}

/** A place in the body of a function, counted from the start of the statement that declares `definition`. */
export interface Origin extends Span {
  readonly definition: object;
}

export interface Problem extends Span {
  readonly severity: "error" | "warning" | "note";
  readonly code: ProblemCode;
  readonly message: string;
  readonly fixes?: readonly Fix[];
  /** Where it arose, if its span is that of a call. */
  readonly origin?: Origin;
}

/** Why a statement has no value. Code that knows no positions leaves the span to its caller. */
export class Refusal extends Error {
  constructor(
    readonly code: ProblemCode,
    message: string,
    readonly span?: Span,
    readonly fixes?: readonly Fix[],
    readonly origin?: Origin,
  ) {
    super(message);
  }

  toProblem(fallback: Span): Problem {
    const { start, end } = this.span ?? fallback;
    const { code, message, fixes, origin } = this;
    return { start, end, severity: "error", code, message, fixes, ...(origin && { origin }) };
  }
}

/** The statement names one that has failed. The error is reported there, and only there. */
export class Spoiled extends Error {}

export const spanning = (first: Span, last: Span = first): Span => ({ start: first.start, end: last.end });

export const replaceWith = (replacement: string): Fix => ({ title: `Change to ${replacement}`, replacement });

export const notImplemented = (what: string, span: Span): Refusal =>
  new Refusal("not-implemented", `${what} not implemented yet.`, span);

/** Keeps a quotation short enough for a message. */
export const clip = (text: string, length = 200): string =>
  text.length <= length ? text : `${text.slice(0, length).trimEnd()} …`;

export const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** A stack overflow becomes a refusal. Any other error stays as it is. */
export const refusingOverflow = (error: unknown): unknown =>
  error instanceof RangeError
    ? new Refusal("limit", "This chain of operators is beyond the limit of the stack. Give its parts names.")
    : error;
