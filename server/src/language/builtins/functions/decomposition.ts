import { entriesOf } from "../../values/shapes";
import { listOf } from "../../values/types";
import { absoluteParts } from "../absolute";
import { type Builtin, builtin, computed, rearranged } from "../operation";
import { FOR_MATRICES } from "./cokernels";
import { overRationals, zeroDimensional } from "./hypotheses";
import { toDecomposition, toIdeal, toIdeals } from "./results";

const DECOMPOSE = builtin(
  "decompose(I)",
  "An irredundant primary decomposition, with each component's prime. For a matrix, that of the submodule that its columns span.",
  [toDecomposition((engine, I) => engine.decompose(I)), FOR_MATRICES.decompose],
  {
    strategies: {
      gtz: toDecomposition((engine, I) => engine.decomposeByGtz(I)),
      zpd: toDecomposition((engine, I) => engine.decomposeByZpd(zeroDimensional(engine, I))),
      zpdf: toDecomposition((engine, I) => engine.decomposeByZpdf(zeroDimensional(engine, I))),
      sy: toDecomposition((engine, I) => engine.decomposeBySy(I)),
      ehv: toDecomposition((engine, I) => engine.decomposeByEhv(I)),
    },
  },
);

export const DECOMPOSITION: readonly Builtin[] = [
  DECOMPOSE,
  {
    ...DECOMPOSE,
    name: "primaryDecomposition",
    usage: "primaryDecomposition(I)",
    documentation: "The same as decompose.",
  },
  builtin("components(D)", "The primary ideals or matrices of a decomposition, as a list.", [
    rearranged(
      ["decomposition"],
      (ring) => listOf({ kind: "ideal", ring }),
      ([D]) => ({ kind: "list", items: entriesOf(D) }),
    ),
    FOR_MATRICES.components,
  ]),
  builtin(
    "verify(D)",
    "Proves in exact arithmetic that a decomposition meets its definition, and names any operation that made the ideal.",
    [
      computed(["decomposition"], "verification", (engine, D) => engine.verify(D.ideal, D.components, D.definition)),
      FOR_MATRICES.verify,
    ],
  ),
  builtin(
    "associatedPrimes(I)",
    "The primes of a primary decomposition of an ideal or a matrix. With a number as a second argument, only those of that codimension.",
    [
      toIdeals((engine, I) => engine.associatedPrimes(I)),
      computed(["ideal", "natural"], "ideals", (engine, I, codim) => engine.associatedPrimesOfCodimension(I, codim)),
      ...FOR_MATRICES.associatedPrimes,
    ],
  ),
  builtin(
    "minimalPrimes(I)",
    "The primes that are minimal over I, or in the support of a matrix's cokernel.",
    [toIdeals((engine, I) => engine.minimalPrimes(I)), FOR_MATRICES.minimalPrimes],
    {
      strategies: {
        gtz: toIdeals((engine, I) => engine.minimalPrimesByGtz(I)),
        charsets: toIdeals((engine, I) => engine.minimalPrimesByCharsets(I)),
      },
    },
  ),
  builtin("embeddedPrimes(I)", "The associated primes that are not minimal.", [
    toIdeals((engine, I) => engine.embeddedPrimes(I)),
    FOR_MATRICES.embeddedPrimes,
  ]),
  builtin(
    "absolutePrimes(I)",
    "Over QQ, for each associated prime: a number field, one component over it, and the number of its conjugates.",
    computed(["ideal"], "absolutePrimes", (engine, I) =>
      engine.associatedPrimes(overRationals("absolutePrimes", I)).map((prime) => absoluteParts(engine, prime)),
    ),
  ),
  builtin(
    "conjugates(P)",
    "The number of components into which a prime ideal over QQ splits over the complex numbers.",
    computed(["ideal"], "integer", (engine, P) => engine.conjugates(overRationals("conjugates", P))),
  ),
  builtin(
    "radical(I)",
    "The ideal of all f with a power in I.",
    toIdeal((engine, I) => engine.radical(I)),
    {
      strategies: {
        gtz: toIdeal((engine, I) => engine.radicalByGtz(I)),
        jacobian: toIdeal((engine, I) => engine.radicalByJacobian(I)),
        fitting: toIdeal((engine, I) => engine.radicalByFitting(I)),
        combined: toIdeal((engine, I) => engine.radicalByBoth(I)),
      },
    },
  ),
  builtin(
    "equidimensionalHull(I)",
    "The intersection of the primary components of largest dimension.",
    toIdeal((engine, I) => engine.equidimensionalHull(I)),
    {
      strategies: {
        gtz: toIdeal((engine, I) => engine.hullByGtz(I)),
        ext: toIdeal((engine, I) => engine.hullByExt(I)),
        linkage: toIdeal((engine, I) => engine.hullByLinkage(I)),
      },
    },
  ),
];
