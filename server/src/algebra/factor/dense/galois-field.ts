// Extensions of GF(p), for when it has too few points to evaluate at.

import {
  type Coding,
  coordinateCoding,
  type Logarithms,
  logarithmCoding,
  MOST_WORDS,
  transported,
} from "../../coefficients/coding";
import { type Field, power } from "../../coefficients/field";
import { smallPrimeDivisors } from "../../coefficients/primality";
import { PrimeField } from "../../coefficients/prime-field";
import { UndefinedError } from "../../errors";
import { Random } from "../../random";
import { degreePattern } from "../degree-pattern";
import type { Dense } from "./dense-ring";
import { FiniteRing } from "./finite-ring";
import { PrimeRing } from "./prime-ring";

export const LARGEST_TABLE = 2 ** 19;
export const LARGEST_FIELD = 2 ** 52;
/** Asking for no more than this keeps every extension below the largest. */
const LARGEST_REQUEST = 2 ** 26;

const rings = new Map<number, FiniteRing>();

/** Dense polynomials over the smallest extension of GF(p^step) with at least `size` elements, or with 2^26. */
export function extensionOfSize(base: PrimeField, size: number, step = 1): FiniteRing {
  let degree = 0;
  for (let q = 1; degree === 0 || degree % step !== 0 || q < Math.min(size, LARGEST_REQUEST); degree++) q *= base.p;
  return extensionOfDegree(base, degree);
}

export function extensionOfDegree(base: PrimeField, degree: number): FiniteRing {
  if (degree === 1) return new PrimeRing(base);
  const q = Number(base.characteristic ** BigInt(degree));
  const ring = rings.get(q) ?? extensionRing(base, degree, q);
  rings.set(q, ring);
  return ring;
}

/** Dense polynomials over the field itself, if it is a small GF(p) or one of these extensions. */
export function finiteRingOf(field: Field<unknown>): FiniteRing | undefined {
  if (field instanceof PrimeField) return new PrimeRing(field);
  return field instanceof GaloisField ? rings.get(field.size) : undefined;
}

/** An extension has no arithmetic in common with a larger one, so whoever chose it has to start again. */
export class TooFewPoints extends Error {
  constructor(readonly wanted: number) {
    super("the field has too few points");
  }
}

export function requireSize(ring: FiniteRing, size: number): FiniteRing {
  if (ring.q < Math.min(size, LARGEST_REQUEST)) throw new TooFewPoints(size);
  return ring;
}

function extensionRing(base: PrimeField, degree: number, q: number): FiniteRing {
  if (q > LARGEST_TABLE) {
    const Extension = degree === 2 ? QuadraticField : GaloisField;
    return new FiniteRing(new Extension(base, findModulus(base, degree, []), q), base.p, q);
  }
  const properOrders = smallPrimeDivisors(q - 1).map((prime) => (q - 1) / prime);
  return new ZechRing(new ZechField(base, findModulus(base, degree, properOrders), q), base.p, q);
}

/** A monic irreducible polynomial modulo which the order of x divides none of `excluded`. */
function findModulus(base: PrimeField, degree: number, excluded: readonly number[]): Dense {
  const ring = new PrimeRing(base);
  const random = new Random(base.p);
  for (;;) {
    const modulus = [...Array.from({ length: degree }, () => random.below(base.p)), 1];
    if (degreePattern(modulus, base)?.length !== 1) continue;
    if (excluded.every((order) => ring.subtract(ring.powerMod([0, 1], order, modulus), [1]).length > 0)) return modulus;
  }
}

/** GF(p)[x]/(modulus). An element is the integer whose digits in base p are its coefficients. */
class GaloisField implements Field<number> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero = 0;
  readonly one = 1;
  protected coded?: Coding<number>;
  private readonly digits: Float64Array;
  private readonly product: Float64Array;

  constructor(
    protected readonly base: PrimeField,
    protected readonly modulus: Dense,
    readonly size: number,
  ) {
    this.name = `GF(${size})`;
    this.characteristic = base.characteristic;
    this.digits = new Float64Array(modulus.length - 1);
    this.product = new Float64Array(modulus.length - 1);
  }

  get coding(): Coding<number> | undefined {
    const { base, modulus } = this;
    if (modulus.length - 1 > MOST_WORDS) return undefined;
    const reduction = modulus.slice(0, -1).map((c) => base.negate(c));
    this.coded ??= transported(
      coordinateCoding(base.p, reduction),
      (a) => this.unpack(a),
      (digits) => this.pack(digits),
    );
    return this.coded;
  }

  fromInteger(n: bigint): number {
    return this.base.fromInteger(n);
  }

  add(a: number, b: number): number {
    const { p } = this.base;
    let sum = a + b;
    for (let place = p; a > 0 && b > 0; place *= p) {
      const restA = Math.floor(a / p);
      const restB = Math.floor(b / p);
      if (a - restA * p + (b - restB * p) >= p) sum -= place;
      a = restA;
      b = restB;
    }
    return sum;
  }

  subtract(a: number, b: number): number {
    return this.add(a, this.negate(b));
  }

  negate(a: number): number {
    return this.multiply(a, this.base.p - 1);
  }

  multiply(a: number, b: number): number {
    const { base, digits, product } = this;
    product.fill(0);
    for (let i = 0; i < digits.length; i++) {
      const rest = Math.floor(a / base.p);
      digits[i] = a - rest * base.p;
      a = rest;
    }
    while (b > 0) {
      const rest = Math.floor(b / base.p);
      const digit = b - rest * base.p;
      for (let i = 0; i < digits.length; i++) product[i] = base.add(product[i], base.multiply(digits[i], digit));
      if (rest > 0) this.multiplyByX(digits);
      b = rest;
    }
    return this.pack(product);
  }

  inverse(a: number): number {
    if (a === 0) throw new UndefinedError(`division by zero in ${this.name}`);
    return a < this.base.p ? this.base.inverse(a) : power(this, a, this.size - 2);
  }

  isZero(a: number): boolean {
    return a === 0;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  hash(a: number): number {
    return a | 0;
  }

  format(a: number): string {
    return `[${a}]`;
  }

  protected multiplyByX(digits: Float64Array): void {
    const { base, modulus } = this;
    const top = digits[digits.length - 1];
    for (let i = digits.length - 1; i >= 0; i--) {
      const shifted = i === 0 ? 0 : digits[i - 1];
      digits[i] = top === 0 ? shifted : base.subtract(shifted, base.multiply(top, modulus[i]));
    }
  }

  /** The coefficients, without zeros at the end. */
  unpack(element: number): number[] {
    const digits: number[] = [];
    for (let rest = element; rest > 0; rest = Math.floor(rest / this.base.p)) digits.push(rest % this.base.p);
    return digits;
  }

  pack(digits: ArrayLike<number>): number {
    let element = 0;
    for (let i = digits.length - 1; i >= 0; i--) element = element * this.base.p + digits[i];
    return element;
  }
}

/** The same field in closed formulas, for degree 2 and p < 2^26, where a sum of two products is exact in a double. */
class QuadraticField extends GaloisField {
  override multiply(a: number, b: number): number {
    const { p } = this.base;
    const a1 = Math.floor(a / p);
    const b1 = Math.floor(b / p);
    const a0 = a - a1 * p;
    const b0 = b - b1 * p;
    const top = p - this.reduce(a1 * b1);
    const low = this.reduce(a0 * b0 + top * this.modulus[0]);
    return low + p * this.reduce(this.reduce(a0 * b1 + a1 * b0) + top * this.modulus[1]);
  }

  /** The conjugate over the norm. */
  override inverse(a: number): number {
    const { base } = this;
    const a1 = Math.floor(a / base.p);
    const conjugate = base.subtract(a - a1 * base.p, base.multiply(a1, this.modulus[1])) + base.p * base.negate(a1);
    return this.multiply(conjugate, base.inverse(this.multiply(a, conjugate)));
  }

  private reduce(n: number): number {
    return n - Math.floor(n / this.base.p) * this.base.p;
  }
}

/** The same field by tables of logarithms. They are to the base x if that generates the units, which is quickest. */
export class ZechField extends GaloisField implements Logarithms {
  private readonly logarithms: Int32Array;
  /** g^k, through two periods so that a sum of logarithms needs no reduction. */
  private readonly powers: Int32Array;
  /** The logarithm of 1 + g^k through two periods, or -1 where that is zero. */
  private readonly successors: Int32Array;

  constructor(base: PrimeField, modulus: Dense, size: number) {
    super(base, modulus, size);
    const period = size - 1;
    this.logarithms = new Int32Array(size).fill(-1);
    this.powers = new Int32Array(2 * period);
    const plain = new GaloisField(base, modulus, size);
    const properOrders = smallPrimeDivisors(period).map((prime) => period / prime);
    let generator = base.p;
    while (properOrders.some((order) => power(plain, generator, order) === 1)) generator++;
    const digits = new Float64Array(modulus.length - 1).fill(1, 0, 1);
    for (let k = 0, element = 1; k < period; k++) {
      this.powers[k] = element;
      this.logarithms[element] = k;
      if (generator === base.p) this.multiplyByX(digits);
      element = generator === base.p ? this.pack(digits) : plain.multiply(element, generator);
    }
    this.powers.copyWithin(period, 0, period);
    this.successors = this.powers.map((a) => this.logarithms[(a + 1) % base.p === 0 ? a + 1 - base.p : a + 1]);
  }

  override get coding(): Coding<number> {
    this.coded ??= logarithmCoding(this);
    return this.coded;
  }

  get successorCodes(): Int32Array {
    return this.successors.subarray(0, this.size - 1).map((logarithm) => logarithm + 1);
  }

  codeOf(a: number): number {
    return this.logarithms[a] + 1;
  }

  elementOf(code: number): number {
    return code === 0 ? 0 : this.powers[code - 1];
  }

  override add(a: number, b: number): number {
    if (this.base.p === 2) return a ^ b;
    if (a === 0 || b === 0) return a + b;
    const logarithm = this.logarithms[a];
    const successor = this.successors[this.logarithms[b] - logarithm + this.size - 1];
    return successor < 0 ? 0 : this.powers[logarithm + successor];
  }

  override multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.powers[this.logarithms[a] + this.logarithms[b]];
  }

  override inverse(a: number): number {
    return a === 0 ? super.inverse(a) : this.powers[this.size - 1 - this.logarithms[a]];
  }

  /** target += c·x^shift·a for a non-zero c. */
  accumulate(target: number[], a: Dense, c: number, shift: number): void {
    const { logarithms, powers } = this;
    const offset = logarithms[c];
    if (this.base.p === 2) {
      for (let i = 0; i < a.length; i++) if (a[i] !== 0) target[i + shift] ^= powers[logarithms[a[i]] + offset];
      return;
    }
    const { successors } = this;
    const period = this.size - 1;
    for (let i = 0; i < a.length; i++) {
      if (a[i] === 0) continue;
      const sum = logarithms[a[i]] + offset - period;
      const logarithm = sum + (period & (sum >> 31));
      const old = target[i + shift];
      const successor = old === 0 ? 0 : successors[logarithms[old] - logarithm + period];
      target[i + shift] = successor < 0 ? 0 : powers[logarithm + successor];
    }
  }
}

class ZechRing extends FiniteRing {
  declare readonly field: ZechField;

  override accumulate(target: number[], a: Dense, c: number, shift: number): void {
    if (c !== 0) this.field.accumulate(target, a, c, shift);
  }
}
