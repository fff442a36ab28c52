import type { Field } from "../coefficients/field";
import { bitLength, integerGcd, integerLcm } from "../coefficients/integers";
import { QQ, type Rational, rational } from "../coefficients/rationals";

/** A ring D with field of fractions C, in which elimination needs no gcd for each operation. */
export interface Domain<C, D = unknown> {
  readonly one: D;
  isZero(a: D): boolean;
  add(a: D, b: D): D;
  negate(a: D): D;
  multiply(a: D, b: D): D;
  /** Division by b, for multiples of b. */
  divider(b: D): (a: D) => D;
  /** [u, v] with u·a + v·b = 0 and u least. For a normalized b, u is `one` itself whenever b divides a. */
  cancel(a: D, b: D): [D, D];
  /** What a non-zero vector is divided by to normalize it: to make it primitive, or monic over a field. */
  content(vector: readonly D[]): D;
  clearDenominators(vector: readonly C[]): { numerators: readonly D[]; denominator: D };
  fraction(numerator: D, denominator: D): C;
  /** Roughly what arithmetic on elements of this size costs, next to the smallest. */
  cost(a: D): number;
}

/** The integers for QQ; any other field serves as its own domain. */
export function domainOf<C>(field: Field<C>): Domain<C> {
  return (field.name === QQ.name ? integers : fieldAsDomain(field)) as Domain<C>;
}

const integers: Domain<Rational, bigint> = {
  one: 1n,
  isZero: (a) => a === 0n,
  add: (a, b) => a + b,
  negate: (a) => -a,
  multiply: (a, b) => a * b,
  divider: (b) => (a) => a / b,
  cancel(a, b) {
    const common = b === 1n ? 1n : integerGcd(a, b);
    return [b / common, -a / common];
  },
  content(vector) {
    let common = 0n;
    for (let i = 0; i < vector.length && common !== 1n; i++) common = integerGcd(vector[i], common);
    return vector[0] < 0n ? -common : common;
  },
  clearDenominators(vector) {
    const denominator = vector.reduce((lcm, c) => (lcm % c.denominator ? integerLcm(lcm, c.denominator) : lcm), 1n);
    return { numerators: vector.map((c) => c.numerator * (denominator / c.denominator)), denominator };
  },
  fraction: rational,
  cost: (a) => 1 + (bitLength(a) / 512) ** 1.5,
};

export function fieldAsDomain<C>(field: Field<C>): Domain<C, C> {
  const fraction = (a: C, b: C): C => (field.equals(b, field.one) ? a : field.multiply(a, field.inverse(b)));
  return {
    one: field.one,
    isZero: (a) => field.isZero(a),
    add: (a, b) => field.add(a, b),
    negate: (a) => field.negate(a),
    multiply: (a, b) => field.multiply(a, b),
    divider(b) {
      const inverse = field.inverse(b);
      return (a) => field.multiply(a, inverse);
    },
    cancel: (a, b) => [field.one, field.negate(fraction(a, b))],
    content: (vector) => vector[0],
    clearDenominators: (numerators) => ({ numerators, denominator: field.one }),
    fraction,
    cost: () => 1,
  };
}
