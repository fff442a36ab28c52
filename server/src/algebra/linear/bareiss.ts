import { divideExactly } from "../polynomial/division";
import type { Polynomial } from "../polynomial/polynomial";
import { type Domain, domainOf } from "./domain";
import type { Matrix } from "./matrix";

type Arithmetic<D> = Pick<Domain<unknown, D>, "one" | "isZero" | "add" | "negate" | "multiply" | "divider" | "cost">;

/** The determinant of a square matrix, by fraction-free elimination. */
export function bareissDeterminant<C>(matrix: Matrix<C>): Polynomial<C> {
  const { ring, rows } = matrix;
  if (matrix.entries().every((f) => f.isConstant())) {
    const domain = domainOf(ring.field);
    const cleared = rows.map((row) => domain.clearDenominators(row.map((f) => f.coefficients[0] ?? ring.field.zero)));
    const numerators = cleared.map((row) => row.numerators);
    const denominator = cleared.reduce((product, row) => domain.multiply(product, row.denominator), domain.one);
    return ring.constant(domain.fraction(eliminate(numerators, domain), denominator));
  }
  return eliminate(rows, {
    one: ring.one,
    isZero: (f) => f.isZero(),
    add: (f, g) => f.add(g),
    negate: (f) => f.negate(),
    multiply: (f, g) => f.multiply(g),
    divider: (g) => (f) => divideExactly(f, g) as Polynomial<C>,
    cost: (f) => f.length,
  });
}

/** After k steps every entry is a minor of size k + 1, so the divisions are exact (Sylvester's identity). */
function eliminate<D>(square: readonly (readonly D[])[], arithmetic: Arithmetic<D>): D {
  const { one, isZero, add, negate, multiply, divider, cost } = arithmetic;
  let rows = square;
  let minor = one;
  let sign = one;
  while (rows.length > 0) {
    const candidates = rows.filter((row) => !isZero(row[0]));
    if (candidates.length === 0) return rows[0][0];
    const pivot = candidates.reduce((best, row) => (cost(row[0]) < cost(best[0]) ? row : best));
    const place = rows.indexOf(pivot);
    if (place % 2 === 1) sign = negate(sign);
    const divide = divider(minor);
    rows = rows.toSpliced(place, 1).map(([first, ...rest]) => {
      const factor = negate(first);
      return rest.map((entry, j) => divide(add(multiply(pivot[0], entry), multiply(factor, pivot[j + 1]))));
    });
    minor = pivot[0];
  }
  return multiply(sign, minor);
}
