import type { Ideal } from "../../values/live";
import { type Builtin, builtin, computed, type Engine } from "../operation";
import { toBoolean } from "./results";

type Predicate = { [Name in keyof Engine]: Engine[Name] extends (I: Ideal) => boolean ? Name : never }[keyof Engine];

const predicate = (name: Predicate, documentation: string, strategies?: Builtin["strategies"]): Builtin =>
  builtin(
    `${name}(I)`,
    documentation,
    toBoolean((engine, I) => engine[name](I)),
    { strategies },
  );

export const PREDICATES: readonly Builtin[] = [
  predicate("isPrime", "Whether R/I is a domain.", { gtz: toBoolean((engine, I) => engine.isPrimeByGtz(I)) }),
  predicate("isPrimary", "Whether I has exactly one associated prime."),
  predicate("isRadical", "Whether I equals its radical.", {
    jacobian: toBoolean((engine, I) => engine.isRadicalByJacobian(I)),
  }),
  predicate("isMaximal", "Whether R/I is a field."),
  predicate("isPrincipal", "Whether one polynomial generates I."),
  predicate("isHomogeneous", "Whether homogeneous polynomials generate I, with every variable of degree 1."),
  builtin(
    "isZeroDimensional(I)",
    "Whether dim(I) is 0.",
    toBoolean((_, I) => I.dimension() === 0),
  ),
  predicate("isUnmixed", "Whether all associated primes of I have the same dimension."),
  predicate("isIrreducible", "Whether I is proper and not the intersection of two larger ideals."),
  builtin(
    "isCohenMacaulay(I)",
    "Whether R/I, or a matrix's cokernel, is Cohen–Macaulay at every prime.",
    computed(["module"], "boolean", (engine, module) => engine.isCohenMacaulay(module)),
  ),
  predicate("isGorenstein", "Whether R/I is Gorenstein at every prime."),
  predicate("isGenericallyCompleteIntersection", "Whether I is a complete intersection at each of its minimal primes."),
  builtin(
    "inRadical(f, I)",
    "Whether some power of f lies in I.",
    computed(["polynomial", "ideal"], "boolean", (engine, f, I) => engine.inRadical(f, I)),
  ),
];
