import { PrimeField } from "../coefficients/prime-field";
import { RationalField } from "../coefficients/rationals";
import { asGenerated } from "../polynomial/generated-field";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { mixHash } from "../random";
import { DirectEngine, type Engine } from "./engine";
import { exactSolver } from "./exact-solver";
import { f4Solver } from "./f4";
import { flatSolver } from "./flat-solver";
import { ModularEngine } from "./modular-engine";

/** The fastest engine for the ring's field. Over QQ, its primes depend on the input. */
export function chooseEngine<C>(ring: PolynomialRing<C>, input: readonly Polynomial<C>[]): Engine<C> {
  const field: unknown = ring.field;
  if (field instanceof PrimeField) return new DirectEngine(f4Solver) as Engine<unknown> as Engine<C>;
  if (asGenerated(ring.field)) return new DirectEngine(flatSolver<C>(chooseEngine));
  if (!(field instanceof RationalField)) return new DirectEngine(exactSolver<C>());
  const seed = input.reduce((hash, f) => mixHash(hash, f.hash()), ring.size);
  return new ModularEngine(seed) as Engine<unknown> as Engine<C>;
}
