// Resultants and discriminants. They are integer polynomials in the coefficients, so the base computes them for every
// ring that is polynomial in x, once the degrees have been read in that ring.
import { UnableError, UndefinedError } from "../../errors";
import { coefficientsIn, derivative, moveTo } from "../../polynomial/transform";
import { resultant as overField } from "../../resultant/resultant";
import { kindOf } from "../kind-of";
import type { Polynomial } from "../ring-kind";
import { exactQuotient } from "./division";
import { fractionsOf } from "./fractions";
import { requireFreeVariables, trimmed } from "./terms";

const HIGHEST_DEGREE = 10_000;

function inVariable(given: Polynomial, x: number): Polynomial {
  requireFreeVariables(given.ring, [x], "an element has no degree in it. Ask in the polynomial ring");
  const f = trimmed(given, [x]);
  if (f.degreeIn(x) <= HIGHEST_DEGREE) return f;
  throw new UnableError(`the limit for the degree in ${f.ring.names[x]} is ${HIGHEST_DEGREE}`);
}

function sylvesterDeterminant(f: Polynomial, g: Polynomial, x: number, degreeOfG: number): Polynomial {
  if (f.isZero() || g.isZero()) return f.ring.zero;
  const { up, down } = fractionsOf(f.ring);
  return down(overField(up(f), up(g), x, f.degreeIn(x), degreeOfG));
}

/** Zero if either is zero, and otherwise 1 if neither involves x. */
export function resultant(first: Polynomial, second: Polynomial, x: number): Polynomial {
  const [f, g] = [inVariable(first, x), inVariable(second, x)];
  return sylvesterDeterminant(f, g, x, g.degreeIn(x));
}

/** The derivative counts as having degree n - 1 even where the characteristic divides n. */
export function discriminant(given: Polynomial, x: number): Polynomial {
  // The leading coefficient is divided out in the base, where it is no zero divisor.
  const f = moveTo(kindOf(given.ring).base.ring, inVariable(given, x));
  const n = f.degreeIn(x);
  if (n < 1) throw new UndefinedError(`a discriminant needs a polynomial in which ${f.ring.names[x]} occurs`);
  const lead = coefficientsIn(f, x).get(n) as Polynomial;
  const quotient = exactQuotient(sylvesterDeterminant(f, derivative(f, x), x, n - 1), lead);
  return moveTo(given.ring, n % 4 < 2 ? quotient : quotient.negate());
}
