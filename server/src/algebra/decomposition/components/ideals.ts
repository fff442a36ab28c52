// Ideals under grevlex, as the submodules of R.
import type { Ideal } from "../../ideal/ideal";
import { intersectOver } from "../../ideal/intersection";
import { isEvidentlyUnmixed } from "../../ideal/invariants";
import { fibreGauge } from "./fibre-gauge";
import { levelsOf } from "./level-primes";
import { primaryHull } from "./primary-hull";
import type { Submodules } from "./submodules";
import { thicken } from "./thickening";
import { componentsBySaturation } from "./unmixed";

export const ideals = <C>(): Submodules<C, Ideal<C>> => ({
  noun: "ideal",
  areIdeals: true,
  intersectOver,
  isEvidentlyUnmixed,
  thicken: (I, prime, exponents) => (exponents.every((e) => e === 1) ? prime : thicken(I, prime, exponents)),
  hull: (ideal, prime) => primaryHull({ ideal, prime }),
  levels: levelsOf,
  topComponents: componentsBySaturation,
  fibreGauge,
});
