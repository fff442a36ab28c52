// For each built-in function: a call, and then laws that hold wherever the call is answered. In a law, `@` is the
// call's value, by any of its strategies. `kinds.ts` describes the names. M is a 2×3 matrix, N a square one, G a
// homogeneous one, D a decomposition of I, and phi the map from T = K[u, v] that sends u to f and v to y.
import { CLASSICAL } from "./classical";
import { COKERNELS, FOR_MATRICES } from "./cokernels";
import { DECOMPOSITIONS } from "./decompositions";
import { FAMILIES } from "./families";
import { IDEALS } from "./ideals";
import { MODULES } from "./modules";

const CALLS = { ...IDEALS, ...DECOMPOSITIONS, ...MODULES, ...COKERNELS, ...FAMILIES, ...CLASSICAL };

export const LAWS = Object.fromEntries(
  Object.entries(CALLS).map(([name, laws]) => [name, [...laws, ...(FOR_MATRICES[name] ?? [])]]),
);
