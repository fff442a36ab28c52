import type { Decomposition, Ideal } from "../../values/live";
import { entriesOf } from "../../values/shapes";
import { listOf } from "../../values/types";
import { type Builtin, builtin, type Computation, computed, type Engine, rearranged } from "../operation";

const decomposing = (algorithm: (engine: Engine, I: Ideal) => Decomposition["components"]): Computation =>
  computed(
    ["ideal"],
    "decomposition",
    (engine, I): Decomposition => ({
      kind: "decomposition",
      ideal: I,
      components: algorithm(engine, I),
    }),
  );

const gtzAndPlanned = (gtz: Computation, planned: readonly string[]): Pick<Builtin, "strategies"> => ({
  strategies: { gtz, ...Object.fromEntries(planned.map((name) => [name, "planned" as const])) },
});

const DECOMPOSE = builtin(
  "decompose(I)",
  "An irredundant primary decomposition, with each component's prime.",
  decomposing((engine, I) => engine.decompose(I)),
  gtzAndPlanned(
    decomposing((engine, I) => engine.decomposeByGtz(I)),
    ["sy", "ehv", "zpd", "zpdf"],
  ),
);

export const DECOMPOSITION: readonly Builtin[] = [
  DECOMPOSE,
  {
    ...DECOMPOSE,
    name: "primaryDecomposition",
    usage: "primaryDecomposition(I)",
    documentation: "The same as decompose.",
  },
  builtin(
    "components(D)",
    "The primary ideals of a decomposition, as a list.",
    rearranged(
      ["decomposition"],
      (ring) => listOf({ kind: "ideal", ring }),
      ([D]) => ({ kind: "list", items: entriesOf(D) }),
    ),
  ),
  builtin(
    "verify(D)",
    "Checks a decomposition against the definition, and says what that proved and what it relied on.",
    computed(["decomposition"], "verification", (engine, D) => engine.verify(D.ideal, [...D.components])),
  ),
  builtin(
    "associatedPrimes(I)",
    "The primes of a primary decomposition.",
    computed(["ideal"], "ideals", (engine, I) => engine.associatedPrimes(I)),
  ),
  builtin(
    "minimalPrimes(I)",
    "The primes that are minimal over I.",
    computed(["ideal"], "ideals", (engine, I) => engine.minimalPrimes(I)),
    gtzAndPlanned(
      computed(["ideal"], "ideals", (engine, I) => engine.minimalPrimesByGtz(I)),
      ["charsets"],
    ),
  ),
  builtin(
    "embeddedPrimes(I)",
    "The associated primes that are not minimal.",
    computed(["ideal"], "ideals", (engine, I) => engine.embeddedPrimes(I)),
  ),
  builtin(
    "radical(I)",
    "The ideal of all f with a power in I.",
    computed(["ideal"], "ideal", (engine, I) => engine.radical(I)),
    gtzAndPlanned(
      computed(["ideal"], "ideal", (engine, I) => engine.radicalByGtz(I)),
      ["jacobian", "fitting", "combined"],
    ),
  ),
  builtin(
    "equidimensionalHull(I)",
    "The intersection of the primary components of largest dimension.",
    computed(["ideal"], "ideal", (engine, I) => engine.equidimensionalHull(I)),
    gtzAndPlanned(
      computed(["ideal"], "ideal", (engine, I) => engine.hullByGtz(I)),
      ["ext", "linkage"],
    ),
  ),
];
