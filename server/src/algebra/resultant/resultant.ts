// Resultants over a field. Interpolation has a cost that is known beforehand, and suits dense input in few variables.
// A determinant suits sparse input in many, so it is tried first, for a part of that cost.
import { attempt } from "../budget";
import { power } from "../coefficients/field";
import { ZZ } from "../coefficients/integer-ring";
import { imageIn, representative } from "../integers/coefficient-maps";
import { determinant } from "../linear/minors";
import { flatteningOf } from "../polynomial/generated-field";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { coefficientsIn } from "../polynomial/transform";
import { bezoutMatrix, type Coefficients } from "./bezout";
import { byInterpolation } from "./collins";

const SHARE_OF_DETERMINANT = 1 / 4;

/** Sylvester's determinant in x, for non-zero f and g that are taken to have the degrees m and n. */
export function resultant<C>(f: Polynomial<C>, g: Polynomial<C>, x: number, m: number, n: number): Polynomial<C> {
  if (m < n) return (m * n) % 2 === 1 ? resultant(g, f, x, n, m).negate() : resultant(g, f, x, n, m);
  if (m === 0 || (n === 0 && g.length === 1)) return g.pow(m);
  const directly = (): Polynomial<C> => determinant(bezoutMatrix(dense(f, x, m), dense(g, x, n)));
  const { field } = f.ring;
  const { lift, restore } = integralModel(f.ring);
  const [F, G] = [lift(f), lift(g)];
  const plan = byInterpolation(dense(F, x, m), dense(G, x, n), field.characteristic);
  if (!plan) return directly();
  const lost = (h: Polynomial<C>, H: Polynomial<bigint>): C =>
    field.multiply(h.leadingCoefficient, field.inverse(restore(H).leadingCoefficient));
  return (
    attempt(plan.steps * SHARE_OF_DETERMINANT, directly) ??
    restore(plan.run()).scale(field.multiply(power(field, lost(f, F), n), power(field, lost(g, G), m)))
  );
}

function dense<C>(f: Polynomial<C>, x: number, degree: number): Coefficients<C> {
  const byExponent = coefficientsIn(f, x);
  return Array.from({ length: degree + 1 }, (_, e) => byExponent.get(e) ?? f.ring.zero);
}

/** A ring over ZZ that maps to this one, with the field's generators as variables. A lift may gain a constant factor. */
function integralModel<C>(given: PolynomialRing<C>): {
  lift: (f: Polynomial<C>) => Polynomial<bigint>;
  restore: (f: Polynomial<bigint>) => Polynomial<C>;
} {
  const flattening = flatteningOf(given);
  const ring: PolynomialRing<unknown> = flattening?.flat ?? given;
  const integers = ring.withField(ZZ);
  return {
    lift: (f) => representative(integers, flattening?.flatten(f) ?? f),
    restore: (f) => flattening?.restore(imageIn(ring, f)) ?? imageIn(given, f),
  };
}
