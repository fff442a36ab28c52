import { FUNCTIONS } from "./functions";
import { LISTS } from "./functions/lists";
import { IMAGES, WELL_DEFINED } from "./functions/modules";
import { HIDDEN } from "./hidden";
import type { Builtin, Computation, Operation } from "./operation";
import { CONSTRUCTORS, CONVERSIONS, OPERATORS } from "./operators";
import { VECTOR_OPERATORS } from "./vectors";

export const FUNCTIONS_BY_NAME: ReadonlyMap<string, Builtin> = new Map(FUNCTIONS.map((f) => [f.name, f]));

const OF_OPERATORS = [OPERATORS, VECTOR_OPERATORS].flatMap((table) => Object.values(table).flat() as Operation[]);

/** The operators and the functions of lists. */
export const ARITHMETIC: ReadonlySet<Operation> = new Set([...OF_OPERATORS, ...LISTS.flatMap((f) => f.overloads)]);

/** Every thread builds the same list, so a job names an operation by its place here. */
const OPERATIONS: readonly Operation[] = [
  ...OF_OPERATORS,
  ...Object.values(CONSTRUCTORS),
  ...CONVERSIONS.values(),
  ...FUNCTIONS.flatMap(({ overloads, strategies = {} }) => [...overloads, ...Object.values(strategies)]),
  ...IMAGES,
  WELL_DEFINED,
  ...Object.values(HIDDEN),
];
const PLACES = new Map(OPERATIONS.map((operation, place) => [operation, place]));

const NAMES = new Map([
  ...FUNCTIONS.toReversed().flatMap(({ name, overloads, strategies = {} }) =>
    [...overloads, ...Object.values(strategies)].map((operation) => [operation, name] as const),
  ),
  ...[OPERATORS, VECTOR_OPERATORS].flatMap((table) =>
    Object.entries(table).flatMap(([sign, overloads = []]) => overloads.map((it: Operation) => [it, sign] as const)),
  ),
]);

/** Its function's name or its operator's sign. */
export const nameOf = (operation: Operation): string | undefined => NAMES.get(operation);
export const placeOf = (operation: Operation): number | undefined => PLACES.get(operation);
export const operationAt = (place: number): Operation => OPERATIONS[place];

/** The same for those that run in a worker. */
export const COMPUTATIONS: readonly Computation[] = OPERATIONS.filter((operation) => "compute" in operation);

/** `ideal(f, g)` is another way to write `<f, g>`. */
export const isFunctionName = (name: string): boolean => FUNCTIONS_BY_NAME.has(name) || name === "ideal";
