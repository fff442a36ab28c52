// The maximal ideals over a zero-dimensional ideal, by linear algebra in R/I: an element's minimal polynomial either
// factors, which splits the ideal, or is irreducible of degree dim R/I, which shows that R/I is a field.
import { attempt } from "../../budget";
import { factor } from "../../factor/factor";
import { squarefreeDecomposition } from "../../factor/squarefree";
import { evaluateAt, minimalPolynomial } from "../../groebner/quotient-algebra";
import type { Ideal } from "../../ideal/ideal";
import { standardBasis } from "../../ideal/invariants";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import { Random } from "../../random";
import { Fibres } from "./fibres";
import { flatPiece } from "./flat";
import { overParameters } from "./function-field";

/** Random linear forms tried over a finite field, where there may be none that separates the points. */
const LINEAR_TRIES = 3;
const LARGE_ALGEBRA = 40n;
const QUICK_LIFT = 3e7;

/** For a proper ideal under grevlex. `from` counts the elements known to have an irreducible minimal polynomial. */
export function maximalIdeals<C>(ideal: Ideal<C>, from = 0): Ideal<C>[] {
  const dimension = Number(ideal.degree());
  if (dimension === 1 || (from === 0 && isEvidentlyMaximal(ideal))) return [ideal];
  const over = flatPiece(ideal);
  if (over) return maximalIdeals(over.flat).map(over.restore);
  for (let k = from; ; k++) {
    const element = testElement(ideal, k);
    if (element.isConstant()) continue;
    const minimal = minimalPolynomialOf(element, ideal);
    const { factors } = factor(minimal);
    const generates = minimal.degree() === dimension;
    if (factors.length === 1 && factors[0].multiplicity === 1) {
      if (generates) return [ideal];
      continue;
    }
    const pieces = splitAlong(
      ideal,
      factors.map((part) => part.factor),
      element,
    );
    return generates ? pieces : pieces.flatMap((piece) => maximalIdeals(piece, k + 1));
  }
}

/** Over QQ a large minimal polynomial takes many primes, while its factors modulo a few mostly show it irreducible. */
function isEvidentlyMaximal<C>(ideal: Ideal<C>): boolean {
  if (ideal.ring.field.characteristic > 0n || ideal.degree() < LARGE_ALGEBRA) return false;
  if (attempt(QUICK_LIFT, () => minimalPolynomialOf(testElement(ideal, 0), ideal))) return false;
  return new Fibres(overParameters(ideal, [])).proveField();
}

/** Over a perfect field, an ideal with a squarefree polynomial in each variable is radical (Seidenberg). */
export function zeroDimensionalRadical<C>(ideal: Ideal<C>): Ideal<C> {
  const over = flatPiece(ideal);
  if (over) return over.restore(zeroDimensionalRadical(over.flat));
  let current = ideal;
  for (let k = 0; k < ideal.ring.size; k++) {
    const variable = testElement(current, k);
    const minimal = minimalPolynomialOf(variable, current);
    const squarefree = minimal.ring.product(squarefreeDecomposition(minimal).factors.map((part) => part.factor));
    if (squarefree.degree() < minimal.degree()) current = withRelation(current, squarefree, variable);
    if (BigInt(squarefree.degree()) === current.degree()) break;
  }
  return current;
}

/** The variables, whose minimal polynomials are smallest and reveal every nilpotent (Seidenberg); then random ones. */
export function testElement<C>(ideal: Ideal<C>, k: number): Polynomial<C> {
  const { ring } = ideal;
  if (k < ring.size) return ring.variable(ring.size - 1 - k);
  const tries = k - ring.size;
  const random = new Random(k);
  const isFiniteField = ring.field.characteristic > 0n;
  const monomials =
    isFiniteField && tries >= LINEAR_TRIES ? standardBasis(ideal) : ring.indices.map((v) => ring.variable(v));
  // Small coefficients keep a rational minimal polynomial small.
  const range = isFiniteField ? 2 ** 31 : 4 * (tries + 1) ** 2;
  return ring.sum(monomials.map((m) => m.scale(ring.field.fromInteger(BigInt(random.below(2 * range) - range)))));
}

export function minimalPolynomialOf<C>(element: Polynomial<C>, ideal: Ideal<C>): Polynomial<C> {
  const line = new PolynomialRing(ideal.ring.field, ["t"]);
  return ideal.compute(
    [[element]],
    ({ ring, inputs }) => {
      const coefficients = minimalPolynomial(inputs[1][0], inputs[0]).reverse();
      const exponents = Int32Array.from(coefficients, (_, t) => coefficients.length - 1 - t);
      return [ring.fromTerms(coefficients, exponents)];
    },
    line,
  )[0];
}

/** I + (g(element)) for each g. Grouping them first makes most of the sums start from a small algebra. */
function splitAlong<C>(ideal: Ideal<C>, relations: readonly Polynomial<C>[], element: Polynomial<C>): Ideal<C>[] {
  if (relations.length <= 3) return relations.map((g) => withRelation(ideal, g, element));
  // They come by increasing degree, so the first group takes more of them.
  const half = Math.ceil((2 * relations.length) / 3);
  return [relations.slice(0, half), relations.slice(half)].flatMap((group) => {
    const part = group.length > 2 ? withRelation(ideal, group[0].ring.product(group), element) : ideal;
    return splitAlong(part, group, element);
  });
}

/** I + (g(element)). */
export function withRelation<C>(ideal: Ideal<C>, g: Polynomial<C>, element: Polynomial<C>): Ideal<C> {
  return ideal.derive([[g, element]], ({ ring, inputs: [basis, [relation, f]], groebner }) => {
    const dense = new Array(relation.degree() + 1).fill(ring.field.zero);
    for (let t = 0; t < relation.length; t++) dense[relation.exponents[t]] = relation.coefficients[t];
    return groebner({ ring, known: [basis], generators: [evaluateAt(dense, f, basis)] });
  });
}
