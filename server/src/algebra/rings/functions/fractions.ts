// The base of any ring lies in a polynomial ring over a field: its own, or QQ for ZZ.
import { fibreRing, imageIn, integral } from "../../integers/coefficient-maps";
import type { IntegerPolynomial, IntegerPolynomialRing } from "../../integers/reduction";
import { moveTo } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import type { Polynomial, Ring } from "../ring-kind";

export interface Fractions {
  readonly ring: Ring;
  up(f: Polynomial): Polynomial;
  /** For a polynomial that lies in the base. */
  down(f: Polynomial): Polynomial;
}

export function fractionsOf(ring: Ring): Fractions {
  const base = kindOf(ring).base.ring;
  if (!ring.field.hasNonUnits) return { ring: base, up: (f) => moveTo(base, f), down: (f) => moveTo(ring, f) };
  const rationals = fibreRing(base as IntegerPolynomialRing, 0n);
  return {
    ring: rationals,
    up: (f) => imageIn(rationals, f as IntegerPolynomial),
    down: (f) => integral(ring as IntegerPolynomialRing, f),
  };
}
