// Ideals under grevlex, as the submodules of R.
import { termCount } from "../../ideal/arithmetic";
import type { Ideal } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { isEvidentlyUnmixed } from "../../ideal/invariants";
import { isIntersection } from "../../ideal/projective";
import { quotientBy } from "../../ideal/quotient";
import { fibreGauge } from "./fibre-gauge";
import type { Submodules } from "./submodules";
import { primaryHull, thicken } from "./thickening";

/** Components with more terms than this are not carried through the lower levels, if the rest splits off. */
const LARGE_BASIS = 300;

export const ideals = <C>(): Submodules<C, Ideal<C>> => ({
  noun: "ideal",
  areIdeals: true,
  support: (I, Q) => (Q ? quotientBy(I, Q) : I),
  intersectOver,
  isEvidentlyUnmixed,
  thicken: (I, prime, exponents) => (exponents.every((e) => e === 1) ? prime : thicken(I, prime, exponents)),
  hull: (ideal, prime) => primaryHull({ ideal, prime }),
  complement: (I, Q, quotient) =>
    termCount(Q.shape()) > LARGE_BASIS && isIntersection(I, Q, quotient) ? quotient : undefined,
  fibreGauge,
});
