// The limits on lists.
import { MAX_LIST_ENTRIES, MAX_LIST_LENGTH } from "../limits";
import { Refusal } from "../problem";
import type { Value } from "./value";

const sizes = new WeakMap<Value, number>();

/** The entries of a list, an ideal or a matrix, with those of the lists inside it. */
export function sizeOf(value: Value): number {
  if (value.kind === "ideal") return value.generators.length;
  if (value.kind === "matrix") return value.rows.length * value.columnCount;
  if (value.kind !== "list") return 0;
  const size = sizes.get(value) ?? value.items.reduce((sum, item) => sum + sizeOf(item), value.items.length);
  if (size > 16) sizes.set(value, size);
  return size;
}

export const isMeasured = (value: Value): boolean => sizes.has(value);

/** For a list that has yet to be made. */
export function requireRoom(length: number, entries = length): void {
  if (length > MAX_LIST_LENGTH) throw new Refusal("limit", `The limit for the length of a list is ${MAX_LIST_LENGTH}.`);
  if (entries > MAX_LIST_ENTRIES)
    throw new Refusal("limit", `The limit for a list, with the lists in it, is ${MAX_LIST_ENTRIES} entries.`);
}
