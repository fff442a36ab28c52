import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { derivative } from "../polynomial/transform";
import { Matrix } from "./matrix";

/** A row for each polynomial, and a column for each variable. */
export function jacobian<C>(
  ring: PolynomialRing<C>,
  polynomials: readonly Polynomial<C>[],
  variables: readonly number[] = ring.indices,
): Matrix<C> {
  return Matrix.tabulate(ring, polynomials.length, variables.length, (i, j) =>
    derivative(polynomials[i], variables[j]),
  );
}
