// A large basis has millions of terms and only thousands of monomials. Its polynomials name them by their places in one
// table, and are spelled out only if they are computed with. Printing them or reading their leads does not need that.
import { formatPolynomial, formatTerms } from "../polynomial/format";
import { type Monomial, monomialDegree, sameExponents } from "../polynomial/monomial";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

export class MonomialTable {
  private readonly texts: string[];
  /** The last table that was found equal to this one. */
  private equal: MonomialTable = this;

  constructor(
    private readonly ring: PolynomialRing<number>,
    readonly exponents: Int32Array,
  ) {
    this.texts = new Array(exponents.length / ring.size);
  }

  at(place: number): Monomial {
    return this.exponents.slice(place * this.ring.size, (place + 1) * this.ring.size);
  }

  equals(other: MonomialTable): boolean {
    if (other !== this.equal && sameExponents(this.exponents, other.exponents)) this.equal = other;
    return other === this.equal;
  }

  /** Empty for 1. */
  text(place: number): string {
    this.texts[place] ??= monomialDegree(this.at(place))
      ? formatPolynomial(this.ring.term(this.ring.field.one, this.at(place)))
      : "";
    return this.texts[place];
  }
}

export class TabledPolynomial<C> extends Polynomial<C> {
  private spelled?: Int32Array;
  private listed?: readonly C[];

  /** The values of a prime field may come as an Int32Array. */
  constructor(
    ring: PolynomialRing<C>,
    private values: ArrayLike<C>,
    private readonly table: MonomialTable,
    private readonly places: Int32Array,
  ) {
    super(ring, [], places);
  }

  static {
    // TypeScript lets no accessor override a field. The setters discard what the constructor above hands on.
    Object.defineProperties(TabledPolynomial.prototype, {
      exponents: {
        get(this: TabledPolynomial<unknown>) {
          return this.spelled ?? this.spell();
        },
        set() {},
      },
      coefficients: {
        get(this: TabledPolynomial<unknown>) {
          return this.listed ?? this.list();
        },
        set() {},
      },
    });
  }

  /** The coefficients of any polynomial, in the form in which it has them. */
  static valuesOf<C>(f: Polynomial<C>): ArrayLike<C> {
    return f instanceof TabledPolynomial ? f.values : f.coefficients;
  }

  /** Whether any two polynomials have the same monomials. */
  static haveSameTerms(f: Polynomial<unknown>, g: Polynomial<unknown>): boolean {
    const areAlike = f instanceof TabledPolynomial && g instanceof TabledPolynomial && f.table.equals(g.table);
    return (
      f.length === g.length && (areAlike ? sameExponents(f.places, g.places) : sameExponents(f.exponents, g.exponents))
    );
  }

  withValues<D>(ring: PolynomialRing<D>, values: ArrayLike<D>): Polynomial<D> {
    return new TabledPolynomial(ring, values, this.table, this.places);
  }

  override get length(): number {
    return this.places.length;
  }

  override get leadingCoefficient(): C {
    return this.values[0];
  }

  override monomial(term: number): Monomial {
    return this.table.at(this.places[term]);
  }

  override termDegree(term: number): number {
    return this.spelled ? super.termDegree(term) : monomialDegree(this.monomial(term));
  }

  override withCoefficients<D>(ring: PolynomialRing<D>, coefficients: readonly D[]): Polynomial<D> {
    return this.spelled ? super.withCoefficients(ring, coefficients) : this.withValues(ring, coefficients);
  }

  override toString(): string {
    return formatTerms(this.ring.field, this.values, (writer, t, isFirstFactor) => {
      const text = this.table.text(this.places[t]);
      if (text) writer.factor(text, isFirstFactor);
      return text !== "";
    });
  }

  private list(): readonly C[] {
    const listed: C[] = [];
    for (let t = 0; t < this.values.length; t++) listed.push(this.values[t]);
    [this.values, this.listed] = [listed, listed];
    return listed;
  }

  private spell(): Int32Array {
    const { places, ring, table } = this;
    const [{ size }, source] = [ring, table.exponents];
    const exponents = new Int32Array(places.length * size);
    for (let t = 0, at = 0; t < places.length; t++) {
      for (let k = places[t] * size, end = k + size; k < end; k++) exponents[at++] = source[k];
    }
    this.spelled = exponents;
    return exponents;
  }
}
