import { spend } from "../budget";
import type { Field } from "../coefficients/field";
import type { Places } from "../coefficients/places";
import { PrimeField } from "../coefficients/prime-field";
import { type Rational, RationalField } from "../coefficients/rationals";
import { type Fraction, RationalFunctionField } from "../factor/rational-functions";
import { GeneratedField } from "../polynomial/generated-field";
import { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { FiniteParameterPlaces } from "./places/finite";
import { type Quotient, RationalParameterPlaces, termsOf } from "./places/parameters";

const plain = ({ numerator, denominator }: Fraction<unknown>): Quotient => [termsOf(numerator), termsOf(denominator)];

/** Roughly the work on a sum or a product, most of which is in gcds. */
const cost = ([a, b]: Quotient, [c, d]: Quotient): number =>
  2000 +
  300 * (a.coefficients.length + 4 * b.coefficients.length) * (c.coefficients.length + 4 * d.coefficients.length);

/** k(t_1, ..., t_m), for a prime field k. */
export class ParameterField extends GeneratedField<Quotient> implements Field<Quotient> {
  readonly symbols: PolynomialRing<unknown>;
  readonly relations = [];
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Quotient;
  readonly one: Quotient;
  readonly places: Places<Quotient> | undefined;
  private readonly fractions: RationalFunctionField<unknown>;

  constructor(base: Field<unknown>, names: readonly string[]) {
    super();
    this.symbols = new PolynomialRing(base, names);
    this.fractions = new RationalFunctionField(this.symbols);
    this.name = this.fractions.name;
    this.characteristic = base.characteristic;
    this.zero = plain(this.fractions.zero);
    this.one = plain(this.fractions.one);
    if (base instanceof RationalField)
      this.places = new RationalParameterPlaces(this.symbols as PolynomialRing<Rational>);
    if (base instanceof PrimeField) this.places = new FiniteParameterPlaces(this.symbols as PolynomialRing<number>);
  }

  inPrimeField(a: Quotient): unknown {
    const { numerator, denominator } = this.live(a);
    if (!numerator.isConstant() || !denominator.isConstant()) return undefined;
    return numerator.leadingCoefficient ?? this.symbols.field.zero;
  }

  fromPrimeField(c: unknown): Quotient {
    return this.elementOf(this.symbols.constant(c));
  }

  fromInteger(n: bigint): Quotient {
    return plain(this.fractions.fromInteger(n));
  }

  add(a: Quotient, b: Quotient): Quotient {
    spend(cost(a, b));
    return plain(this.fractions.add(this.live(a), this.live(b)));
  }

  subtract(a: Quotient, b: Quotient): Quotient {
    return this.add(a, this.negate(b));
  }

  negate(a: Quotient): Quotient {
    return plain(this.fractions.negate(this.live(a)));
  }

  multiply(a: Quotient, b: Quotient): Quotient {
    spend(cost(a, b));
    return plain(this.fractions.multiply(this.live(a), this.live(b)));
  }

  inverse(a: Quotient): Quotient {
    return plain(this.fractions.inverse(this.live(a)));
  }

  isZero([numerator]: Quotient): boolean {
    return numerator.coefficients.length === 0;
  }

  equals(a: Quotient, b: Quotient): boolean {
    return this.fractions.equals(this.live(a), this.live(b));
  }

  hash(a: Quotient): number {
    return this.fractions.hash(this.live(a));
  }

  cleared(elements: readonly Quotient[]): Polynomial<unknown>[] {
    return this.fractions.clearDenominators(elements.map((a) => this.live(a)));
  }

  elementOf(f: Polynomial<unknown>): Quotient {
    return plain(this.fractions.fromPolynomial(f));
  }

  protected override asFraction(a: Quotient): Polynomial<unknown>[] {
    const { numerator, denominator } = this.live(a);
    return [numerator, denominator];
  }

  private live([top, bottom]: Quotient): Fraction<unknown> {
    return {
      numerator: new Polynomial(this.symbols, top.coefficients, top.exponents),
      denominator: new Polynomial(this.symbols, bottom.coefficients, bottom.exponents),
    };
  }
}
