// Exact division.
import { QQ, type Rational } from "../../coefficients/rationals";
import { UndefinedError } from "../../errors";
import { divideExactly } from "../../polynomial/division";
import { abbreviated } from "../../polynomial/format";
import { mapCoefficients, moveTo } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import type { Polynomial } from "../ring-kind";
import { contains, isZero, lift, representative } from "./arithmetic";

/** The one q with f = q·g. A zero divisor has none or several, and is refused. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial {
  const { ring } = f;
  const { field } = ring;
  if (g.isZero()) throw new UndefinedError(`division by zero in ${field.name}`);
  if (g.isConstant() && (!field.hasNonUnits || g.multiply(g).equals(ring.one)))
    return f.scale(field.inverse(g.leadingCoefficient));
  const kind = kindOf(ring);
  const multiples = kind.ideal([g]);
  const [dividend, divisor] = [f, g].map((h) => () => `\`${abbreviated(h)}\``);
  if (kind.modulus.length > 0 && !isZero(kind.zero.quotient(multiples))) {
    const what = representative(g).isZero() ? "zero" : "a zero divisor, so a quotient would not be unique";
    throw new UndefinedError(`the divisor ${divisor()} is ${what}`);
  }
  const written = quotientInBase(moveTo(kind.base.ring, f), moveTo(kind.base.ring, g));
  if (written) return moveTo(ring, written);
  const isBase = kind.modulus.length === 0 && !ring.order.local;
  if (isBase || !contains(multiples, f)) throw new UndefinedError(`${divisor()} does not divide ${dividend()}`);
  try {
    return (lift(f, multiples) as Polynomial[])[0];
  } catch (error) {
    if (!(error instanceof UndefinedError)) throw error;
    throw new UndefinedError("the quotient lies in this ring, but it is a fraction, which cannot be written");
  }
}

function quotientInBase(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { ring } = f;
  if (!ring.field.hasNonUnits) return divideExactly(f, g);
  const [a, b] = [f, g].map((h) => mapCoefficients(ring.withField(QQ), h, (c) => QQ.fromInteger(c as bigint)));
  const quotient = divideExactly(a, b);
  const isIntegral = quotient?.coefficients.every(({ denominator }) => denominator === 1n);
  return quotient && isIntegral ? mapCoefficients(ring, quotient, (c: Rational) => c.numerator) : undefined;
}
