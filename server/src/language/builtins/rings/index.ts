// The engine for each kind of ring. Only the worker imports this file.
import { QuotientRing } from "../../../algebra/quotient/quotient-ring";
import type { Ideal, Ring } from "../../values/live";
import * as plain from "../engine";
import type { Engine } from "../operation";
import { integerEngine } from "./integers";
import { localEngine } from "./local";
import { mapsBetweenRings } from "./maps";
import { quotientEngine } from "./quotient";

const engines = new WeakMap<Ring, Engine>();
const MAPS = mapsBetweenRings(engineFor);
const PLAIN = { ...plain, ...MAPS } as Engine;

export function engineFor(ring: Ring): Engine {
  if (ring.isPlain) return PLAIN;
  const engine = engines.get(ring) ?? ({ ...foreignEngine(ring), ...MAPS } as Engine);
  engines.set(ring, engine);
  return engine;
}

function foreignEngine(ring: Ring): Engine {
  if (ring instanceof QuotientRing) return quotientEngine(ring, engineFor(ring.modulus.ring));
  return ring.field.hasNonUnits ? integerEngine(ring) : localEngine(ring);
}

export const quotientRing = (modulus: Ideal): Ring =>
  new QuotientRing(modulus, (f) => engineFor(modulus.ring).contains(modulus, f));
