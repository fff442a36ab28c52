import type { Edit } from "../editing/edits";
import type { Problem, Span } from "../problem";
import type { Draft } from "./draft";

/** One piece of another system's notation in a draft. */
export interface Habit extends Span {
  readonly message: string;
  /** To our notation. Absent where that takes more than a rewriting. */
  readonly edits?: readonly Edit[];
  /** Of the fix, if the new text does not speak for itself. */
  readonly title?: string;
  /** It may as well be a slip of another kind, so it counts only if its edits lead to a sound statement. */
  readonly isGuess?: boolean;
  /** It runs on past a semicolon, so that the other statements of its line are only its debris. */
  readonly fillsLine?: boolean;
  /** What a declaration without edits leaves undefined. */
  readonly spoils?: "ring" | { readonly name: string };
}

/** Gives the readings of the first habit of its kind, from the likeliest. */
export type Rule = (draft: Draft) => readonly Habit[];

/** A problem whose cure may reach beyond its span. The edits count from the start of the statement. */
export interface Advice extends Problem {
  readonly isHabit?: boolean;
  readonly cure?: { readonly title: string; readonly edit: Edit };
}

export const spanOf = ({ 0: found, index }: RegExpExecArray): Span => ({ start: index, end: index + found.length });

export const rewriting = ({ start, end }: Span, text: string | undefined, message: string): Habit => ({
  start,
  end,
  message,
  edits: text === undefined ? undefined : [{ start, end, text }],
});

export const guess = (habit: Habit): Habit => ({ ...habit, isGuess: true });

export const warning = (span: Span, message: string, fixes: Problem["fixes"]): Problem => ({
  start: span.start,
  end: span.end,
  severity: "warning",
  code: "ambiguous",
  message,
  fixes,
});
