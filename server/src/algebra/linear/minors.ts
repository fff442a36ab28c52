import { spend } from "../budget";
import { UnableError, UndefinedError } from "../errors";
import type { Polynomial } from "../polynomial/polynomial";
import { subsets } from "../subsets";
import { bareissDeterminant, multiplicationCost } from "./bareiss";
import { Matrix } from "./matrix";

const MOST_MINORS = 1_000_000;
/** Up to this size, minors share their expansions; past it, each is a determinant of its own. */
const LARGEST_SHARED = 8;

export function determinant<C>(matrix: Matrix<C>): Polynomial<C> {
  matrix.requireSquare("a determinant");
  const all = matrix.rows.map((_, i) => i);
  return suitsExpansion(matrix) ? laplaceExpansion(matrix)(all, all) : bareissDeterminant(matrix);
}

/** All k×k minors, zeros included, in lexicographic order of their rows and then their columns. */
export function minors<C>(k: number, matrix: Matrix<C>): Polynomial<C>[] {
  if (!Number.isInteger(k) || k < 0) throw new UndefinedError("the size of a minor must be a non-negative integer");
  const { ring, rowCount, columnCount } = matrix;
  if (k > Math.min(rowCount, columnCount)) return [];
  if (binomial(rowCount, k) * binomial(columnCount, k) > MOST_MINORS) {
    throw new UnableError(`the matrix has more than a million minors of size ${k}`);
  }
  const separately: Minor<C> = (rows, columns) =>
    determinant(Matrix.tabulate(ring, k, k, (i, j) => matrix.rows[rows[i]][columns[j]]));
  const minor = k <= LARGEST_SHARED ? laplaceExpansion(matrix) : separately;
  const choices = (count: number): number[][] => [...subsets([...Array(count).keys()], k)];
  const columnSets = choices(columnCount);
  return choices(rowCount).flatMap((rows) => columnSets.map((columns) => minor(rows, columns)));
}

type Minor<C> = (rows: readonly number[], columns: readonly number[]) => Polynomial<C>;

/** Expands along the first row, and computes no minor twice. */
function laplaceExpansion<C>({ ring, rows: entries }: Matrix<C>): Minor<C> {
  const known = new Map<string, Polynomial<C>>();
  const minor: Minor<C> = (rows, columns) => {
    if (rows.length <= 1) return rows.length === 1 ? entries[rows[0]][columns[0]] : ring.one;
    const key = `${rows};${columns}`;
    let value = known.get(key);
    if (value) return value;
    const below = rows.slice(1);
    const summands = columns.map((column, j) => {
      const entry = entries[rows[0]][column];
      if (entry.isZero()) return entry;
      const cofactor = minor(below, columns.toSpliced(j, 1));
      spend(multiplicationCost(entry, cofactor));
      return (j % 2 === 0 ? entry : entry.negate()).multiply(cofactor);
    });
    value = ring.sum(summands);
    known.set(key, value);
    return value;
  };
  return minor;
}

/**
 * Expansion meets up to 2^n minors, far fewer in a banded matrix, but multiplies them by entries only. Elimination
 * meets n^3 and multiplies them by each other, which costs the more the more variables there are (Gentleman and Johnson).
 */
function suitsExpansion<C>(matrix: Matrix<C>): boolean {
  const variables = new Set(matrix.entries().flatMap((f) => f.support())).size;
  if (variables === 0) return false;
  let budget = Math.min(matrix.rowCount ** (2 + variables), 2 ** 17);
  let usedColumns = new Set([0n]);
  for (const row of matrix.rows) {
    const choices = row.flatMap((f, j) => (f.isZero() ? [] : [1n << BigInt(j)]));
    const next = new Set<bigint>();
    for (const used of usedColumns) {
      for (const column of choices) if ((used & column) === 0n) next.add(used | column);
      if (next.size > budget) return false;
    }
    budget -= next.size;
    usedColumns = next;
  }
  return true;
}

export function binomial(n: number, k: number): number {
  let count = 1;
  for (let i = 0; i < Math.min(k, n - k); i++) count = (count * (n - i)) / (i + 1);
  return count;
}
