import { integerGcd, integerLcm } from "../../../algebra/coefficients/integers";
import { rational } from "../../../algebra/coefficients/rationals";
import { entriesOf, type Shape } from "../../values/shapes";
import { NUMBER } from "../../values/types";
import type { Value } from "../../values/value";
import { wholeNumber } from "../numbers";
import { type Builtin, builtin, computed, type Rearrangement, rearranged } from "../operation";
import { MATRICES } from "./matrices";
import { TERMS } from "./terms";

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
    computed(["number", "number"], "integer", (_, a, b) => integerGcd(wholeNumber(a), wholeNumber(b))),
    computed(["polynomial", "polynomial"], "polynomial", (engine, f, g) => engine.gcd(f, g)),
  ]),
  builtin("lcm(f, g)", "The least common multiple of two polynomials, or of two integers.", [
    computed(["number", "number"], "integer", (_, a, b) => integerLcm(wholeNumber(a), wholeNumber(b))),
    computed(["polynomial", "polynomial"], "polynomial", (engine, f, g) => engine.lcm(f, g)),
  ]),
  builtin(
    "diff(f, x)",
    "The partial derivative of f by the variable x, or the result of a differential operator in place of x.",
    [
      computed(["polynomial", "variable"], "polynomial", (engine, f, x) => engine.derivative(f, x)),
      computed(["polynomial", "operator"], "polynomial", (engine, f, D) => engine.applyOperator(D, f)),
    ],
  ),
  builtin(
    "resultant(f, g, x)",
    "The determinant of Sylvester's matrix of f and g as polynomials in x; 0 if either is 0.",
    computed(["polynomial", "polynomial", "variable"], "polynomial", (engine, f, g, x) => engine.resultant(f, g, x)),
  ),
  builtin(
    "discriminant(f, x)",
    "The discriminant of f as a polynomial in x: `b^2 - 4*a*c` for `a*x^2 + b*x + c`, in every characteristic.",
    computed(["polynomial", "variable"], "polynomial", (engine, f, x) => engine.discriminant(f, x)),
  ),
  ...TERMS,
  ...MATRICES,
  builtin(
    "count(L)",
    "The number of entries of a list, components of a decomposition, distinct factors or solutions, generators or rows.",
    [counting("solutions"), counting("absolutePrimes"), counting("resolution"), counting("collection")],
  ),
];
