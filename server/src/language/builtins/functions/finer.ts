// Decompositions that are finer or coarser than the primary one.
import { type Builtin, builtin, computed } from "../operation";
import { FOR_MATRICES } from "./cokernels";
import { zeroDimensional } from "./hypotheses";
import { toDecomposition, toIdeal, toIdeals } from "./results";

export const FINER_AND_COARSER: readonly Builtin[] = [
  builtin(
    "canonicalDecomposition(I)",
    "The one primary decomposition whose components have the least nilpotency indices and are smallest for those.",
    toDecomposition((engine, I) => engine.canonicalDecomposition(I), "canonical"),
  ),
  builtin(
    "irreducibleDecomposition(I)",
    "An irredundant decomposition into irreducible ideals, with each one's prime.",
    toDecomposition((engine, I) => engine.irreducibleDecomposition(I), "irreducible"),
    {
      strategies: {
        duality: toDecomposition((engine, I) => engine.irreducibleByDuality(I), "irreducible"),
        linkage: toDecomposition((engine, I) => engine.irreducibleByLinkage(I), "irreducible"),
      },
    },
  ),
  builtin(
    "gorensteinDecomposition(I)",
    "A shortest list of Gorenstein ideals that intersect to I. The ideal must be zero-dimensional.",
    toIdeals((engine, I) => engine.gorensteinDecomposition(zeroDimensional(engine, I))),
  ),
  builtin(
    "socle(I)",
    "The ideal I : radical(I), which gives the socle of R/I at each prime. The ideal must have no embedded primes.",
    toIdeal((engine, I) => engine.socle(I)),
  ),
  builtin(
    "equidimensionalRadical(I)",
    "The intersection of the primes of largest dimension.",
    toIdeal((engine, I) => engine.equidimensionalRadical(I)),
    { strategies: { linkage: toIdeal((engine, I) => engine.equidimensionalRadicalByLinkage(I)) } },
  ),
  builtin(
    "equidimensionalParts(I)",
    "Unmixed ideals of falling dimensions that intersect to I: the primary components, gathered by dimension.",
    toIdeals((engine, I) => engine.equidimensionalParts(I)),
  ),
  builtin(
    "localize(I, J)",
    "The intersection of the primary components of an ideal or a matrix whose primes lie in the prime J. If J is not prime: in a prime that contains J and has its dimension.",
    [computed(["ideal", "ideal"], "ideal", (engine, I, J) => engine.localize(I, J)), FOR_MATRICES.localize],
  ),
  builtin(
    "noetherianOperators(Q)",
    "For a primary ideal in characteristic 0, a shortest list of differential operators that take f into the prime exactly when f lies in Q. `diff(f, D)` applies one.",
    computed(["ideal"], "operators", (engine, Q) => engine.noetherianOperators(Q)),
  ),
  builtin(
    "characteristicSeries(I)",
    "Irreducible triangular sets whose zeros, outside those of their initials, make up V(I). The last variable is the largest.",
    computed(["ideal"], "polynomialLists", (engine, I) => engine.characteristicSeries(I)),
  ),
  builtin(
    "factorizingGroebner(I)",
    "Gröbner bases of irreducible polynomials, whose varieties cover V(I). They need not be prime.",
    computed(["ideal"], "bases", (engine, I) => engine.factorizingGroebner(I)),
  ),
];
