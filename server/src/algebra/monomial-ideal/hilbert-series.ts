import { QQ, type Rational, rational } from "../coefficients/rationals";
import { UndefinedError } from "../errors";
import type { Monomial } from "../polynomial/monomial";
import {
  addMultiple,
  hilbertNumerator,
  MOST_TERMS,
  type Numerator,
  type SeriesTerm,
  tooManyTerms,
} from "./hilbert-numerator";

/** An immutable series N(t)/(1 - t)^size, with N a sparse polynomial over the integers. */
export class HilbertSeries {
  private knownExpansion?: readonly bigint[];

  private constructor(
    private readonly terms: Numerator,
    readonly size: number,
  ) {}

  /** The series of R/I, where R has `size` variables of degree 1. */
  static of(generators: readonly Monomial[], size: number): HilbertSeries {
    return new HilbertSeries(hilbertNumerator(generators, size), size);
  }

  add(other: HilbertSeries): HilbertSeries {
    return this.combine(1n, other);
  }

  subtract(other: HilbertSeries): HilbertSeries {
    return this.combine(-1n, other);
  }

  /** Times t^k. */
  shift(k: number): HilbertSeries {
    return new HilbertSeries(addMultiple([], 1n, k, this.terms), this.size);
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  equals(other: HilbertSeries): boolean {
    return (
      this.size === other.size &&
      this.terms.length === other.terms.length &&
      this.terms.every(([exponent, c], i) => exponent === other.terms[i][0] && c === other.terms[i][1])
    );
  }

  /** The order of the pole at t = 1: 0 for a non-zero polynomial, and -1 for zero. */
  get dimension(): number {
    return this.isZero() ? -1 : this.size + 1 - this.expansion.length;
  }

  /** The multiplicity: the reduced numerator at t = 1. */
  get degree(): bigint {
    return this.expansion[this.expansion.length - 1];
  }

  /** The Hilbert function at d. */
  coefficient(d: number | bigint): bigint {
    let sum = 0n;
    for (const [exponent, c] of this.terms) {
      if (exponent <= d) sum += c * monomialCount(BigInt(d) - BigInt(exponent), this.size);
    }
    return sum;
  }

  /** Over (1 - t)^size, by increasing exponent. */
  numerator(): SeriesTerm[] {
    return this.terms.map(([exponent, c]) => [exponent, c]);
  }

  /** Over (1 - t)^dimension, by increasing exponent. */
  reducedNumerator(): SeriesTerm[] {
    // Each division by 1 - t is a running sum; where all the sums are zero, a gap of N stays a gap.
    const sums = new Array<bigint>(this.size - this.dimension).fill(0n);
    const reduced: SeriesTerm[] = [];
    const advance = (exponent: number, c: bigint): void => {
      let value = c;
      for (let k = 0; k < sums.length; k++) value = sums[k] += value;
      if (value !== 0n && reduced.push([exponent, value]) > MOST_TERMS) throw tooManyTerms();
    };
    for (const [i, [exponent, c]] of this.terms.entries()) {
      advance(exponent, c);
      if (sums.every((sum) => sum === 0n)) continue;
      const next = this.terms[i + 1][0];
      // Across the gap the coefficients follow a non-zero polynomial, with fewer roots than there are sums.
      if (next - exponent - sums.length > MOST_TERMS) throw tooManyTerms();
      for (let e = exponent + 1; e < next; e++) advance(e, 0n);
    }
    return reduced;
  }

  /** The polynomial that agrees with the Hilbert function in large degrees, lowest degree first; [] for zero. */
  hilbertPolynomial(): Rational[] {
    const taylor = expandAtOne(this.terms);
    const parts = Array.from({ length: this.size }, () => taylor.next().value);
    // 1/(1 - t)^(j + 1) contributes (d + 1)···(d + j)/j!, and these are summed by Horner's rule.
    let polynomial: Rational[] = [];
    for (let j = this.dimension - 1; j >= 0; j--) {
      const inverse = rational(1n, BigInt(j + 1));
      const raised = [rational(parts[this.size - 1 - j]), ...polynomial.map((c) => QQ.multiply(c, inverse))];
      const lower = polynomial;
      polynomial = raised.map((c, i) => QQ.add(c, lower[i] ?? QQ.zero));
    }
    return polynomial;
  }

  private combine(sign: bigint, other: HilbertSeries): HilbertSeries {
    if (this.size !== other.size) throw new UndefinedError("the Hilbert series belong to different rings");
    return new HilbertSeries(addMultiple(this.terms, sign, 0, other.terms), this.size);
  }

  /** N in powers of 1 - t, as far as the first non-zero coefficient or the power `size`. */
  private get expansion(): readonly bigint[] {
    if (this.knownExpansion) return this.knownExpansion;
    const expansion: bigint[] = [];
    for (const c of expandAtOne(this.terms)) if (expansion.push(c) > this.size || c !== 0n) break;
    this.knownExpansion = expansion;
    return expansion;
  }
}

/** The coefficients of 1, 1 - t, (1 - t)^2, ...: t^e contributes (-1)^k·binomial(e, k) to the k-th. */
function* expandAtOne(terms: Numerator): Generator<bigint, never> {
  let parts = terms.map((term) => term[1]);
  for (let k = 0; ; k++) {
    yield parts.reduce((sum, part) => sum + part, 0n);
    parts = parts.map((part, i) => (part * BigInt(k - terms[i][0])) / BigInt(k + 1));
  }
}

/** The number of monomials of a degree in `size` variables. */
function monomialCount(degree: bigint, size: number): bigint {
  let count = size > 0 || degree === 0n ? 1n : 0n;
  for (let k = 1n; k < size; k++) count = (count * (degree + k)) / k;
  return count;
}
