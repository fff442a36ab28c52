// Checks a decomposition in a localization: that of the components' intersection in K[x], and that this extends to I.
import type { Component } from "../decomposition/components/component";
import { DirectEngine } from "../groebner/engine";
import { exactSolver } from "../groebner/exact-solver";
import { Ideal } from "../ideal/ideal";
import { intersect } from "../ideal/intersection";
import { type Verification, verify } from "../proof/verify";
import { LocalIdeal } from "./local-ideal";

/** The components lie in K[x]. */
export function verifyLocally<C>(ideal: LocalIdeal<C>, components: readonly Component<C>[]): Verification {
  const engine = new DirectEngine(exactSolver<C>());
  const { ring } = ideal.global;
  const exact = ({ generators }: Ideal<C>): Ideal<C> => Ideal.of(ring, generators, engine);
  const extended = (global: Ideal<C>): LocalIdeal<C> => new LocalIdeal(ideal.ring, exact(global));
  const failing = (failure: string): Verification => ({ valid: false, proved: [], reliedOn: [], failure });

  const lost = components.findIndex(({ prime }) => extended(prime).isUnit());
  if (lost >= 0) return failing(`Component ${lost + 1} is the whole ring.`);
  const meet = exact(
    intersect(
      ring,
      components.map(({ primary }) => exact(primary)),
    ),
  );
  const [claimed, given] = [extended(meet), extended(ideal.global)];
  if (!claimed.includes(given.generators) || !given.includes(claimed.generators)) {
    return failing("The components do not intersect to the ideal.");
  }
  return verify(meet, components);
}
