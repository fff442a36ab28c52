import { moveTo } from "../polynomial/transform";
import { buchberger } from "./buchberger";
import type { Solver } from "./problem";
import { reducerBy } from "./reduce";

/** Buchberger's algorithm in the field's own arithmetic: slower than F4, but with no random choice at all. */
export function exactSolver<C>(): Solver<C> {
  return {
    groebner: ({ ring, target = ring, generators = [], known = [], positions, eliminated = [] }) =>
      buchberger(ring, [...known.flat(), ...generators], { positions })
        .filter((f) => eliminated.every((variable) => f.exponent(0, variable) === 0))
        .map((f) => moveTo(target, f)),
    normalForms: (polynomials, basis) => polynomials.map(reducerBy(basis)),
  };
}
