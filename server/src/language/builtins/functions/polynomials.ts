import { integerGcd } from "../../../algebra/coefficients/integers";
import { type Rational, rational } from "../../../algebra/coefficients/rationals";
import { Refusal } from "../../problem";
import { entriesOf, type Shape } from "../../values/shapes";
import { NUMBER } from "../../values/types";
import type { Value } from "../../values/value";
import { type Builtin, builtin, computed, type Rearrangement, rearranged } from "../operation";

function countOf(value: Value): number {
  if (value.kind === "solutions") return value.points.length;
  if (value.kind === "absolutePrimes") return value.primes.length;
  return value.kind === "resolution" ? value.ranks.length - 1 : entriesOf(value).length;
}

const counting = (shape: Shape): Rearrangement =>
  rearranged(
    [shape],
    () => NUMBER,
    ([value]) => ({ kind: "number", value: rational(BigInt(countOf(value))) }),
  );

export const POLYNOMIALS_AND_MATRICES: readonly Builtin[] = [
  builtin(
    "factor(f)",
    "The irreducible factors of f over the ring's field, with their multiplicities.",
    computed(["polynomial"], "factorization", (engine, f) => ({
      kind: "factorization" as const,
      expanded: f,
      ...engine.factorization(f),
    })),
  ),
  builtin("gcd(f, g)", "The greatest common divisor of two polynomials, or of two integers.", [
    computed(["number", "number"], "integer", (_, a, b) => integerGcd(integer(a), integer(b))),
    computed(["polynomial", "polynomial"], "polynomial", (engine, f, g) => engine.gcd(f, g)),
  ]),
  builtin(
    "diff(f, x)",
    "The partial derivative of f by the variable x.",
    computed(["polynomial", "variable"], "polynomial", (engine, f, x) => engine.derivative(f, x)),
  ),
  builtin(
    "jacobian(I)",
    "The matrix of partial derivatives of the generators of I.",
    computed(["generators"], "matrix", (engine, generators, ring) => engine.jacobian(ring, generators)),
  ),
  builtin(
    "minors(k, M)",
    "The ideal of the k by k minors of M.",
    computed(["natural", "matrix"], "ideal", (engine, k, M, ring) => engine.idealOf(ring, engine.minors(k, M))),
  ),
  builtin(
    "det(M)",
    "The determinant of a square matrix.",
    computed(["matrix"], "polynomial", (engine, M) => engine.determinant(M)),
  ),
  builtin(
    "trace(M)",
    "The trace of a square matrix.",
    computed(["matrix"], "polynomial", (_, M) => M.trace()),
  ),
  builtin(
    "transpose(M)",
    "The transpose of a matrix.",
    computed(["matrix"], "matrix", (_, M) => M.transpose()),
  ),
  builtin(
    "count(L)",
    "The number of entries of a list, components of a decomposition, distinct factors or solutions, generators or rows.",
    [counting("solutions"), counting("absolutePrimes"), counting("resolution"), counting("collection")],
  ),
];

function integer({ numerator, denominator }: Rational): bigint {
  if (denominator !== 1n) throw new Refusal("undefined", `${numerator}/${denominator} is not an integer.`);
  return numerator;
}
