import type { Field } from "../coefficients/field";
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
import { PlaceEngine } from "./place-engine";
import type { Solver } from "./problem";
import { SubfieldEngine } from "./subfield-engine";

/** The fastest engine for the ring's field. Its primes and points depend on the input. */
export function chooseEngine<C>(ring: PolynomialRing<C>, input: readonly Polynomial<C>[]): Engine<C> {
  const seed = (): number => input.reduce((hash, f) => mixHash(hash, f.hash()), ring.size);
  const generated = asGenerated(ring.field);
  if (!generated) return overPrimeField(ring.field, seed) as Engine<C>;
  const { places, symbols } = generated;
  const [flat, hash] = [flatSolver<C>(chooseEngine), seed()];
  const direct = ring.field.coding ? (f4Solver as Solver<unknown> as Solver<C>) : flat;
  const upper = places ? new PlaceEngine(places, flat, hash) : new DirectEngine(direct);
  return new SubfieldEngine(
    generated,
    overPrimeField(symbols.field, () => hash),
    upper,
  );
}

function overPrimeField(field: Field<unknown>, seed: () => number): Engine<unknown> {
  if (field instanceof PrimeField || field.coding) return new DirectEngine(f4Solver);
  return field instanceof RationalField ? new ModularEngine(seed) : new DirectEngine(exactSolver());
}
