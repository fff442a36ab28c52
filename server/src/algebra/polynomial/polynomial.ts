import { power } from "../coefficients/field";
import { exponentOverflow } from "../errors";
import { mixHash } from "../random";
import { formatPolynomial } from "./format";
import { type Monomial, monomialDegree, sameExponents } from "./monomial";
import type { PolynomialRing } from "./ring";

/** An immutable sparse polynomial. Operands of one operation belong to the same ring. */
export class Polynomial<C> {
  // Only declared, so that a subclass can find them on demand.
  declare readonly coefficients: readonly C[];
  declare readonly exponents: Int32Array;

  /**
   * Terms come in strictly decreasing order, with non-zero coefficients; term t has exponents [t·n, (t + 1)·n).
   * `PolynomialRing.fromTerms` takes any terms.
   */
  constructor(
    readonly ring: PolynomialRing<C>,
    coefficients: readonly C[],
    exponents: Int32Array,
  ) {
    this.coefficients = coefficients;
    this.exponents = exponents;
  }

  /** The number of terms. */
  get length(): number {
    return this.coefficients.length;
  }

  get leadingCoefficient(): C {
    return this.coefficients[0];
  }

  get leadingMonomial(): Monomial {
    return this.monomial(0);
  }

  monomial(term: number): Monomial {
    const { size } = this.ring;
    return this.exponents.slice(term * size, (term + 1) * size);
  }

  exponent(term: number, variable: number): number {
    return this.exponents[term * this.ring.size + variable];
  }

  isZero(): boolean {
    return this.length === 0;
  }

  /** Zero is constant too. */
  isConstant(): boolean {
    return this.length === 0 || (this.length === 1 && monomialDegree(this.exponents) === 0);
  }

  /** The total degree; -1 for zero. */
  degree(): number {
    let degree = -1;
    const terms = this.ring.order.isGrevlex ? Math.min(1, this.length) : this.length;
    for (let t = 0; t < terms; t++) degree = Math.max(degree, this.termDegree(t));
    return degree;
  }

  termDegree(term: number): number {
    const { size } = this.ring;
    let degree = 0;
    for (let k = term * size; k < (term + 1) * size; k++) degree += this.exponents[k];
    return degree;
  }

  /** -1 for zero. */
  degreeIn(variable: number): number {
    const { exponents, ring } = this;
    let degree = -1;
    for (let k = variable; k < exponents.length; k += ring.size) if (exponents[k] > degree) degree = exponents[k];
    return degree;
  }

  /** The variables that occur. */
  support(): number[] {
    return this.ring.indices.filter((variable) => this.degreeIn(variable) > 0);
  }

  isHomogeneous(): boolean {
    const degree = this.degree();
    for (let t = this.length - 1; t >= 0; t--) if (this.termDegree(t) !== degree) return false;
    return true;
  }

  equals(other: Polynomial<C>): boolean {
    const { field } = this.ring;
    return (
      this.length === other.length &&
      sameExponents(this.exponents, other.exponents) &&
      this.coefficients.every((c, t) => field.equals(c, other.coefficients[t]))
    );
  }

  hash(): number {
    let hash = 0;
    for (let k = 0; k < this.exponents.length; k++) hash = (Math.imul(hash, 0x2f0b4c47) + this.exponents[k]) | 0;
    for (const c of this.coefficients) hash = mixHash(hash, this.ring.field.hash(c));
    return hash;
  }

  /** The same monomials with other non-zero coefficients, in a ring with the same variables and order. */
  withCoefficients<D>(ring: PolynomialRing<D>, coefficients: readonly D[]): Polynomial<D> {
    return new Polynomial(ring, coefficients, this.exponents);
  }

  negate(): Polynomial<C> {
    const negated = this.coefficients.map((c) => this.ring.field.negate(c));
    return new Polynomial(this.ring, negated, this.exponents);
  }

  scale(factor: C): Polynomial<C> {
    const { field } = this.ring;
    if (field.isZero(factor)) return this.ring.zero;
    if (field.equals(factor, field.one)) return this;
    const scaled = this.coefficients.map((c) => field.multiply(c, factor));
    return new Polynomial(this.ring, scaled, this.exponents);
  }

  monic(): Polynomial<C> {
    return this.isZero() ? this : this.scale(this.ring.field.inverse(this.leadingCoefficient));
  }

  add(other: Polynomial<C>): Polynomial<C> {
    if (this.isZero()) return other;
    if (other.isZero()) return this;
    const { size, field, compare } = this.ring;
    const coefficients: C[] = [];
    const exponents = new Int32Array(this.exponents.length + other.exponents.length);
    for (let i = 0, j = 0, end = 0; i < this.length || j < other.length; ) {
      const side =
        j === other.length ? 1 : i === this.length ? -1 : compare(this.exponents, i * size, other.exponents, j * size);
      const source = side >= 0 ? this.exponents : other.exponents;
      const start = (side >= 0 ? i : j) * size;
      let c = side >= 0 ? this.coefficients[i++] : other.coefficients[j++];
      if (side === 0) {
        c = field.add(c, other.coefficients[j++]);
        if (field.isZero(c)) continue;
      }
      coefficients.push(c);
      for (let k = 0; k < size; k++) exponents[end++] = source[start + k];
    }
    const used = coefficients.length * size;
    return new Polynomial(this.ring, coefficients, used === exponents.length ? exponents : exponents.slice(0, used));
  }

  subtract(other: Polynomial<C>): Polynomial<C> {
    return this.add(other.negate());
  }

  multiplyByTerm(c: C, monomial: Monomial): Polynomial<C> {
    const { size } = this.ring;
    const scaled = this.scale(c);
    const exponents = new Int32Array(scaled.exponents.length);
    let signs = 0;
    for (let start = 0; start < exponents.length; start += size) {
      for (let k = 0; k < size; k++) {
        const exponent = (this.exponents[start + k] + monomial[k]) | 0;
        exponents[start + k] = exponent;
        signs |= exponent;
      }
    }
    if (signs < 0) throw exponentOverflow();
    return new Polynomial(this.ring, scaled.coefficients, exponents);
  }

  multiply(other: Polynomial<C>): Polynomial<C> {
    if (this.length > other.length) return other.multiply(this);
    if (this.length === 1) return other.multiplyByTerm(this.coefficients[0], this.exponents);
    const partial = (from: number, to: number): Polynomial<C> => {
      if (to - from === 1) return other.multiplyByTerm(this.coefficients[from], this.monomial(from));
      const middle = (from + to) >> 1;
      return partial(from, middle).add(partial(middle, to));
    };
    return this.isZero() ? this : partial(0, this.length);
  }

  pow(exponent: number): Polynomial<C> {
    if (exponent <= 1) return exponent === 1 ? this : this.ring.one;
    if (this.length === 1) {
      if (this.exponents.some((e) => e * exponent >= 2 ** 31)) throw exponentOverflow();
      const exponents = this.exponents.map((e) => e * exponent);
      return this.ring.term(power(this.ring.field, this.coefficients[0], exponent), exponents);
    }
    if (exponent % 2 === 1) return this.pow(exponent - 1).multiply(this);
    const root = this.pow(exponent / 2);
    return root.multiply(root);
  }

  toString(): string {
    return formatPolynomial(this);
  }
}
