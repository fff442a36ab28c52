// The problems of an open file, with what is known of habits from other systems.
import { type Advice, Habits } from "../language/habits";
import type { Placed, Script } from "../language/script";
import type { OpenFile } from "./open-file";

const known = new WeakMap<Script, Habits>();

export function habitsIn({ document, open: { script } }: OpenFile): Habits {
  const habits = known.get(script) ?? new Habits(script, document.getText(), "A quick fix converts it.");
  known.set(script, habits);
  return habits;
}

/** With offsets from the start of the statement. */
export const problemsOf = (file: OpenFile, statement: Placed): readonly Advice[] =>
  habitsIn(file).problemsOf(statement, file.open.workOn(statement.checked)?.problems);
