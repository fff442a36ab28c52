import { type Builtin, builtin, computed } from "../operation";

export const TERMS: readonly Builtin[] = [
  builtin(
    "leadingTerm(f)",
    "The largest term of f in the ring's order; 0 for 0. In a quotient ring, the terms of f are those of its normal form.",
    computed(["polynomial"], "polynomial", (engine, f) => engine.leadingTerm(f)),
  ),
  builtin(
    "leadingMonomial(f)",
    "The leading term of f without its coefficient; 0 for 0.",
    computed(["polynomial"], "polynomial", (engine, f) => engine.leadingMonomial(f)),
  ),
  builtin(
    "leadingCoefficient(f)",
    "The coefficient of the leading term of f, as a constant of the ring; 0 for 0.",
    computed(["polynomial"], "polynomial", (engine, f) => engine.leadingCoefficient(f)),
  ),
  builtin(
    "monomials(f)",
    "The monomials of f, the largest first.",
    computed(["polynomial"], "polynomials", (engine, f) => engine.monomials(f)),
  ),
  builtin(
    "coefficients(f, [x, y])",
    "The non-zero coefficients of f as a polynomial in these variables, or without them in all, the largest monomial first.",
    [
      computed(["polynomial"], "polynomials", (engine, f) => engine.coefficients(f, f.ring.indices)),
      computed(["polynomial", "variables"], "polynomials", (engine, f, variables) => engine.coefficients(f, variables)),
    ],
  ),
  builtin(
    "sPolynomial(f, g)",
    "The difference of the least multiples of f and g that have the same leading term, which over a field is monic.",
    computed(["polynomial", "polynomial"], "polynomial", (engine, f, g) => engine.sPolynomial(f, g)),
  ),
  builtin(
    "divide(f, G)",
    "The quotients of f by the list G, and then the remainder. Each term goes to the first divisor whose leading term divides it.",
    computed(["polynomial", "generators"], "polynomials", (engine, f, divisors) => engine.divide(f, divisors)),
  ),
];
