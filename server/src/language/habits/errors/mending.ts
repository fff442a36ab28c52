// Rewrites a statement with an error, one habit after another, until the checker takes it.
import type { Edit } from "../../editing/edits";
import { oneLine, type Problem, spanning } from "../../problem";
import type { Draft } from "../draft";
import type { Advice, Habit, Rule } from "../habit";
import { blockComments, dashComments, operatorsAsComments } from "./comments";
import { assignment, preamble, procedure, ringDeclaration, ringSwitch, sizedMatrix } from "./declarations";
import { foreignArguments, foreignCalls } from "./foreign-calls";
import { brackets, families, indices, replacements, signs } from "./notation";

/** What may hide or imitate other habits comes first. */
const RULES: readonly Rule[] = [
  dashComments,
  blockComments,
  operatorsAsComments,
  preamble,
  ringSwitch,
  ringDeclaration,
  sizedMatrix,
  assignment,
  procedure,
  signs,
  families,
  replacements,
  brackets,
  foreignCalls,
  indices,
  foreignArguments,
];

const MOST_DRAFTS = 24;
const MOST_SENTENCES = 3;
const LONGEST_QUOTE = 120;

export interface Mending {
  /** In the order of their rewriting. Only the first has its span in the original. */
  readonly habits: readonly Habit[];
  readonly result: Draft;
}

/** The result may still have an error, of no known habit or of one that has no rewriting. */
export function mend(draft: Draft, allowance = { drafts: MOST_DRAFTS }): Mending {
  let partial: Mending | undefined;
  for (const rule of draft.isSound ? [] : RULES) {
    for (const habit of rule(draft)) {
      const rest = habit.edits && allowance.drafts-- > 0 ? mend(draft.edited(habit.edits), allowance) : undefined;
      const mending = { habits: [habit, ...(rest?.habits ?? [])], result: rest?.result ?? draft };
      if (mending.result.isSound) return mending;
      if (!habit.isGuess) partial ??= mending;
    }
    if (partial) break;
  }
  return partial ?? { habits: [], result: draft };
}

/** In place of the checker's error, whose code it keeps. */
export function adviceFrom({ habits, result }: Mending, original: Draft, error: Problem): Advice {
  const sentences = [...new Set(habits.map(({ message }) => message))].slice(0, MOST_SENTENCES);
  const advice = {
    ...spanning(habits[0]),
    severity: error.severity,
    code: error.code,
    message: sentences.join(" "),
    isHabit: true,
  };
  if (result.text === original.text) return advice;
  const written = oneLine(result.code).trim();
  const isQuoted = written.length <= LONGEST_QUOTE && habits.some(({ title }) => !title);
  const title = isQuoted ? `Change to ${written}` : (habits[0].title ?? "Change to Lasker's notation");
  const message = isQuoted && result.isSound ? `${advice.message} Write \`${written}\`.` : advice.message;
  return { ...advice, message, cure: { title, edit: difference(original.text, result.text) } };
}

function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let [start, kept] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
