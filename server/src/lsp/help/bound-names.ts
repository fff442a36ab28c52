// The names that the statement at the cursor binds, while it is being typed.
import { Locals } from "../../language/editing/locals";
import type { LocalDeclaration } from "../../language/editing/names";
import { resolve } from "../../language/editing/resolution";
import { Refusal } from "../../language/problem";
import type { Script } from "../../language/script";
import { unparsed } from "../../language/syntax/parse";
import type { Token } from "../../language/syntax/tokens";

/** From the innermost outwards. The clause that binds a name may come after the cursor. */
export function localsAt(script: Script, statementStart: number, offset: number): LocalDeclaration[] {
  const resolved = resolve(script).find(({ statement }) => statement.start === statementStart);
  if (!resolved) return [];
  const { statement, tokens } = resolved;
  const within = offset - statementStart;
  const locals = new Locals(statement, tokens);
  const visible = [...locals.visibleAt(within - 1), ...locals.visibleAt(within)];
  // With a gap at the cursor, `[ for i in L]` parses as something else, so only its words can tell.
  const { checked } = statement;
  const asWords = { ...statement, checked: { ...checked, syntax: unparsed(checked.code, new Refusal("syntax", "")) } };
  const isSound = checked.term || checked.declares?.binding.kind === "function";
  const found = visible.length > 0 || isSound ? visible : new Locals(asWords, tokens).visibleAt(0);
  return found.filter((local, i) => found.findIndex(({ name }) => name === local.name) === i);
}

/** Whether a new name comes next: after `for`, or among the parameters of a function. */
export function isNaming(before: readonly Token[]): boolean {
  const last = before.findLastIndex(
    ({ kind, text }) => text === "for" || text === "in" || (kind !== "name" && !"([,".includes(text)),
  );
  const isParameter = last < 0 && before[0]?.text === "let" && before[2]?.text === "(";
  return isParameter || before[last]?.text === "for";
}
