// Permanents and Pfaffians, by expansion along the first row. They need no division, and so hold in any ring.
import { UnableError } from "../errors";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { subsets } from "../subsets";
import type { Matrix } from "./matrix";
import { binomial } from "./minors";

const MOST_EXPANSIONS = 1_000_000;
const MOST_PRODUCTS = 1_500_000;
/** For all that is remembered: a word for each variable of each term, and some for its coefficient. */
const MOST_WORDS = 100_000_000;

/** Those of all k×k submatrices, in the order of `minors`. */
export function permanents<C>(k: number, { ring, rows: entries, rowCount, columnCount }: Matrix<C>): Polynomial<C>[] {
  if (k > Math.min(rowCount, columnCount)) return [];
  requireFew(binomial(rowCount, k) * binomial(columnCount, k), `permanents of size ${k}`);
  // The k rows, and then the k columns.
  const permanent = expansion(ring, (lines) => {
    const size = lines.length / 2;
    return lines.slice(size).map((column, j) => [entries[lines[0]][column], lines.toSpliced(size + j, 1).slice(1)]);
  });
  const columnSets = choices(columnCount, k);
  return choices(rowCount, k).flatMap((rows) => columnSets.map((columns) => permanent([...rows, ...columns])));
}

/** Those of all principal k×k submatrices of an alternating matrix, of which only the upper triangle is read. */
export function pfaffians<C>(k: number, { ring, rows, rowCount }: Matrix<C>): Polynomial<C>[] {
  if (k > rowCount || k % 2 === 1) return [];
  requireFew(binomial(rowCount, k), `Pfaffians of size ${k}`);
  const pfaffian = expansion(ring, ([first, ...rest]) =>
    rest.map((column, j) => [j % 2 === 0 ? rows[first][column] : rows[first][column].negate(), rest.toSpliced(j, 1)]),
  );
  return choices(rowCount, k).map(pfaffian);
}

const choices = (count: number, k: number): number[][] => [...subsets([...Array(count).keys()], k)];

function requireFew(count: number, what: string): void {
  if (count > MOST_EXPANSIONS) throw new UnableError(`the matrix has more than a million ${what}`);
}

type Lines = readonly number[];

/** The function that is 1 without lines, and otherwise a sum of entries times its values at fewer lines. */
function expansion<C>(
  ring: PolynomialRing<C>,
  summands: (lines: Lines) => [entry: Polynomial<C>, rest: Lines][],
): (lines: Lines) => Polynomial<C> {
  const known = new Map<string, Polynomial<C>>([["", ring.one]]);
  const wordsPerTerm = ring.size + 8;
  let [words, steps] = [0, 0];
  const expand = (lines: Lines): Polynomial<C> => {
    const key = String.fromCharCode(...lines);
    let value = known.get(key);
    if (value) return value;
    const pairs = summands(lines).flatMap(([entry, rest]) => (entry.isZero() ? [] : [[entry, expand(rest)]]));
    steps += pairs.length;
    if (steps > MOST_PRODUCTS) throw new UnableError(`the expansion passes the limit of ${MOST_PRODUCTS} products`);
    if (words + wordsPerTerm * pairs.reduce((terms, [, g]) => terms + g.length, 0) > MOST_WORDS)
      throw new UnableError(`the expansion passes the limit of ${Math.floor(MOST_WORDS / wordsPerTerm)} terms`);
    value = ring.sum(pairs.map(([f, g]) => f.multiply(g)));
    words += wordsPerTerm * value.length;
    known.set(key, value);
    return value;
  };
  return expand;
}
