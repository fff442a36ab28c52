// A large basis has millions of terms and only thousands of monomials. Its polynomials name them by their places in one
// table, and are spelled out only if they are computed with. Printing them or reading their leads does not need that.
import { formatPolynomial, formatTerms } from "../polynomial/format";
import { type Monomial, monomialDegree } from "../polynomial/monomial";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

export class MonomialTable {
  private readonly texts: string[];

  constructor(
    private readonly ring: PolynomialRing<number>,
    readonly exponents: Int32Array,
  ) {
    this.texts = new Array(exponents.length / ring.size);
  }

  at(place: number): Monomial {
    return this.exponents.slice(place * this.ring.size, (place + 1) * this.ring.size);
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
    return this.spelled
      ? super.withCoefficients(ring, coefficients)
      : new TabledPolynomial(ring, coefficients, this.table, this.places);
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
