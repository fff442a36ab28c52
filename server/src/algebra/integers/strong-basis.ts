// Chooses how to compute a strong basis.
import { race } from "../budget";
import { integerGcd, integerLcm } from "../coefficients/integers";
import { QQ, type Rational } from "../coefficients/rationals";
import { Completion } from "../groebner/completion";
import { Divider, type Row } from "../groebner/divider";
import { imageIn } from "./coefficient-maps";
import { complete, type Problem } from "./completion";
import type { IntegerPolynomial } from "./reduction";

/**
 * The reduced strong basis. With an integer in the ideal, coefficients stay below it. Without one they can explode,
 * unless multiples of a basis over QQ are there from the start: those bound the coefficient of every monomial.
 */
export function strongBasis(problem: Problem, seeds = () => rationalSeeds(problem)): IntegerPolynomial[] {
  const { known = [], generators, modulus } = problem;
  if (modulus || [...known, ...generators].some((f) => f.isConstant() && !f.isZero())) return complete(problem);
  let found: IntegerPolynomial[] | undefined;
  const seeded = (): IntegerPolynomial[] => {
    found ??= seeds();
    return complete(problem, found);
  };
  return race([() => complete(problem), seeded], 4e6);
}

/** Elements of the ideal that are a basis over QQ. The record of Buchberger's algorithm gives their denominators. */
function rationalSeeds({ ring, known = [], generators, positions }: Problem): IntegerPolynomial[] {
  const divider = new Divider(ring.withField(QQ), true);
  const multipliers = new Map<Row<Rational>, bigint>();
  const inputs = [...known, ...generators]
    .filter((f) => !f.isZero())
    .map((f) => {
      const row = divider.rowOf(imageIn(divider.ring, f));
      multipliers.set(row, f.leadingCoefficient / (row.coefficients[0] as bigint));
      return row;
    });
  const completion = new Completion(divider, inputs, positions);
  while (!completion.isComplete()) completion.advance();
  const needed = new Set(completion.rows);
  for (const row of needed) for (const part of row.origin) needed.add(part.row);
  for (const row of [...needed].sort((a, b) => a.depth - b.depth)) {
    let multiplier = multipliers.get(row) ?? 1n;
    for (const { factor, row: part } of row.origin) {
      const demanded = (multipliers.get(part) as bigint) * factor.denominator;
      multiplier = integerLcm(multiplier, demanded / integerGcd(demanded, factor.numerator));
    }
    multipliers.set(row, multiplier);
  }
  return completion.rows
    .toSorted((a, b) => ring.compare(a.exponents, 0, b.exponents, 0))
    .map((row) => ring.fromTerms(row.coefficients as bigint[], row.exponents).scale(multipliers.get(row) as bigint));
}
