// What the functions of ideals mean for a matrix. Each of these follows the overloads of its function for ideals.
import type { Ideal, Matrix, ModuleDecomposition } from "../../values/live";
import { entriesOf } from "../../values/shapes";
import { listOf } from "../../values/types";
import { type Computation, computed, type Engine, rearranged } from "../operation";

const toPrimes = (algorithm: (engine: Engine, M: Matrix) => readonly Ideal[]): Computation =>
  computed(["columns"], "ideals", algorithm);

export const FOR_MATRICES = {
  decompose: computed(
    ["columns"],
    "moduleDecomposition",
    (engine, M): ModuleDecomposition => ({
      kind: "moduleDecomposition",
      matrix: M,
      components: engine.decomposeModule(M),
    }),
  ),
  components: rearranged(
    ["moduleDecomposition"],
    (ring) => listOf({ kind: "matrix", ring }),
    ([D]) => ({ kind: "list", items: entriesOf(D) }),
  ),
  verify: computed(["moduleDecomposition"], "verification", (engine, D) => engine.verifyModule(D.matrix, D.components)),
  associatedPrimes: [
    toPrimes((engine, M) => engine.associatedPrimesOfModule(M)),
    computed(["columns", "natural"], "ideals", (engine, M, codim) => engine.modulePrimesOfCodimension(M, codim)),
  ],
  minimalPrimes: toPrimes((engine, M) => engine.minimalPrimesOfModule(M)),
  embeddedPrimes: toPrimes((engine, M) => engine.embeddedPrimesOfModule(M)),
  intersect: [
    computed(["moduleDecomposition"], "matrix", (engine, { matrix, components }, ring) =>
      engine.intersectWithin(
        ring,
        matrix.rowCount,
        components.map(({ primary }) => primary),
      ),
    ),
    computed(["submodules"], "matrix", (engine, matrices) => engine.intersectSubmodules(matrices)),
  ],
  saturate: computed(["columns", "ideal"], "matrix", (engine, M, J) => engine.saturateSubmodule(M, J)),
  localize: computed(["columns", "ideal"], "matrix", (engine, M, J) => engine.localizeSubmodule(M, J)),
};
