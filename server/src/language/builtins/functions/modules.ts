import type { BettiTable } from "../../../algebra/module/betti";
import { Refusal } from "../../problem";
import type { Ideal, Matrix, Resolution } from "../../values/live";
import type { RingDescription } from "../../values/ring";
import { generatorsOf } from "../../values/shapes";
import type { Betti } from "../../values/value";
import {
  type Builtin,
  builtin,
  type Computation,
  computed,
  type Engine,
  presentationOf,
  type Rearrangement,
  rearranged,
} from "../operation";

/** Rings are not values, so each pair of them has a constructor of its own. */
export const mapBetween = (source: RingDescription, target: RingDescription): Rearrangement =>
  rearranged(
    ["polynomials"],
    () => ({ kind: "map", ring: source, target }),
    ([list]) => {
      const images = generatorsOf(list, target).map((f) => f.terms);
      const { length } = source.variables;
      if (images.length === length) return { kind: "map", source, target, images };
      const needed = length === 1 ? "1 image" : `${length} images`;
      throw new Refusal("undefined", `The map needs ${needed}, one for each variable, but has ${images.length}.`);
    },
  );

/** `phi(f)`. The first that accepts the argument is taken. */
export const IMAGES = [
  computed(["map", "polynomial"], "polynomial", (engine, phi, f) => engine.applyMap(phi, f)),
  computed(["map", "polynomials"], "polynomials", (engine, phi, list) => list.map((f) => engine.applyMap(phi, f))),
  computed(["map", "ideal"], "ideal", (engine, phi, I) => engine.imageOf(phi, I)),
  computed(["map", "matrix"], "matrix", (engine, phi, M) => engine.imageOfMatrix(phi, M)),
];

/** A map from a quotient ring or a localization, once it is known to be one. */
export const WELL_DEFINED: Computation = {
  parameters: ["map"],
  resultType: (_, [map]) => map,
  compute(engine, [map]) {
    if (map.kind === "map") engine.requireWellDefined(map.value);
    return map;
  },
};

export const PREIMAGE = computed(["map", "ideal"], "ideal", (engine, phi, J) => engine.preimage(phi, J));

function resolve(engine: Engine, module: Ideal | Matrix, length?: number): Resolution {
  const resolved: Resolution["resolved"] =
    "rows" in module ? { kind: "matrix", value: module } : { kind: "ideal", value: module };
  return { kind: "resolution", resolved, length, ...engine.resolution(module, length).outline() };
}

const betti = (table: BettiTable): Betti => ({ kind: "betti", ...table });

export const MAPS_AND_MODULES: readonly Builtin[] = [
  // The checker reads this call by itself: see checking/ring-maps.ts.
  builtin("map(R, S, [images])", "The ring map from R to S that sends the variables of R to the images.", []),
  builtin("kernel(phi)", "The kernel of a ring map; for a matrix, the same as syzygies.", [
    computed(["matrix"], "matrix", (engine, M) => engine.syzygies(M)),
    computed(["map"], "ideal", (engine, phi) => engine.kernelOf(phi)),
  ]),
  builtin("preimage(phi, J)", "The ideal of all f for which phi(f) lies in J.", PREIMAGE),
  builtin(
    "syzygies(M)",
    "A matrix whose columns generate the relations between the columns of M, or between the generators of an ideal.",
    computed(["columns"], "matrix", (engine, M) => engine.syzygies(M)),
  ),
  builtin(
    "modulo(A, B)",
    "A matrix whose columns generate the vectors v for which `A*v` lies in the span of the columns of B.",
    computed(["columns", "columns"], "matrix", (engine, A, B) => engine.modulo(A, B)),
  ),
  builtin(
    "annihilator(M)",
    "The annihilator of the cokernel of M.",
    computed(["columns"], "ideal", (engine, M) => engine.annihilator(M)),
  ),
  builtin(
    "ext(k, I)",
    "A matrix whose cokernel is Ext^k(R/I, R). For a matrix in place of I, its cokernel takes the place of R/I.",
    computed(["natural", "module"], "matrix", (engine, k, module) => engine.ext(k, module)),
  ),
  builtin(
    "resolution(I)",
    "A free resolution F of R/I, or of the cokernel of a matrix, with the maps F[1], F[2], ... It is minimal for homogeneous input and in a local ring. With resolution(I, n) it stops after n maps.",
    [
      computed(["module"], "resolution", (engine, module) => resolve(engine, module)),
      computed(["module", "natural"], "resolution", resolve),
    ],
  ),
  builtin(
    "betti(I)",
    "The Betti table of R/I, of a cokernel or of a resolution. The input must be homogeneous, or the ring local.",
    [
      computed(["resolution"], "betti", (engine, F) => betti(engine.betti(presentationOf(F.resolved), F))),
      computed(["module"], "betti", (engine, module) => betti(engine.betti(module))),
    ],
  ),
  builtin(
    "regularity(I)",
    "The Castelnuovo–Mumford regularity of a homogeneous ideal, which is that of R/I plus 1, or of a cokernel.",
    computed(["module"], "integer", (engine, module) => engine.regularity(module)),
  ),
];
