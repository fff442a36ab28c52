import type { Field } from "../coefficients/field";
import { UndefinedError } from "../errors";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { mixHash } from "../random";
import { cofactor, gcd } from "./gcd";

/** In lowest terms, with a monic denominator. */
export interface Fraction<C> {
  readonly numerator: Polynomial<C>;
  readonly denominator: Polynomial<C>;
}

/** The field of fractions of a polynomial ring. */
export class RationalFunctionField<C> implements Field<Fraction<C>> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Fraction<C>;
  readonly one: Fraction<C>;

  constructor(private readonly ring: PolynomialRing<C>) {
    this.name = `${ring.field.name}(${ring.names.join(", ")})`;
    this.characteristic = ring.field.characteristic;
    this.one = { numerator: ring.one, denominator: ring.one };
    this.zero = this.fromPolynomial(ring.zero);
  }

  fromPolynomial(numerator: Polynomial<C>): Fraction<C> {
    return { numerator, denominator: this.one.denominator };
  }

  fromInteger(n: bigint): Fraction<C> {
    return this.fromPolynomial(this.ring.integer(n));
  }

  /** Only a common factor of the denominators can cancel (Henrici). */
  add(a: Fraction<C>, b: Fraction<C>): Fraction<C> {
    const [left, right, common] = withoutCommonFactor(a.denominator, b.denominator);
    const sum = a.numerator.multiply(right).add(b.numerator.multiply(left));
    if (sum.isZero()) return this.zero;
    const [numerator, rest] = withoutCommonFactor(sum, common);
    return { numerator, denominator: left.multiply(right).multiply(rest) };
  }

  subtract(a: Fraction<C>, b: Fraction<C>): Fraction<C> {
    return this.add(a, this.negate(b));
  }

  negate({ numerator, denominator }: Fraction<C>): Fraction<C> {
    return { numerator: numerator.negate(), denominator };
  }

  multiply(a: Fraction<C>, b: Fraction<C>): Fraction<C> {
    if (this.isZero(a) || this.isZero(b)) return this.zero;
    const [topOfA, bottomOfB] = withoutCommonFactor(a.numerator, b.denominator);
    const [topOfB, bottomOfA] = withoutCommonFactor(b.numerator, a.denominator);
    return { numerator: topOfA.multiply(topOfB), denominator: bottomOfA.multiply(bottomOfB) };
  }

  inverse({ numerator, denominator }: Fraction<C>): Fraction<C> {
    if (numerator.isZero()) throw new UndefinedError("division by zero");
    const scale = this.ring.field.inverse(numerator.leadingCoefficient);
    return { numerator: denominator.scale(scale), denominator: numerator.scale(scale) };
  }

  isZero(a: Fraction<C>): boolean {
    return a.numerator.isZero();
  }

  equals(a: Fraction<C>, b: Fraction<C>): boolean {
    return a.numerator.equals(b.numerator) && a.denominator.equals(b.denominator);
  }

  hash(a: Fraction<C>): number {
    return mixHash(a.numerator.hash(), a.denominator.hash());
  }

  format({ numerator, denominator }: Fraction<C>): string {
    return denominator.isConstant() ? `(${numerator})` : `(${numerator})/(${denominator})`;
  }

  /** The fractions times their least common denominator. */
  clearDenominators(fractions: readonly Fraction<C>[]): Polynomial<C>[] {
    // The coefficients of one polynomial mostly share a few denominators.
    const distinct: Polynomial<C>[] = [];
    const byHash = new Map<number, number>();
    const places = fractions.map(({ denominator }) => {
      const hash = denominator.hash();
      if (!distinct[byHash.get(hash) ?? -1]?.equals(denominator)) byHash.set(hash, distinct.push(denominator) - 1);
      return byHash.get(hash) as number;
    });
    const common = distinct.reduce((lcm, f) => lcm.multiply(withoutCommonFactor(f, lcm)[0]), this.ring.one);
    const cofactors = distinct.map((f) => (f.isConstant() ? common : cofactor(common, f)));
    return fractions.map(({ numerator }, i) => numerator.multiply(cofactors[places[i]]));
  }
}

/** f/d, g/d and their monic greatest common divisor d, for non-zero f and g. */
function withoutCommonFactor<C>(f: Polynomial<C>, g: Polynomial<C>): [Polynomial<C>, Polynomial<C>, Polynomial<C>] {
  const common = f.isConstant() || g.isConstant() ? f.ring.one : gcd(f, g).monic();
  return common.isConstant() ? [f, g, common] : [cofactor(f, common), cofactor(g, common), common];
}
