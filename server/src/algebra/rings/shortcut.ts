// A function has one definition, which holds in every ring. A shortcut is a quicker way that applies only in some.

import { descendComponents } from "./covered";
import { FieldIdeal, fieldIdeal, type PlainIdeal } from "./over-field";
import type { Component, RingIdeal } from "./ring-kind";

type Of<A extends unknown[], R> = (...operands: A) => R;

/** The shortcut gives undefined where it does not apply. The suite for all rings holds it equal to the definition. */
export function withShortcut<A extends unknown[], R>(
  definition: Of<A, R>,
  shortcut: Of<NoInfer<A>, NoInfer<R> | undefined>,
): Of<A, R> {
  const quickly = (...operands: A): R => shortcut(...operands) ?? definition(...operands);
  return Object.assign(quickly, { definition, shortcut });
}

/** The engine's own ideal, if the ring is K[x] itself. */
export const plainOf = (ideal: RingIdeal | undefined): PlainIdeal | undefined =>
  ideal instanceof FieldIdeal ? ideal.plain : undefined;

/** An algorithm for K[x] whose answer depends on the ring R/I alone, and so may be asked of any ideal with that quotient. */
export const intrinsic =
  <R>(algorithm: (ideal: PlainIdeal) => R) =>
  (I: RingIdeal): R | undefined => {
    const plain = plainOf(I.affine);
    return plain && algorithm(plain);
  };

/** The same, for an algorithm that gives an ideal over I. */
export const intrinsicIdeal =
  (algorithm: (ideal: PlainIdeal) => PlainIdeal) =>
  (I: RingIdeal): RingIdeal | undefined =>
    intrinsic((plain) => I.kind.descend(fieldIdeal(algorithm(plain))))(I);

/** An algorithm for K[x] whose decomposition commutes with localizing, once the lost components are dropped. */
export const commuting =
  <K extends Component<PlainIdeal>>(algorithm: (ideal: PlainIdeal) => readonly K[]) =>
  (I: RingIdeal): (Omit<K, "primary" | "prime"> & Component)[] | undefined => {
    const cover = plainOf(I.cover);
    return cover && descendComponents<PlainIdeal, K>(I.kind, algorithm(cover), fieldIdeal);
  };
