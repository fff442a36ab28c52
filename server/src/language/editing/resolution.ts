// The words of a whole file, each tied to its declaration. Worked out when a feature first asks, once for each version.
import type { Checked } from "../checking/statements";
import type { Placed, Script } from "../script";
import { type Token, tokenize } from "../syntax/tokens";
import { type Declaration, Names, type RingDeclaration } from "./names";
import { type Mention, type Occurrence, occurrencesIn } from "./occurrences";

export interface Resolved {
  readonly statement: Placed;
  readonly tokens: readonly Token[];
  readonly occurrences: readonly Occurrence[];
  readonly declares?: Declaration;
  /** The ring that is current once the statement has been passed. */
  readonly ring?: RingDeclaration;
}

const resolutions = new WeakMap<Script, readonly Resolved[]>();
const tokenLists = new WeakMap<Checked, readonly Token[]>();

export function resolve(script: Script): readonly Resolved[] {
  let resolution = resolutions.get(script);
  if (resolution) return resolution;
  const names = new Names();
  resolution = script.statements.map((statement): Resolved => {
    const tokens = tokenLists.get(statement.checked) ?? tokenize(statement.checked.code);
    tokenLists.set(statement.checked, tokens);
    const occurrences = occurrencesIn(statement, tokens, names);
    const declares = occurrences[1]?.role === "declaration" ? occurrences[1].declaration : undefined;
    names.pass(statement, declares, occurrences[1]?.declaration);
    return { statement, tokens, occurrences, declares, ring: names.ring };
  });
  resolutions.set(script, resolution);
  return resolution;
}

/** What the statements that start before an offset have declared. */
export function namesBefore(script: Script, offset: number): Names {
  const names = new Names();
  for (const { statement, declares, ring } of resolve(script)) {
    if (statement.start >= offset) break;
    names.pass(statement, declares, ring);
  }
  return names;
}

export const resolvedAt = (script: Script, offset: number): Resolved | undefined =>
  resolve(script).findLast(({ statement }) => statement.start <= offset && offset <= statement.end);

/** The name that the cursor is on or has just left. */
export function mentionAt(script: Script, offset: number): { statement: Placed; mention: Mention } | undefined {
  const resolved = resolvedAt(script, offset);
  if (!resolved) return undefined;
  const { statement, occurrences } = resolved;
  const within = offset - statement.start;
  const mention = occurrences.findLast(
    (it): it is Mention => !!it.declaration && it.start <= within && within <= it.end,
  );
  return mention && { statement, mention };
}
