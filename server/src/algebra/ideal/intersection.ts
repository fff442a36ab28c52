import { colonWithin } from "../groebner/colon";
import type { Basis } from "../groebner/problem";
import type { PolynomialRing } from "../polynomial/ring";
import { termCount } from "./arithmetic";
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

/** Ideals are intersected among themselves until they have this share of the terms of the result so far. */
const GROUP_SHARE = 0.15;

/**
 * Of one or more ideals under grevlex that contain `base` and cut it out, or nearly. Taken one after another, the partial
 * results soon resemble `base`, while an arbitrary subset of them can have a far larger basis. But each step costs as
 * much as that result is large, so small ideals with like leading monomials go in together.
 */
export function intersectOver<C>(base: Ideal<C>, ideals: readonly Ideal<C>[]): Ideal<C> {
  return ideals[0].derive([base, ...ideals.slice(1)], (workspace) => {
    const [first, inside, ...others] = workspace.inputs;
    type Part = typeof first;
    const meetOf = (a: Part, b: Part, known?: Part): Part => colonWithin(workspace, a, b, workspace.ring.one, known);
    let [meet, group]: [Part, Part?] = [first];
    for (const next of others.sort(compareLeads)) {
      group = group ? meetOf(group, next) : next;
      if (termCount(group) >= GROUP_SHARE * termCount(meet)) [meet, group] = [meetOf(meet, group, inside), undefined];
    }
    return group ? meetOf(meet, group, inside) : meet;
  });
}

function compareLeads(a: Basis<unknown>, b: Basis<unknown>): number {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const order = a[i].ring.compare(a[i].exponents, 0, b[i].exponents, 0);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
