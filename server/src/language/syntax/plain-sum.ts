// A statement that the scanner cannot read whole still has parts that it can, and Ohm is spared those.
import { PLACEHOLDER } from "./characters";
import { Scanner } from "./scanner";
import type { Expression } from "./tree";

/** A statement in which each plain sum has shrunk to one character. */
export interface Skeleton {
  readonly text: string;
  /** For each offset in the skeleton, the offset in the statement. */
  readonly origins: readonly number[];
  /** By offset in the skeleton. */
  readonly sums: ReadonlyMap<number, Expression>;
}

/** Takes out the plain sums that fill a whole place between brackets, commas and equals signs. */
export function skeletonOf(statement: string, scan: boolean): Skeleton {
  const origins: number[] = [];
  const sums = new Map<number, Expression>();
  let text = "";
  let copied = 0;
  const copyUpTo = (end: number): void => {
    text += statement.slice(copied, end);
    while (copied < end) origins.push(copied++);
  };
  // The first alternative steps over subscripts such as x_(1,2).
  for (const { 0: opener, index } of scan ? statement.matchAll(/_[({][^(){}]*[)}]|[([<,=]/g) : []) {
    const sum = opener.length === 1 && index >= copied ? new Scanner(statement, index + 1).wholeSum() : undefined;
    if (!sum) continue;
    copyUpTo(sum.start);
    sums.set(text.length, sum);
    origins.push(sum.start);
    text += PLACEHOLDER;
    copied = sum.end;
  }
  copyUpTo(statement.length);
  origins.push(statement.length);
  return { text, origins, sums };
}
