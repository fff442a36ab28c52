import { type Dense, filled } from "../dense/dense-ring";
import type { FiniteRing } from "../dense/finite-ring";

/** A polynomial or a truncated power series in y: its coefficients, which are polynomials in t. Any may be zero. */
export type Bivariate = readonly Dense[];

/** One more than the degree in t. */
export const widthOf = (f: Bivariate): number => f.reduce((width, row) => Math.max(width, row.length), 0);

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

/** Σ coefficients[k]·(y - nodes[0])···(y - nodes[k - 1]), expanded by Horner's rule. */
function expandNewtonForm(dense: FiniteRing, coefficients: Bivariate, nodes: readonly number[]): Bivariate {
  const width = widthOf(coefficients);
  const rows = coefficients.map((row) => row.concat(filled(width - row.length, 0)));
  for (let k = rows.length - 2; k >= 0; k--) {
    const c = dense.field.negate(nodes[k]);
    for (let i = k; i < rows.length - 1; i++) dense.accumulate(rows[i], rows[i + 1], c, 0);
  }
  return rows.map((row) => dense.trim(row));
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
