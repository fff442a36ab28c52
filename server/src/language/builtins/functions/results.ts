// The computations that take one ideal, by the kind of their result. A row of a table of strategies is one of them.
import type { Decomposition, Ideal } from "../../values/live";
import { type Computation, computed, type Engine } from "../operation";

type Algorithm<T> = (engine: Engine, I: Ideal) => T;

export const toBoolean = (algorithm: Algorithm<boolean>): Computation => computed(["ideal"], "boolean", algorithm);

export const toIdeal = (algorithm: Algorithm<Ideal>): Computation => computed(["ideal"], "ideal", algorithm);

export const toIdeals = (algorithm: Algorithm<readonly Ideal[]>): Computation =>
  computed(["ideal"], "ideals", algorithm);

export const toDecomposition = (
  algorithm: Algorithm<Decomposition["components"]>,
  definition?: Decomposition["definition"],
): Computation =>
  computed(
    ["ideal"],
    "decomposition",
    (engine, I): Decomposition => ({ kind: "decomposition", ideal: I, definition, components: algorithm(engine, I) }),
  );
