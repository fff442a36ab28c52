import type { Field } from "../coefficients/field";
import { type Fraction, RationalFunctionField } from "../factor/rational-functions";
import { GeneratedField } from "../polynomial/generated-field";
import { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";

type Terms = Pick<Polynomial<unknown>, "coefficients" | "exponents">;

/** A `Fraction` as plain data. */
export type Quotient = readonly [numerator: Terms, denominator: Terms];

const plain = ({ numerator, denominator }: Fraction<unknown>): Quotient => [
  { coefficients: numerator.coefficients, exponents: numerator.exponents },
  { coefficients: denominator.coefficients, exponents: denominator.exponents },
];

/** k(t_1, ..., t_m), for a prime field k. */
export class ParameterField extends GeneratedField<Quotient> implements Field<Quotient> {
  readonly symbols: PolynomialRing<unknown>;
  readonly relations = [];
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Quotient;
  readonly one: Quotient;
  private readonly fractions: RationalFunctionField<unknown>;

  constructor(base: Field<unknown>, names: readonly string[]) {
    super();
    this.symbols = new PolynomialRing(base, names);
    this.fractions = new RationalFunctionField(this.symbols);
    this.name = this.fractions.name;
    this.characteristic = base.characteristic;
    this.zero = plain(this.fractions.zero);
    this.one = plain(this.fractions.one);
  }

  fromInteger(n: bigint): Quotient {
    return plain(this.fractions.fromInteger(n));
  }

  add(a: Quotient, b: Quotient): Quotient {
    return plain(this.fractions.add(this.live(a), this.live(b)));
  }

  subtract(a: Quotient, b: Quotient): Quotient {
    return this.add(a, this.negate(b));
  }

  negate(a: Quotient): Quotient {
    return plain(this.fractions.negate(this.live(a)));
  }

  multiply(a: Quotient, b: Quotient): Quotient {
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

  private live([top, bottom]: Quotient): Fraction<unknown> {
    return {
      numerator: new Polynomial(this.symbols, top.coefficients, top.exponents),
      denominator: new Polynomial(this.symbols, bottom.coefficients, bottom.exponents),
    };
  }
}
