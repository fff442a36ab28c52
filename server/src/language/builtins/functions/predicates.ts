import { type Builtin, builtin, computed } from "../operation";

type Predicate = "isPrime" | "isPrimary" | "isRadical" | "isMaximal" | "isPrincipal" | "isHomogeneous" | "isUnmixed";

const predicate = (name: Predicate, documentation: string, strategies?: Builtin["strategies"]): Builtin =>
  builtin(
    `${name}(I)`,
    documentation,
    computed(["ideal"], "boolean", (engine, I) => engine[name](I)),
    { strategies },
  );

export const PREDICATES: readonly Builtin[] = [
  predicate("isPrime", "Whether R/I is a domain.", { gtz: "planned" }),
  predicate("isPrimary", "Whether I has exactly one associated prime."),
  predicate("isRadical", "Whether I equals its radical.", { jacobian: "planned" }),
  predicate("isMaximal", "Whether R/I is a field."),
  predicate("isPrincipal", "Whether one polynomial generates I."),
  predicate("isHomogeneous", "Whether homogeneous polynomials generate I, with every variable of degree 1."),
  builtin(
    "isZeroDimensional(I)",
    "Whether dim(I) is 0.",
    computed(["ideal"], "boolean", (_, I) => I.dimension() === 0),
  ),
  predicate("isUnmixed", "Whether all associated primes of I have the same dimension."),
  builtin(
    "inRadical(f, I)",
    "Whether some power of f lies in I.",
    computed(["polynomial", "ideal"], "boolean", (engine, f, I) => engine.inRadical(f, I)),
  ),
];
