import type { Field } from "../../coefficients/field";
import { UnableError } from "../../errors";

/** A univariate polynomial: its coefficients from degree 0 up, the last one non-zero. Zero is empty. */
export type Dense<C = number> = readonly C[];

/** A commutative ring. `inverse` is asked of units only. */
export type Coefficients<C> = Pick<
  Field<C>,
  "zero" | "one" | "fromInteger" | "add" | "subtract" | "negate" | "multiply" | "inverse" | "isZero"
>;

const LONGEST = 2 ** 24;

export function assertDenseLength(length: number): void {
  if (length > LONGEST) throw new UnableError("a degree is too high to factor or to take a gcd");
}

export function filled<C>(length: number, value: C): C[] {
  assertDenseLength(length);
  return new Array<C>(length).fill(value);
}

/** Schoolbook arithmetic of dense polynomials. Subclasses replace the hot operations. */
export class DenseRing<C> {
  constructor(readonly scalars: Coefficients<C>) {}

  /** Drops leading zeros, in place. */
  trim(a: C[]): C[] {
    while (a.length > 0 && this.scalars.isZero(a[a.length - 1])) a.pop();
    return a;
  }

  /** target += c·x^shift·a, in place. The target is long enough. */
  accumulate(target: C[], a: Dense<C>, c: C, shift: number): void {
    const { scalars } = this;
    if (scalars.isZero(c)) return;
    for (let i = 0; i < a.length; i++) target[i + shift] = scalars.add(target[i + shift], scalars.multiply(a[i], c));
  }

  /** a + c·b. */
  addMultiple(a: Dense<C>, b: Dense<C>, c: C): Dense<C> {
    const sum = this.padded(a, b.length);
    this.accumulate(sum, b, c, 0);
    return this.trim(sum);
  }

  add(a: Dense<C>, b: Dense<C>): Dense<C> {
    const sum = this.padded(a, b.length);
    for (let i = 0; i < b.length; i++) sum[i] = this.scalars.add(sum[i], b[i]);
    return this.trim(sum);
  }

  subtract(a: Dense<C>, b: Dense<C>): Dense<C> {
    const difference = this.padded(a, b.length);
    for (let i = 0; i < b.length; i++) difference[i] = this.scalars.subtract(difference[i], b[i]);
    return this.trim(difference);
  }

  scale(a: Dense<C>, c: C): Dense<C> {
    return c === this.scalars.one ? a : this.addMultiple([], a, c);
  }

  monic(a: Dense<C>): Dense<C> {
    return a.length === 0 ? a : this.scale(a, this.scalars.inverse(a[a.length - 1]));
  }

  multiply(a: Dense<C>, b: Dense<C>): Dense<C> {
    if (a.length > b.length) return this.multiply(b, a);
    if (a.length === 0) return a;
    const product = filled(a.length + b.length - 1, this.scalars.zero);
    for (let i = 0; i < a.length; i++) this.accumulate(product, b, a[i], i);
    return this.trim(product);
  }

  /** Σ a[i]·b[i]. */
  sumOfProducts(a: readonly Dense<C>[], b: readonly Dense<C>[]): Dense<C> {
    let length = 0;
    for (let i = 0; i < a.length; i++) length = Math.max(length, a[i].length + b[i].length - 1);
    const sum = filled(length, this.scalars.zero);
    for (let i = 0; i < a.length; i++) for (let k = 0; k < a[i].length; k++) this.accumulate(sum, b[i], a[i][k], k);
    return this.trim(sum);
  }

  product(factors: readonly Dense<C>[]): Dense<C> {
    if (factors.length <= 1) return factors[0] ?? [this.scalars.one];
    const half = factors.length >> 1;
    return this.multiply(this.product(factors.slice(0, half)), this.product(factors.slice(half)));
  }

  /** The quotient and the remainder. The leading coefficient of b is a unit. */
  divide(a: Dense<C>, b: Dense<C>): [Dense<C>, Dense<C>] {
    if (a.length < b.length) return [[], a];
    const { scalars } = this;
    const degree = b.length - 1;
    const inverse = scalars.inverse(b[degree]);
    const rest = a.slice();
    const quotient = filled(a.length - degree, scalars.zero);
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = scalars.multiply(rest[k + degree], inverse);
      this.accumulate(rest, b, scalars.negate(quotient[k]), k);
    }
    return [quotient, this.trim(rest)];
  }

  quotient(a: Dense<C>, b: Dense<C>): Dense<C> {
    return this.divide(a, b)[0];
  }

  remainder(a: Dense<C>, b: Dense<C>): Dense<C> {
    return this.divide(a, b)[1];
  }

  multiplyMod(a: Dense<C>, b: Dense<C>, modulus: Dense<C>): Dense<C> {
    return this.remainder(this.multiply(a, b), modulus);
  }

  /** For a non-constant modulus. */
  powerMod(a: Dense<C>, exponent: number | bigint, modulus: Dense<C>): Dense<C> {
    const [first, ...bits] = exponent.toString(2);
    let power = first === "1" ? this.remainder(a, modulus) : [this.scalars.one];
    for (const bit of bits) {
      power = this.multiplyMod(power, power, modulus);
      if (bit === "1") power = this.multiplyMod(power, a, modulus);
    }
    return power;
  }

  /** Monic. Over a field only. */
  gcd(a: Dense<C>, b: Dense<C>): Dense<C> {
    while (b.length > 0) [a, b] = [b, this.remainder(a, b)];
    return this.monic(a);
  }

  /** Undefined if a is not coprime to the modulus. Over a field only. */
  inverseMod(a: Dense<C>, modulus: Dense<C>): Dense<C> | undefined {
    let [r0, r1] = [modulus, this.remainder(a, modulus)];
    let [s0, s1]: Dense<C>[] = [[], [this.scalars.one]];
    while (r1.length > 1) {
      const [quotient, remainder] = this.divide(r0, r1);
      [r0, r1, s0, s1] = [r1, remainder, s1, this.subtract(s0, this.multiply(quotient, s1))];
    }
    return r1.length === 0 ? undefined : this.scale(s1, this.scalars.inverse(r1[0]));
  }

  derivative(a: Dense<C>): Dense<C> {
    const { scalars } = this;
    let degree = scalars.zero;
    const coefficients = a.slice(1);
    for (let i = 0; i < coefficients.length; i++) {
      degree = scalars.add(degree, scalars.one);
      coefficients[i] = scalars.multiply(coefficients[i], degree);
    }
    return this.trim(coefficients);
  }

  evaluate(a: Dense<C>, point: C): C {
    const { scalars } = this;
    let value = scalars.zero;
    for (let i = a.length - 1; i >= 0; i--) value = scalars.add(scalars.multiply(value, point), a[i]);
    return value;
  }

  /** Over a perfect field. */
  isSquarefree(a: Dense<C>): boolean {
    return this.gcd(a, this.derivative(a)).length === 1;
  }

  /** The map that cuts a vector into blocks of `rows.length` entries, and combines the rows by each block. */
  combiner(rows: readonly Dense<C>[], width: number): (vector: readonly C[]) => Dense<C>[] {
    return (vector) => {
      const sums: Dense<C>[] = [];
      for (let start = 0; start < vector.length; start += rows.length) {
        const sum = filled(width, this.scalars.zero);
        const block = vector.slice(start, start + rows.length);
        for (let i = 0; i < block.length; i++) this.accumulate(sum, rows[i], block[i], 0);
        sums.push(this.trim(sum));
      }
      return sums;
    };
  }

  private padded(a: Dense<C>, length: number): C[] {
    const copy = a.slice();
    while (copy.length < length) copy.push(this.scalars.zero);
    return copy;
  }
}
