import { spend } from "../budget";
import { divideExactly } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { type Domain, domainOf } from "./domain";
import type { Matrix } from "./matrix";

type Arithmetic<D> = Pick<Domain<unknown, D>, "one" | "isZero" | "add" | "negate" | "multiply" | "divider" | "cost">;

/** In the steps of `budget.ts`. */
export const multiplicationCost = <C>(f: Polynomial<C>, g: Polynomial<C>): number => 200 * (1 + f.length * g.length);

/** The determinant of a square matrix, by fraction-free elimination. */
export function bareissDeterminant<C>(matrix: Matrix<C>): Polynomial<C> {
  const { ring, rows } = matrix;
  if (!isConstant(matrix)) return determinantOf(rows, polynomialArithmetic(ring));
  const { domain, numerators, denominator } = cleared(matrix);
  return ring.constant(domain.fraction(determinantOf(numerators, domain), denominator));
}

/** The rank over the field of fractions; or at a prime ideal, given the test for lying in it. */
export function bareissRank<C>(matrix: Matrix<C>, vanishes?: (f: Polynomial<C>) => boolean): number {
  const count = <D>(rows: readonly (readonly D[])[], arithmetic: Arithmetic<D>): number =>
    [...pivots(rows, arithmetic)].filter(Boolean).length;
  const arithmetic = polynomialArithmetic(matrix.ring);
  if (vanishes) return count(matrix.rows, { ...arithmetic, isZero: vanishes });
  if (!isConstant(matrix)) return count(matrix.rows, arithmetic);
  const { domain, numerators } = cleared(matrix);
  return count(numerators, domain);
}

const isConstant = <C>(matrix: Matrix<C>): boolean => matrix.entries().every((f) => f.isConstant());

function cleared<C>({ ring: { field }, rows }: Matrix<C>): {
  domain: Domain<C>;
  numerators: (readonly unknown[])[];
  denominator: unknown;
} {
  const domain = domainOf(field);
  const parts = rows.map((row) => domain.clearDenominators(row.map((f) => f.coefficients[0] ?? field.zero)));
  const denominator = parts.reduce((product, row) => domain.multiply(product, row.denominator), domain.one);
  return { domain, numerators: parts.map((row) => row.numerators), denominator };
}

const polynomialArithmetic = <C>(ring: PolynomialRing<C>): Arithmetic<Polynomial<C>> => ({
  one: ring.one,
  isZero: (f) => f.isZero(),
  add: (f, g) => f.add(g),
  negate: (f) => f.negate(),
  multiply(f, g) {
    spend(multiplicationCost(f, g));
    return f.multiply(g);
  },
  divider: (g) => (f) => divideExactly(f, g) as Polynomial<C>,
  cost: (f) => f.length,
});

function determinantOf<D>(square: readonly (readonly D[])[], arithmetic: Arithmetic<D>): D {
  const { one, add, negate, multiply } = arithmetic;
  let [minor, sign] = [one, one];
  for (const pivot of pivots(square, arithmetic)) {
    if (!pivot) return add(one, negate(one));
    minor = pivot.minor;
    if (pivot.place % 2 === 1) sign = negate(sign);
  }
  return multiply(sign, minor);
}

/**
 * For each column its pivot, if it has one, and that row's place among those that were left. After k pivots every
 * entry is a minor of size k + 1, so the divisions are exact (Sylvester's identity).
 */
function* pivots<D>(
  matrix: readonly (readonly D[])[],
  { one, isZero, add, negate, multiply, divider, cost }: Arithmetic<D>,
): Generator<{ minor: D; place: number } | undefined> {
  let [rows, minor] = [matrix, one];
  while (rows[0]?.length > 0) {
    const pivot = rows.toSorted((a, b) => cost(a[0]) - cost(b[0])).find((row) => !isZero(row[0]));
    if (!pivot) {
      yield undefined;
      rows = rows.map((row) => row.slice(1));
      continue;
    }
    const place = rows.indexOf(pivot);
    yield { minor: pivot[0], place };
    const divide = divider(minor);
    rows = rows.toSpliced(place, 1).map(([first, ...rest]) => {
      const factor = negate(first);
      return rest.map((entry, j) => divide(add(multiply(pivot[0], entry), multiply(factor, pivot[j + 1]))));
    });
    minor = pivot[0];
  }
}
