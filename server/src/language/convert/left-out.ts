/** Why a statement has no conversion. */
export class LeftOut {
  constructor(readonly reason: string) {}
}

/** The converter would have to compute to go on. Code that leaves the computing to the `.ideal` file may still do. */
export class NotKnown extends LeftOut {}

export function leaveOut(reason: string): never {
  throw new LeftOut(reason);
}

/** Undefined in place of a refusal. */
export function ifPossible<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LeftOut) return undefined;
    throw error;
  }
}
