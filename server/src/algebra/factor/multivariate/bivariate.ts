import { type Dense, filled } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";

/** A polynomial or a truncated power series in y: its coefficients, which are polynomials in t. Any may be zero. */
export type Bivariate = readonly Dense[];

/** One more than the degree in t. */
const widthOf = (f: Bivariate): number => f.reduce((width, row) => Math.max(width, row.length), 0);

/** The coefficient of t^degree, as a list of coefficients in y. */
export const coefficientAt = (f: Bivariate, degree: number): number[] =>
  f.map((row) => (degree < row.length ? row[degree] : 0));

export function evaluateAt(dense: FiniteRing, f: Bivariate, y: number): Dense {
  const sum = filled(widthOf(f), 0);
  for (let k = 0, power = 1; k < f.length; k++, power = dense.field.multiply(power, y)) {
    dense.accumulate(sum, f[k], power, 0);
  }
  return dense.trim(sum);
}

/** Columns of a change of basis that are held at once. */
const BLOCK = 128;

/** Σ coefficients[k]·(y - nodes[0])···(y - nodes[k - 1]). */
function expandNewtonForm(dense: FiniteRing, coefficients: Bivariate, nodes: readonly number[]): Bivariate {
  let sum: Bivariate = [];
  let basis = [1];
  for (let start = 0; start < coefficients.length; start += BLOCK) {
    const block = coefficients.slice(start, start + BLOCK);
    const matrix = filled((start + block.length) * block.length, 0);
    for (let k = 0; k < block.length; k++) {
      for (let i = 0; i < basis.length; i++) matrix[i * block.length + k] = basis[i];
      const next = [0].concat(basis);
      dense.accumulate(next, basis, dense.field.negate(nodes[start + k]), 0);
      basis = next;
    }
    const part = dense.combiner(block, widthOf(block))(matrix);
    sum = part.map((row, i) => (i < sum.length ? dense.add(row, sum[i]) : row));
  }
  return sum;
}

/** f(t, y + offset). */
export const taylorShift = (dense: FiniteRing, f: Bivariate, offset: number): Bivariate =>
  expandNewtonForm(dense, f, filled(f.length, dense.field.negate(offset)));

/** Newton interpolation in y, one value at a time. */
export class Interpolation {
  readonly nodes: number[] = [];
  private readonly differences: Dense[] = [];

  constructor(private readonly dense: FiniteRing) {}

  /** Takes the value at a new node, and tells whether the earlier values predicted it. */
  add(node: number, value: Dense): boolean {
    const { dense, nodes, differences } = this;
    const { field } = dense;
    const error = value.concat(filled(Math.max(0, widthOf(differences) - value.length), 0));
    let basis = 1;
    for (let k = 0; k < nodes.length; k++) {
      dense.accumulate(error, differences[k], field.negate(basis), 0);
      basis = field.multiply(basis, field.subtract(node, nodes[k]));
    }
    nodes.push(node);
    differences.push(dense.scale(dense.trim(error), field.inverse(basis)));
    return error.length === 0;
  }

  get polynomial(): Bivariate {
    const length = this.differences.findLastIndex((row) => row.length > 0) + 1;
    return expandNewtonForm(this.dense, this.differences.slice(0, length), this.nodes);
  }
}

/** Σ a[i]·b[k - i] over the i from `first` on for which both are known. */
export function convolution(dense: FiniteRing, a: Bivariate, b: Bivariate, k: number, first = 0): Dense {
  const start = Math.max(first, k - b.length + 1);
  const end = Math.min(k + 1, a.length);
  return start < end ? dense.sumOfProducts(a.slice(start, end), b.slice(k - end + 1, k - start + 1).reverse()) : [];
}

/** f times a power series in y alone, to a precision. */
export function scaleBySeries(dense: FiniteRing, f: Bivariate, series: Dense, precision: number): Bivariate {
  const width = widthOf(f);
  return Array.from({ length: precision }, (_, k) => {
    const sum = filled(width, 0);
    for (let i = Math.max(0, k - f.length + 1); i <= k && i < series.length; i++) {
      dense.accumulate(sum, f[k - i], series[i], 0);
    }
    return dense.trim(sum);
  });
}

/** The power series f / g, where g divides f and g[0] has the full degree in t. */
export function seriesQuotient(dense: FiniteRing, f: Bivariate, g: Bivariate, precision: number): Bivariate {
  const quotient: Dense[] = [];
  for (let k = 0; k < precision; k++) {
    quotient.push(dense.quotient(dense.subtract(f[k] ?? [], convolution(dense, g, quotient, k, 1)), g[0]));
  }
  return quotient;
}

export const leadingSeries = (dense: FiniteRing, f: Bivariate): Dense => dense.trim(coefficientAt(f, f[0].length - 1));
