import { UndefinedError } from "../errors";
import { hashInteger, mixHash } from "../random";
import type { Field } from "./field";
import { integerGcd } from "./integers";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new UndefinedError("division by zero");
  const common = integerGcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / common, denominator: denominator / common };
}

export class RationalField implements Field<Rational> {
  readonly name = "QQ";
  readonly characteristic = 0n;
  readonly zero = rational(0n);
  readonly one = rational(1n);

  fromInteger(n: bigint): Rational {
    return rational(n);
  }

  add(a: Rational, b: Rational): Rational {
    if (a.denominator === b.denominator) return rational(a.numerator + b.numerator, a.denominator);
    return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
  }

  subtract(a: Rational, b: Rational): Rational {
    return this.add(a, this.negate(b));
  }

  negate(a: Rational): Rational {
    return { numerator: -a.numerator, denominator: a.denominator };
  }

  multiply(a: Rational, b: Rational): Rational {
    return rational(a.numerator * b.numerator, a.denominator * b.denominator);
  }

  inverse({ numerator, denominator }: Rational): Rational {
    if (numerator === 0n) throw new UndefinedError("division by zero");
    return numerator < 0n
      ? { numerator: -denominator, denominator: -numerator }
      : { numerator: denominator, denominator: numerator };
  }

  isZero(a: Rational): boolean {
    return a.numerator === 0n;
  }

  equals(a: Rational, b: Rational): boolean {
    return a.numerator === b.numerator && a.denominator === b.denominator;
  }

  hash(a: Rational): number {
    return mixHash(hashInteger(a.numerator), hashInteger(a.denominator));
  }

  format(a: Rational): string {
    return a.denominator === 1n ? `${a.numerator}` : `${a.numerator}/${a.denominator}`;
  }
}

export const QQ = new RationalField();
