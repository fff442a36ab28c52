import { colonWithin } from "../groebner/colon";
import type { PolynomialRing } from "../polynomial/ring";
import { Ideal } from "./ideal";

export function intersect<C>(ring: PolynomialRing<C>, ideals: readonly Ideal<C>[]): Ideal<C> {
  if (ideals.length <= 1) return ideals[0]?.inRing(ring) ?? Ideal.of(ring, [ring.one]);
  return intersectAll(ideals.map((ideal) => ideal.graded)).inRing(ring);
}

/** Of one or more ideals under grevlex. */
export function intersectAll<C>(ideals: readonly Ideal<C>[]): Ideal<C> {
  if (ideals.length === 1) return ideals[0];
  const half = ideals.length >> 1;
  return intersectAll(ideals.slice(0, half)).derive([intersectAll(ideals.slice(half))], (workspace) =>
    colonWithin(workspace, workspace.inputs[1], workspace.inputs[0], workspace.ring.one),
  );
}

/**
 * Of one or more ideals under grevlex that contain `base` and cut it out, or nearly. Taken one at a time, the partial
 * results soon resemble `base`, while an arbitrary subset of them can have a far larger basis.
 */
export function intersectOver<C>(base: Ideal<C>, ideals: readonly Ideal<C>[]): Ideal<C> {
  return ideals[0].derive([base, ...ideals.slice(1)], (workspace) => {
    const [first, inside, ...others] = workspace.inputs;
    return others.reduce((meet, next) => colonWithin(workspace, meet, next, workspace.ring.one, inside), first);
  });
}
