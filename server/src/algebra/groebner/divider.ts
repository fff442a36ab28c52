// Division with remainder in exact arithmetic, free of fractions.
import { type Domain, domainOf } from "../linear/domain";
import { dividesAt, type Generator, toGenerator } from "../monomial-ideal/generators";
import type { Monomial } from "../polynomial/monomial";
import { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { TermQueue } from "./term-queue";

/** A non-zero polynomial, normalized, with its coefficients in the field's domain. */
export interface Row<C> {
  readonly coefficients: readonly unknown[];
  readonly exponents: Int32Array;
  readonly lead: Generator<Monomial>;
  /** The degree it would have, had the computation been homogenized. */
  readonly sugar: number;
  /** Summands that add up to this row, if the divider keeps a record. An input has none. */
  readonly origin: readonly Multiple<C, C>[];
  /** Larger than that of any row in its origin. */
  readonly depth: number;
}

/** factor·x^shift·row. */
export interface Multiple<C, Factor = unknown> {
  readonly factor: Factor;
  readonly shift: Monomial;
  readonly row: Row<C>;
}

/** The terms, over `denominator`, equal the dividend plus the sum of `steps`. */
export interface Remainder<C> {
  readonly coefficients: readonly unknown[];
  readonly exponents: Int32Array;
  readonly denominator: unknown;
  readonly sugar: number;
  readonly steps: readonly Multiple<C, C>[];
}

export class Divider<C> {
  readonly domain: Domain<C>;
  /** Whether the order compares by a positive degree first. */
  readonly isGraded: boolean;
  /** A rough count of the word operations spent so far. */
  work = 0;
  /** The grading for sugar: the order's own if it has one. */
  private readonly weights: readonly number[];

  constructor(
    readonly ring: PolynomialRing<C>,
    private readonly keepsRecord = false,
  ) {
    this.domain = domainOf(ring.field);
    const first = ring.order.steps[0];
    const grading = first && "weights" in first && first.weights.every((w) => w > 0) ? first.weights : undefined;
    this.isGraded = grading !== undefined;
    this.weights = grading ?? ring.names.map(() => 1);
  }

  degree(exponents: ArrayLike<number>, start = 0): number {
    let degree = 0;
    for (let k = 0; k < this.weights.length; k++) degree += this.weights[k] * exponents[start + k];
    return degree;
  }

  /** For a non-zero f. */
  rowOf(f: Polynomial<C>): Row<C> {
    let sugar = 0;
    for (let t = 0; t < f.length; t++) sugar = Math.max(sugar, this.degree(f.exponents, t * this.ring.size));
    const { numerators, denominator } = this.domain.clearDenominators(f.coefficients);
    return this.normalize({ coefficients: numerators, exponents: f.exponents, denominator, sugar, steps: [] }, []);
  }

  /** The polynomial with these terms, divided by `denominator`. */
  polynomial(terms: Row<C> | Remainder<C>, denominator: unknown): Polynomial<C> {
    const coefficients = terms.coefficients.map((c) => this.domain.fraction(c, denominator));
    return new Polynomial(this.ring, coefficients, terms.exponents);
  }

  /** The c with f = c·row, where the row was made from f. */
  scaleOf(f: Polynomial<C>, row: Row<C>): C {
    return this.ring.field.multiply(f.leadingCoefficient, this.domain.fraction(this.domain.one, row.coefficients[0]));
  }

  /** A row as a dividend. */
  whole(row: Row<C>): Multiple<C>[] {
    return [{ factor: this.domain.one, shift: new Int32Array(this.ring.size), row }];
  }

  /** The remainder of a sum, normalized; undefined if it is zero. */
  reducedRow(dividend: readonly Multiple<C>[], divisors: readonly Row<C>[]): Row<C> | undefined {
    const remainder = this.remainder(dividend, divisors);
    return remainder.coefficients.length === 0 ? undefined : this.normalize(remainder, dividend);
  }

  /** No divisor may divide the leading monomial. */
  withReducedTail(row: Row<C>, divisors: readonly Row<C>[]): Row<C> {
    return this.normalize(this.remainder(this.whole(row), divisors), this.whole(row));
  }

  /** Reduces every term of a sum, each by the first divisor that fits. */
  remainder(dividend: readonly Multiple<C>[], divisors: readonly Row<C>[]): Remainder<C> {
    const { domain, ring } = this;
    const queue = new TermQueue(ring, domain);
    let sugar = 0;
    let operations = 1;
    for (const { factor, shift, row } of dividend) {
      queue.add(factor, shift, row.coefficients, row.exponents, 0);
      sugar = Math.max(sugar, this.degree(shift) + row.sugar);
    }
    let coefficients: unknown[] = [];
    const exponents: number[] = [];
    let denominator = domain.one;
    const steps: Multiple<C, C>[] = [];
    const shift = new Int32Array(ring.size);
    for (let term = queue.pop(); term; term = queue.pop()) {
      const row = firstDivisor(divisors, term.exponents);
      if (!row) {
        coefficients.push(term.coefficient);
        for (let k = 0; k < ring.size; k++) exponents.push(term.exponents[k]);
        continue;
      }
      const [scale, factor] = domain.cancel(term.coefficient, row.coefficients[0]);
      if (scale !== domain.one) {
        queue.scale(scale);
        coefficients = coefficients.map((c) => domain.multiply(c, scale));
        denominator = domain.multiply(denominator, scale);
      }
      for (let k = 0; k < ring.size; k++) shift[k] = term.exponents[k] - row.exponents[k];
      queue.add(factor, shift, row.coefficients, row.exponents, 1);
      operations += row.coefficients.length;
      sugar = Math.max(sugar, this.degree(shift) + row.sugar);
      if (this.keepsRecord) steps.push({ factor: domain.fraction(factor, denominator), shift: shift.slice(), row });
    }
    this.work += operations * domain.cost(coefficients[0] ?? denominator);
    return { coefficients, exponents: new Int32Array(exponents), denominator, sugar, steps };
  }

  private normalize(remainder: Remainder<C>, dividend: readonly Multiple<C>[]): Row<C> {
    const { domain, ring } = this;
    const { coefficients, exponents, sugar } = remainder;
    const content = domain.content(coefficients);
    let origin: Multiple<C, C>[] = [];
    if (this.keepsRecord) {
      const scale = domain.fraction(remainder.denominator, content);
      origin = dividend
        .map((part) => ({ ...part, factor: domain.fraction(part.factor, domain.one) }))
        .concat(remainder.steps)
        .map((part) => ({ ...part, factor: ring.field.multiply(part.factor, scale) }));
    }
    const lead = toGenerator(exponents.slice(0, ring.size));
    const depth = origin.reduce((most, part) => Math.max(most, part.row.depth + 1), 0);
    return { coefficients: coefficients.map(domain.divider(content)), exponents, lead, sugar, origin, depth };
  }
}

function firstDivisor<C>(rows: readonly Row<C>[], monomial: readonly number[]): Row<C> | undefined {
  let absent = -1;
  for (let k = 0; k < monomial.length; k++) if (monomial[k] > 0) absent &= ~(1 << k);
  for (let i = 0; i < rows.length; i++) {
    const { lead } = rows[i];
    if ((lead.mask & absent) === 0 && dividesAt(lead, monomial, 0)) return rows[i];
  }
  return undefined;
}
