import { CONSTRUCTORS } from "../builtins/operators";
import { spanning } from "../problem";
import type { Brackets, Expression, Index } from "../syntax/tree";
import { isScalar } from "../values/shapes";
import { apply, applyOperator, wrongType } from "./applications";
import { withNumbers } from "./coercions";
import type { Check, Context } from "./context";
import type { Term } from "./term";

import { warnOfBracketedRange } from "./warnings";

export const isFamily = ({ kind }: Expression): boolean => kind === "comprehension";

/** For an exponent, an index or an end of a range. */
export const forNumber = (context: Context): Context =>
  context.isReleased ? context : { ...context, needsNumbers: true };

export function checkList(list: Brackets, context: Context, check: Check): Term {
  const items = list.items.map((item) => check(item, context));
  if (items.length === 1 && isFamily(list.items[0])) return { ...items[0], ...spanning(list) };
  warnOfBracketedRange(list, context);
  if (list.items.some(isFamily)) {
    const runs = items.map((item, i) =>
      isFamily(list.items[i]) ? item : apply(CONSTRUCTORS.list, [item], item, context),
    );
    return apply(CONSTRUCTORS.concatenation, runs, list, context);
  }
  const isRow = (row: Expression): row is Brackets =>
    row.kind === "brackets" && row.opener === "[" && !row.items.some(isFamily);
  const lengths = new Set(list.items.map((row) => (isRow(row) ? row.items.length : 0)));
  const hasRows = lengths.size === 1 && !lengths.has(0) && items.every(({ type }) => type.item && isScalar(type.item));
  // Before the first ring, rows of numbers are only lists.
  const isMatrix = hasRows && (context.scope.ring !== undefined || items.some(({ type }) => type.ring));
  return apply(isMatrix ? CONSTRUCTORS.matrix : CONSTRUCTORS.list, items, list, context);
}

export function checkIndex({ list, index, column, ...span }: Index, context: Context, check: Check): Term {
  const collection = check(list, context);
  const pick = (from: Term, place: Expression): Term =>
    applyOperator("[]", [from, check(place, forNumber(context))], span, context);
  const entry = pick(context.needsNumbers ? withNumbers(collection) : collection, index);
  if (!column) return entry;
  if (entry.type.kind !== "list") throw wrongType("Two indices need a matrix or a list of lists", collection, context);
  return pick(entry, column);
}
