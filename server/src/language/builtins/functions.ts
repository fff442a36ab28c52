// The built-in functions, each declared once: how it is called, what it means and how it is computed.
import { BASES } from "./functions/bases";
import { DECOMPOSITION } from "./functions/decomposition";
import { FINER_AND_COARSER } from "./functions/finer";
import { IDEAL_OPERATIONS } from "./functions/ideal-operations";
import { INVARIANTS } from "./functions/invariants";
import { LISTS } from "./functions/lists";
import { MAPS_AND_MODULES } from "./functions/modules";
import { POLYNOMIALS_AND_MATRICES } from "./functions/polynomials";
import { PREDICATES } from "./functions/predicates";
import { VARIABLES } from "./functions/variables";
import type { Builtin } from "./operation";

export const FUNCTION_GROUPS: Readonly<Record<string, readonly Builtin[]>> = {
  Lists: LISTS,
  "Variables and substitution": VARIABLES,
  Bases: BASES,
  "Operations on ideals": IDEAL_OPERATIONS,
  "Polynomials and matrices": POLYNOMIALS_AND_MATRICES,
  Invariants: INVARIANTS,
  Predicates: PREDICATES,
  Decomposition: DECOMPOSITION,
  "Finer and coarser decompositions": FINER_AND_COARSER,
  "Maps and modules": MAPS_AND_MODULES,
};

export const FUNCTIONS: readonly Builtin[] = Object.values(FUNCTION_GROUPS).flat();
