// Lets a caller see the parts of a long decomposition as they become certain.
import type { Ideal } from "../../ideal/ideal";

/** An associated prime, and later the same with its component. Nothing in it may be taken back. */
export interface Finding<C, S = Ideal<C>> {
  readonly prime: Ideal<C>;
  readonly embedded: boolean;
  readonly primary?: S;
}

export type Listener<C, S = Ideal<C>> = (findings: readonly Finding<C, S>[]) => void;

/** By the ideal under grevlex, so that the decomposition of any other, on the way, is not heard. */
const listeners = new WeakMap<object, unknown>();

export const listenerTo = <C>(graded: Ideal<C>): Listener<C> | undefined => listeners.get(graded) as Listener<C>;

export function listeningTo<C, T>({ graded }: Ideal<C>, listener: Listener<C> | undefined, work: () => T): T {
  listeners.set(graded, listener);
  try {
    return work();
  } finally {
    listeners.delete(graded);
  }
}

/** For the decomposition of a part or an image, whose findings are to be restated first. */
export const through = <C, S, D, T>(
  listener: Listener<C, S> | undefined,
  restate: (finding: Finding<D, T>) => Finding<C, S>,
): Listener<D, T> | undefined => listener && ((findings) => listener(findings.map(restate)));
