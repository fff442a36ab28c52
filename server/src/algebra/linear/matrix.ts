import { UndefinedError } from "../errors";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";

/** An immutable matrix of polynomials. It may have no rows or no columns. */
export class Matrix<C> {
  readonly rowCount: number;

  constructor(
    readonly ring: PolynomialRing<C>,
    readonly rows: readonly (readonly Polynomial<C>[])[],
    readonly columnCount: number = rows[0]?.length ?? 0,
  ) {
    if (rows.some((row) => row.length !== columnCount)) {
      throw new UndefinedError("the rows of a matrix must all have the same length");
    }
    this.rowCount = rows.length;
  }

  static tabulate<C>(
    ring: PolynomialRing<C>,
    rowCount: number,
    columnCount: number,
    entry: (row: number, column: number) => Polynomial<C>,
  ): Matrix<C> {
    const row = (i: number): Polynomial<C>[] => Array.from({ length: columnCount }, (_, j) => entry(i, j));
    const rows = Array.from({ length: rowCount }, (_, i) => row(i));
    return new Matrix(ring, rows, columnCount);
  }

  static identity<C>(ring: PolynomialRing<C>, size: number): Matrix<C> {
    return Matrix.tabulate(ring, size, size, (i, j) => (i === j ? ring.one : ring.zero));
  }

  /** Row by row. */
  entries(): Polynomial<C>[] {
    return this.rows.flat();
  }

  add(other: Matrix<C>): Matrix<C> {
    if (!this.hasShapeOf(other)) throw new UndefinedError(`cannot add a ${this.shape} and a ${other.shape}`);
    return this.map((entry, i, j) => entry.add(other.rows[i][j]));
  }

  subtract(other: Matrix<C>): Matrix<C> {
    if (!this.hasShapeOf(other)) throw new UndefinedError(`cannot subtract a ${other.shape} from a ${this.shape}`);
    return this.map((entry, i, j) => entry.subtract(other.rows[i][j]));
  }

  multiply(other: Matrix<C>): Matrix<C> {
    if (this.columnCount !== other.rowCount) {
      throw new UndefinedError(
        `cannot multiply a ${this.shape} by a ${other.shape}: the first needs as many columns as the second has rows`,
      );
    }
    return Matrix.tabulate(this.ring, this.rowCount, other.columnCount, (i, j) =>
      this.ring.sum(this.rows[i].map((entry, k) => entry.multiply(other.rows[k][j]))),
    );
  }

  scale(f: Polynomial<C>): Matrix<C> {
    return this.map((entry) => entry.multiply(f));
  }

  pow(exponent: number): Matrix<C> {
    this.requireSquare("powers");
    if (!Number.isInteger(exponent) || exponent < 0) {
      throw new UndefinedError("the exponent of a matrix must be a non-negative integer");
    }
    if (exponent <= 1) return exponent === 1 ? this : Matrix.identity(this.ring, this.rowCount);
    const root = this.pow(Math.floor(exponent / 2));
    const square = root.multiply(root);
    return exponent % 2 === 1 ? square.multiply(this) : square;
  }

  transpose(): Matrix<C> {
    return Matrix.tabulate(this.ring, this.columnCount, this.rowCount, (i, j) => this.rows[j][i]);
  }

  trace(): Polynomial<C> {
    this.requireSquare("a trace");
    return this.ring.sum(this.rows.map((row, i) => row[i]));
  }

  equals(other: Matrix<C>): boolean {
    return this.hasShapeOf(other) && this.rows.every((row, i) => row.every((f, j) => f.equals(other.rows[i][j])));
  }

  /** `what` ends the sentence "only a square matrix has ...". */
  requireSquare(what: string): void {
    if (this.rowCount === this.columnCount) return;
    throw new UndefinedError(`only a square matrix has ${what}, and this is a ${this.shape}`);
  }

  private get shape(): string {
    return `${this.rowCount}×${this.columnCount} matrix`;
  }

  private hasShapeOf(other: Matrix<C>): boolean {
    return this.rowCount === other.rowCount && this.columnCount === other.columnCount;
  }

  private map(image: (entry: Polynomial<C>, row: number, column: number) => Polynomial<C>): Matrix<C> {
    return Matrix.tabulate(this.ring, this.rowCount, this.columnCount, (i, j) => image(this.rows[i][j], i, j));
  }
}
