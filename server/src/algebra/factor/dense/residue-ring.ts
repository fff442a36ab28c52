import { bitLength } from "../../coefficients/integers";
import { Residues } from "../../coefficients/residues";
import { type Dense, DenseRing } from "./dense-ring";

/** Operands shorter than this are multiplied and divided term by term. */
const KRONECKER_LENGTH = 12;
const NEWTON_LENGTH = 48;

/** The representative of least absolute value of a residue in [0, modulus). */
export const centered = (residue: bigint, modulus: bigint): bigint =>
  residue << 1n > modulus ? residue - modulus : residue;

/** (ZZ/m)[x]. Products are one integer product (Kronecker), and long divisions two products (Newton). */
export class ResidueRing extends DenseRing<bigint> {
  readonly bits: number;
  /** Hensel lifting divides by the same polynomial several times. */
  private readonly reciprocals = new WeakMap<Dense<bigint>, { series: Dense<bigint>; precision: number }>();

  constructor(readonly modulus: bigint) {
    super(new Residues(modulus));
    this.bits = bitLength(modulus);
  }

  reduce(integers: readonly bigint[]): Dense<bigint> {
    return this.trim(integers.map((c) => this.scalars.fromInteger(c)));
  }

  override multiply(a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> {
    return this.reduce(this.integerProduct(a, b));
  }

  /** The lowest coefficients of the product over ZZ of two reduced polynomials. */
  integerProduct(a: Dense<bigint>, b: Dense<bigint>, precision = Number.POSITIVE_INFINITY): bigint[] {
    const shorter = Math.min(a.length, b.length);
    if (shorter === 0) return [];
    const length = Math.min(a.length + b.length - 1, precision);
    if (shorter < KRONECKER_LENGTH) {
      return Array.from({ length }, (_, k) => {
        let sum = 0n;
        for (let i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++) sum += a[i] * b[k - i];
        return sum;
      });
    }
    // Hexadecimal text is the only conversion that BigInt does in linear time.
    const digits = Math.ceil((2 * this.bits + Math.log2(shorter) + 1) / 4);
    const pack = (c: Dense<bigint>): bigint => {
      const slots = c.slice(0, length).map((x) => x.toString(16).padStart(digits, "0"));
      return BigInt(`0x${slots.reverse().join("")}`);
    };
    const text = (pack(a) * pack(b)).toString(16).padStart(digits * length, "0");
    return Array.from({ length }, (_, k) =>
      BigInt(`0x${text.slice(text.length - digits * (k + 1), text.length - digits * k)}`),
    );
  }

  /** For a monic b. */
  override divide(a: Dense<bigint>, b: Dense<bigint>): [Dense<bigint>, Dense<bigint>] {
    const degree = b.length - 1;
    const terms = a.length - degree;
    if (terms <= 0) return [[], a];
    const quotient =
      Math.min(terms, degree) < NEWTON_LENGTH
        ? this.quotientByTerms(a, b)
        : this.integerProduct(a.slice(degree).reverse(), this.reciprocal(b, terms), terms)
            .map((c) => c % this.modulus)
            .reverse();
    return [quotient, this.reduce(this.integerProduct(quotient, b, degree).map((c, i) => a[i] - c))];
  }

  private quotientByTerms(a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> {
    const degree = b.length - 1;
    const quotient = a.slice(degree);
    for (let k = quotient.length - 1; k >= 0; k--) {
      let c = quotient[k];
      for (let i = 1; i <= degree && k + i < quotient.length; i++) c -= quotient[k + i] * b[degree - i];
      quotient[k] = this.scalars.fromInteger(c);
    }
    return quotient;
  }

  /** The inverse of the reverse of b as a power series. */
  private reciprocal(b: Dense<bigint>, precision: number): Dense<bigint> {
    const known = this.reciprocals.get(b) ?? { series: [1n], precision: 1 };
    if (known.precision >= precision) return known.series;
    const half = Math.max(known.precision, Math.ceil(precision / 2));
    const start = this.reciprocal(b, half);
    const error = this.reduce(this.integerProduct(b.toReversed(), start, precision).slice(half));
    const correction = this.integerProduct(error, start, precision - half);
    const series = Array.from({ length: precision }, (_, k) =>
      k < half ? start[k] : this.scalars.fromInteger(-(correction[k - half] ?? 0n)),
    );
    this.reciprocals.set(b, { series, precision });
    return series;
  }
}
