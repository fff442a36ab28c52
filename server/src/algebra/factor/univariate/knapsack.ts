import { equalColumns } from "../partition";
import { assertExact, dot, reduceLattice, rowsSpanningShortVectors } from "./lll";

/** Bits of a column that enter between two reductions, few enough for doubles. */
const STEP = 16;

/** One residue for each modular factor. Over a true factor they sum to at most modulus/2^bits, modulo the modulus. */
export interface Column {
  residues: readonly bigint[];
  modulus: bigint;
  bits: number;
}

/**
 * Van Hoeij's lattice, fed gradually (van Hoeij and Novocin). Each row is a combination of the modular factors followed
 * by its sums in the columns so far. The lattice always holds a short vector for each true factor.
 */
export class Knapsack {
  private rows: Float64Array[];
  /** The scale of the combinations, which balances them against the rounding errors in the columns. */
  private readonly scale: number;

  constructor(private readonly factors: number) {
    this.scale = Math.ceil(Math.sqrt(factors) / 2);
    this.rows = Array.from({ length: factors }, (_, i) => new Float64Array(factors).fill(this.scale, i, i + 1));
  }

  /** Sets of modular factors that certainly lie in one true factor. */
  get classes(): number[][] {
    return equalColumns(this.rows, this.factors);
  }

  /** Takes in a column, and yields whenever the classes have become few enough to be the true factors. */
  *feed({ residues, modulus, bits }: Column): Generator<number[][]> {
    const scaled = (k: number): bigint[] => residues.map((x) => ((x << BigInt(k + 1)) + modulus) / (modulus << 1n));
    if (this.isSatisfied(scaled(bits), bits)) return;
    const last = this.rows[0].length;
    this.rows = [new Float64Array(last + 1).fill(1, last), ...this.rows.map((row) => Float64Array.of(...row, 0))];
    // A true factor sums at most `factors` roundings of 1/2, and the exact sum is at most 1.
    const noise = this.factors / 2 + 1;
    const bound = Math.sqrt(this.factors * this.scale ** 2 + (last + 1 - this.factors) * noise ** 2);
    let previous = residues.map(() => 0n);
    for (let done = 0; done < bits; done += STEP) {
      const step = Math.min(STEP, bits - done);
      const current = scaled(done + step);
      const digits = current.map((y, i) => Number(y - (previous[i] << BigInt(step))));
      previous = current;
      for (const row of this.rows) {
        assertExact(Math.sqrt(dot(row, row) * row.length) * 2 ** (step + 1));
        row[last] = row[last] * 2 ** step + dot(digits, row) / this.scale;
      }
      if (this.rows.every((row) => Math.abs(row[last]) <= noise)) continue;
      const before = this.rows.length;
      reduceLattice(this.rows);
      this.rows.length = rowsSpanningShortVectors(this.rows, bound);
      if (this.rows.length === before) continue;
      const { classes } = this;
      if (classes.length <= this.rows.length) yield classes;
    }
  }

  /** Whether every row has a sum within rounding of zero, so that the column would teach nothing. */
  private isSatisfied(values: readonly bigint[], bits: number): boolean {
    return this.rows.every((row) => {
      let sum = 0n;
      let tolerance = 0;
      for (const [i, value] of values.entries()) {
        sum += BigInt(row[i] / this.scale) * value;
        tolerance += Math.abs(row[i]);
      }
      return Math.abs(Number(BigInt.asIntN(bits, sum))) <= 2 * tolerance;
    });
  }
}
