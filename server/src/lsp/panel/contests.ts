// The functions that have several algorithms, from the table of built-ins.
import { FUNCTIONS_BY_NAME } from "../../language/builtins/catalog";
import { FUNCTIONS } from "../../language/builtins/functions";
import { termOf } from "../../language/builtins/hidden";
import { ask } from "../../language/checking/applications";
import type { Term } from "../../language/checking/term";
import { notImplemented } from "../../language/problem";
import { strategyTitle } from "../help/strategies";
import type { Contest } from "../panel-protocol";

/** The largest first. An alias shares the strategies of its function, and is left out. */
export const CONTESTS: readonly Contest[] = FUNCTIONS.flatMap(({ name, strategies }, i) =>
  strategies && FUNCTIONS.findIndex((other) => other.strategies === strategies) === i
    ? {
        builtin: name,
        strategies: Object.keys(strategies),
        titles: Object.fromEntries(Object.keys(strategies).map((key) => [key, strategyTitle(name, key) ?? key])),
      }
    : [],
).sort((a, b) => b.strategies.length - a.strategies.length);

/** A call of a function on an ideal. Without a strategy, the engine chooses. */
export function entrant(builtin: string, strategy: string | undefined, ideal: Term): Term {
  const declared = FUNCTIONS_BY_NAME.get(builtin);
  if (declared && strategy === undefined) return ask(builtin, ideal);
  const operation = declared?.strategies?.[strategy ?? ""];
  if (typeof operation !== "object") throw notImplemented("This is", ideal);
  return termOf(operation, ideal);
}
