import { FUNCTIONS } from "./functions";
import { IMAGES, WELL_DEFINED } from "./functions/modules";
import { HIDDEN } from "./hidden";
import type { Builtin, Computation, Operation } from "./operation";
import { OPERATORS } from "./operators";

export const FUNCTIONS_BY_NAME: ReadonlyMap<string, Builtin> = new Map(FUNCTIONS.map((f) => [f.name, f]));

/** Every thread builds the same list, so a job names its computation by its place here. */
export const COMPUTATIONS: readonly Computation[] = [
  ...Object.values<readonly Operation[]>(OPERATORS).flat(),
  ...FUNCTIONS.flatMap(({ overloads, strategies = {} }) => [...overloads, ...Object.values(strategies)]),
  ...IMAGES,
  WELL_DEFINED,
  ...Object.values(HIDDEN),
].filter((operation) => "compute" in operation);

/** `ideal(f, g)` is another way to write `<f, g>`. */
export const isFunctionName = (name: string): boolean => FUNCTIONS_BY_NAME.has(name) || name === "ideal";
