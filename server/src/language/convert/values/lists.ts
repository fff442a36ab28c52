// Lists. Places count from 1 here, whatever the other system does.
import { leaveOut } from "../left-out";
import type { ListSort } from "../syntax/tree";
import { type Code, called, entries, joined, LEVEL, write } from "./code";
import {
  codeOf,
  commonSpecimen,
  integer,
  isScalar,
  itemsOf,
  notKnown,
  numberIn,
  specimenOf,
  UNORDERED,
  type Value,
} from "./value";

/** A longer list is known only by its formula. */
export const MOST_ITEMS = 5000;

const hasPlainCode = ({ kind, code, ring }: Value): boolean =>
  Boolean(code) && kind !== "span" && kind !== "relative" && (!ring || Boolean(ring.declaration));

export function list(items: readonly Value[], sort: ListSort = "list"): Value {
  const item = commonSpecimen(items);
  const rings = new Set(items.flatMap((it) => it.ring ?? []));
  const inner = rings.size <= 1 && items.every(hasPlainCode) ? entries(items.map((it) => codeOf(it))) : undefined;
  const code = inner && write(LEVEL.atom, "[", inner, "]");
  const isWritten = items.every((it) => it.isWritten);
  return { kind: "list", sort, items, item, ring: item?.ring, inner, code, isWritten, identity: {} };
}

/** A list that only the .ideal file will see the entries of. */
export const formula = (code: Code, item: Value | undefined, isUnordered?: boolean): Value => ({
  kind: "list",
  sort: "list",
  code,
  item: item && specimenOf(item),
  ring: item?.ring,
  isUnordered,
  isFormula: true,
  identity: {},
});

/** The entries of one list with the code of another, which is the same list. */
export const withItems = (written: Value, items: readonly Value[] | undefined): Value => ({
  ...written,
  items,
  item: written.item ?? (items && commonSpecimen(items)),
});

export const isListOf = (value: Value, test: (item: Value) => unknown): boolean =>
  value.kind === "list" && (value.items ? value.items.every(test) : Boolean(value.item && test(value.item)));

export const counting = (from: number, length: number, step = 1): Value[] =>
  Array.from({ length: Math.max(0, length) }, (_, k) => integer(from + k * step, true));

/** Empty if it would fall. */
export function range(from: Value, to: Value): Value {
  const code = write(LEVEL.range, codeOf(from, LEVEL.sum), "..", codeOf(to, LEVEL.sum));
  const length = from.known === undefined || to.known === undefined ? Infinity : Number(to.known - from.known) + 1;
  return withItems(formula(code, integer(0)), length <= MOST_ITEMS ? counting(numberIn(from), length) : undefined);
}

export function steppedRange(from: Value, to: Value, step: Value): Value {
  const [first, last, by] = [from, to, step].map(numberIn);
  const length = Math.floor((last - first) / by) + 1;
  return length <= MOST_ITEMS ? list(counting(first, length, by)) : notKnown("a long range");
}

export function lengthOf(value: Value): Value {
  const known = value.items && BigInt(value.items.length);
  if (known !== undefined && (!value.code || (value.inner && !value.isFormula))) return integer(known);
  return { kind: "integer", known, code: called("count", codeOf(value)) };
}

export function entryOf(value: Value, place: Value): Value {
  if (value.isUnordered) leaveOut(UNORDERED);
  if (value.items && place.known !== undefined)
    return value.items[Number(place.known) - 1] ?? leaveOut("The index is outside the list.");
  // Rows of numbers that are written out are a matrix here, whose entries lie in the ring.
  if (value.item?.kind === "list" && !value.ring && !value.isFormula) notKnown("an index");
  const code = write(LEVEL.atom, codeOf(value, LEVEL.atom), "[", codeOf(place), "]");
  return specimenOf(value.item ?? notKnown("the type of an entry"), code);
}

const isSpelledOut = ({ items, isFormula }: Value): boolean => Boolean(items) && !isFormula;

export function concatenated(...lists: readonly Value[]): Value {
  const parts: Value[] = [];
  for (const part of lists.flatMap((it) => it.parts ?? it).filter(({ items }) => items?.length !== 0)) {
    const last = parts.at(-1);
    if (last && isSpelledOut(last) && isSpelledOut(part)) parts[parts.length - 1] = list(bounded([last, part]));
    else parts.push(part);
  }
  const sort = lists[0]?.sort;
  if (parts.length <= 1) return { ...(parts[0] ?? list([])), sort, identity: {} };
  const item = commonSpecimen(parts.flatMap((part) => part.item ?? []));
  const isKnown = parts.every(({ items }) => items);
  // Ours would not flatten a part that is written like a matrix.
  const hasRows = item?.kind === "list";
  if (isKnown && (!item || hasRows || parts.some(({ code }) => !code))) return { ...list(bounded(parts)), sort };
  if (hasRows && parts.some(({ isFormula, inner }) => !isFormula || !inner)) notKnown("the entries of a list");
  const code = called(
    "flatten",
    write(
      LEVEL.atom,
      "[",
      joined(
        parts.map((part) => codeOf(part)),
        ", ",
      ),
      "]",
    ),
  );
  const whole = formula(
    code,
    item,
    parts.some(({ isUnordered }) => isUnordered),
  );
  return { ...withItems(whole, isKnown ? bounded(parts) : undefined), parts, sort };
}

function bounded(lists: readonly Value[]): Value[] {
  const items = lists.flatMap(({ items = [] }) => items);
  return items.length <= MOST_ITEMS ? items : notKnown("a long list");
}

/** One level. Entries that are no lists stay. */
export function flattened(value: Value): Value {
  if (!value.isFormula)
    return concatenated(
      list([]),
      ...itemsOf(value).map((it) => (it.sort === "list" && it.kind === "list" ? it : list([it]))),
    );
  if (value.item?.kind !== "list") return value.item ? value : notKnown("the type of an entry");
  if (value.item.item?.kind === "list") return list(itemsOf(value).flatMap(itemsOf));
  const whole = formula(called("flatten", codeOf(value)), value.item.item, value.isUnordered || value.item.isUnordered);
  return withItems(whole, value.items?.every(({ items }) => items) ? bounded(value.items) : undefined);
}

/** `sum(e for i in L)` needs no square brackets. */
export const asArgument = (value: Value): Code => (value.isFormula && value.inner) || codeOf(value);

/** From the first place to the last, which may be beyond the end. */
export const slice = (value: Value, first: number, last: number): Value =>
  list(itemsOf(value).slice(Math.max(0, first - 1), Math.max(0, last)));

export const picked = (value: Value, places: readonly Value[]): Value =>
  list(places.map((place) => entryOf(value, place)));

export function withEntry(value: Value, place: Value, entry: Value, filler?: Value): Value {
  const [items, at] = [[...itemsOf(value)], numberIn(place) - 1];
  if (at < 0 || at >= (filler ? MOST_ITEMS : items.length)) leaveOut("The index is outside the list.");
  while (filler && items.length < at) items.push(filler);
  items[at] = entry;
  return { ...list(items), sort: value.sort };
}

export function repeated(value: Value, times: Value): Value {
  const length = numberIn(times) * itemsOf(value).length;
  if (length > MOST_ITEMS) notKnown("a long list");
  return list(counting(0, numberIn(times)).flatMap(() => itemsOf(value)));
}

export function zipped(...lists: readonly Value[]): Value {
  const length = Math.min(...lists.map((it) => itemsOf(it).length));
  return list(
    counting(0, length).map((_, k) =>
      list(
        lists.map((it) => itemsOf(it)[k]),
        "sequence",
      ),
    ),
  );
}

/** In the order of their first entries. */
export function choices<T>(items: readonly T[], size: number, arranges = false): T[][] {
  let count = 0;
  function* from(rest: readonly T[], left: number): Generator<T[]> {
    if (++count > 20 * MOST_ITEMS) notKnown("a long list");
    if (left === 0) return yield [];
    for (const [k, first] of rest.entries())
      for (const others of from(arranges ? rest.toSpliced(k, 1) : rest.slice(k + 1), left - 1))
        yield [first, ...others];
  }
  return [...from(items, size)];
}

export const listOfLists = (rows: readonly (readonly Value[])[], sort?: ListSort): Value =>
  list(rows.map((row) => list(row, sort)));

/** Undefined unless it is plain without computing. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (a.kind === "nothing" || b.kind === "nothing") return a.kind === b.kind;
  if (a.known !== undefined && b.known !== undefined) return a.known === b.known;
  const haveNames = (a.kind === "string" && b.kind === "string") || (a.isVariable && b.isVariable && !a.ring?.modulus);
  if (haveNames && a.text !== undefined && b.text !== undefined && a.ring === b.ring) return a.text === b.text;
  if (a.kind !== "list" || b.kind !== "list" || !a.items || !b.items || a.sort !== b.sort) return undefined;
  if (a.isUnordered || b.isUnordered) return undefined;
  const pairs = a.items.map((item, k) => (b.items?.[k] ? areEqual(item, b.items[k]) : false));
  if (a.items.length !== b.items.length || pairs.includes(false)) return false;
  return pairs.includes(undefined) ? undefined : true;
}

export const areKnownEqual = (a: Value, b: Value): boolean =>
  areEqual(a, b) ?? notKnown("whether two values are equal");

export const withoutRepeats = (value: Value): Value =>
  list(
    itemsOf(value).filter(
      (item, k, all) => all.findIndex((other) => other === item || areKnownEqual(item, other)) === k,
    ),
  );

export const sortedIntegers = (value: Value): Value =>
  list(itemsOf(value).toSorted((a, b) => numberIn(a) - numberIn(b)));

export const isVector = (value: Value): boolean => isListOf(value, isScalar);
