import type { Field } from "../coefficients/field";
import type { Monomial } from "./monomial";
import { type Comparator, comparator, grevlex, type MonomialOrder } from "./order";
import { Polynomial } from "./polynomial";

/** K[x_1, ..., x_n] with a monomial order. Variables are known by their index; their names serve printing only. */
export class PolynomialRing<C> {
  /** The number of variables. */
  readonly size: number;
  readonly compare: Comparator;
  readonly zero: Polynomial<C>;

  constructor(
    readonly field: Field<C>,
    readonly names: readonly string[],
    readonly order: MonomialOrder = grevlex(names.length),
  ) {
    this.size = names.length;
    this.compare = comparator(order);
    this.zero = new Polynomial(this, [], new Int32Array(0));
  }

  /** Whether this is K[x] itself: over a field, and neither localized nor a quotient. */
  get isPlain(): boolean {
    return !this.order.local && !this.field.hasNonUnits;
  }

  get one(): Polynomial<C> {
    return this.constant(this.field.one);
  }

  /** 0, ..., n - 1. */
  get indices(): number[] {
    return this.names.map((_, i) => i);
  }

  constant(c: C): Polynomial<C> {
    return this.term(c, new Int32Array(this.size));
  }

  integer(n: number | bigint): Polynomial<C> {
    return this.constant(this.field.fromInteger(BigInt(n)));
  }

  variable(index: number, exponent = 1): Polynomial<C> {
    const monomial = new Int32Array(this.size);
    monomial[index] = exponent;
    return this.term(this.field.one, monomial);
  }

  term(c: C, monomial: Monomial): Polynomial<C> {
    return this.field.isZero(c) ? this.zero : new Polynomial(this, [c], monomial);
  }

  /** The sum of terms in any order, with repeats and zeros allowed. Term t has exponents [t·n, (t + 1)·n). */
  fromTerms(coefficients: readonly C[], exponents: Int32Array): Polynomial<C> {
    const { size, field, compare } = this;
    if (this.isNormalized(coefficients, exponents)) return new Polynomial(this, coefficients, exponents);
    const sorted = coefficients.map((_, t) => t).sort((s, t) => compare(exponents, t * size, exponents, s * size));
    const sums: C[] = [];
    const kept = new Int32Array(exponents.length);
    for (let i = 0; i < sorted.length; ) {
      const start = sorted[i] * size;
      let sum = coefficients[sorted[i++]];
      while (i < sorted.length && compare(exponents, start, exponents, sorted[i] * size) === 0) {
        sum = field.add(sum, coefficients[sorted[i++]]);
      }
      if (field.isZero(sum)) continue;
      for (let k = 0; k < size; k++) kept[sums.length * size + k] = exponents[start + k];
      sums.push(sum);
    }
    return new Polynomial(this, sums, sums.length === sorted.length ? kept : kept.slice(0, sums.length * size));
  }

  /** Adds in a balanced tree, so that a long sum takes n log n steps. */
  sum(summands: readonly Polynomial<C>[]): Polynomial<C> {
    if (summands.length <= 1) return summands[0] ?? this.zero;
    const half = summands.length >> 1;
    return this.sum(summands.slice(0, half)).add(this.sum(summands.slice(half)));
  }

  product(factors: readonly Polynomial<C>[]): Polynomial<C> {
    return factors.reduce((product, f) => product.multiply(f), this.one);
  }

  withOrder(order: MonomialOrder): PolynomialRing<C> {
    return new PolynomialRing(this.field, this.names, order);
  }

  withField<D>(field: Field<D>): PolynomialRing<D> {
    return new PolynomialRing(field, this.names, this.order);
  }

  /** This ring with as many auxiliary variables after its own as `order` has room for. */
  extended(order: MonomialOrder): PolynomialRing<C> {
    const names = Array.from({ length: order.size }, (_, i) => this.names[i] ?? `@${i}`);
    return new PolynomialRing(this.field, names, order);
  }

  private isNormalized(coefficients: readonly C[], exponents: Int32Array): boolean {
    for (let t = 0; t < coefficients.length; t++) {
      if (this.field.isZero(coefficients[t])) return false;
      if (t > 0 && this.compare(exponents, (t - 1) * this.size, exponents, t * this.size) <= 0) return false;
    }
    return true;
  }
}

const counterparts = new WeakMap<object, WeakMap<object, PolynomialRing<unknown>>>();

/** `withField`, but always the same object. */
export function ringOver<D>(ring: PolynomialRing<unknown>, field: Field<D>): PolynomialRing<D> {
  const rings = counterparts.get(ring) ?? new WeakMap<object, PolynomialRing<unknown>>();
  if (!rings.has(field)) counterparts.set(ring, rings.set(field, ring.withField(field)));
  return rings.get(field) as PolynomialRing<D>;
}
