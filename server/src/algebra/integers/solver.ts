import type { Solver } from "../groebner/problem";
import { moveTo } from "../polynomial/transform";
import { divisorsOf, remainder, whole } from "./reduction";
import { strongBasis } from "./strong-basis";

/** Strong bases in the place of Gröbner bases, so that the algorithms for submodules run over ZZ. They are not monic. */
export const integerSolver: Solver<bigint> = {
  groebner: ({ ring, target = ring, generators = [], known = [], positions, eliminated = [] }) =>
    strongBasis({ ring, known: known[0], generators: [...known.slice(1).flat(), ...generators], positions })
      .filter((f) => eliminated.every((variable) => f.exponent(0, variable) === 0))
      .map((f) => moveTo(target, f)),
  normalForms(polynomials, basis) {
    const divisors = divisorsOf(basis);
    return polynomials.map((f) => remainder(whole(f), divisors, 0n));
  },
};
