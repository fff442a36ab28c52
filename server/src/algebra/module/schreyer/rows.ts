// Vectors of a free module over GF(p), and the linear algebra on them.
import { spend } from "../../budget";
import type { PrimeField } from "../../coefficients/prime-field";

/** Term t is coefficients[t] times the numbered monomial times the basis vector at positions[t]. */
export interface Terms {
  readonly coefficients: ArrayLike<number>;
  readonly monomials: ArrayLike<number>;
  readonly positions: ArrayLike<number>;
}

export interface Row {
  readonly columns: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
}

/** A dense row that remembers which stretches of it are in use. Entries are reduced only when they are read. */
export class Accumulator {
  private readonly entries: Float64Array;
  private readonly used: Uint8Array;
  private readonly p: number;

  constructor(field: PrimeField, width: number) {
    this.p = Number(field.characteristic);
    this.used = new Uint8Array((width >> 5) + 1);
    this.entries = new Float64Array(32 * this.used.length);
  }

  /** Each summand is below 2^31, so 2^22 rows fit. */
  add(factor: number, { columns, coefficients }: Row): void {
    const { entries, used, p } = this;
    const ratio = factor / p;
    for (let t = 0; t < columns.length; t++) {
      const c = coefficients[t];
      entries[columns[t]] += (Math.imul(c, factor) - Math.imul((c * ratio + 0.5) | 0, p)) | 0;
      used[columns[t] >> 5] = 1;
    }
    spend(20 + 3 * columns.length);
  }

  at(column: number): number {
    const { p } = this;
    const value = this.entries[column] - p * Math.round(this.entries[column] / p);
    return value < 0 ? value + p : value;
  }

  /** Empties the row from its last column down. `take` may add to the columns before the one that it is given. */
  drain(take: (column: number, value: number) => void): void {
    const { entries, used } = this;
    for (let stretch = used.length - 1; stretch >= 0; stretch--) {
      if (used[stretch] === 0) continue;
      for (let column = 32 * stretch + 31; column >= 32 * stretch; column--) {
        if (entries[column] === 0) continue;
        const value = this.at(column);
        entries[column] = 0;
        if (value !== 0) take(column, value);
      }
      used[stretch] = 0;
    }
  }
}

export function rank(field: PrimeField, rows: readonly Row[], width: number): number {
  const accumulator = new Accumulator(field, width);
  const pivots: Row[] = new Array(width);
  let count = 0;
  for (const row of rows.toSorted((a, b) => a.columns.length - b.columns.length)) {
    const [columns, values]: number[][] = [[], []];
    accumulator.add(1, row);
    accumulator.drain((column, value) => {
      if (pivots[column]) return accumulator.add(value, pivots[column]);
      columns.push(column);
      values.push(value);
    });
    if (columns.length === 0) continue;
    const scale = field.negate(field.inverse(values[0]));
    const coefficients = Int32Array.from(values.slice(1), (value) => field.multiply(value, scale));
    pivots[columns[0]] = { columns: Int32Array.from(columns.slice(1)), coefficients };
    count++;
  }
  return count;
}
