// Lists, as Python and Julia both write them.
import { dissolved, type ListSort, listed, type Node } from "./tree";

const BARE = new WeakSet<Node>();

/** Marks `e for i in L`, which makes a list of the brackets around it, and is no entry of one. */
export function bare(node: Node): Node {
  BARE.add(node);
  return node;
}

export const bracketed = (sort: ListSort, items: readonly Node[]): Node =>
  items.length === 1 && BARE.delete(items[0]) ? items[0] : listed(sort, items);

/** `(a)` is a, and `(a,)` is a sequence. */
export function grouped(written: readonly Node[], hasLastComma: boolean): Node {
  const items = dissolved(written);
  return items.length === 1 && !hasLastComma && !BARE.has(items[0]) ? items[0] : bracketed("sequence", items);
}
