// The maximal ideals over a zero-dimensional ideal, by linear algebra in R/I: an element's minimal polynomial either
// factors, which splits the ideal, or is irreducible of degree dim R/I, which shows that R/I is a field.
import { attempt } from "../../budget";
import type { PrimeField } from "../../coefficients/prime-field";
import { degreePattern } from "../../factor/degree-pattern";
import { factor } from "../../factor/factor";
import { squarefreeDecomposition } from "../../factor/squarefree";
import { evaluateAt, minimalPolynomial } from "../../groebner/quotient-algebra";
import type { Ideal } from "../../ideal/ideal";
import { standardBasis } from "../../ideal/invariants";
import type { Polynomial } from "../../polynomial/polynomial";
import { PolynomialRing } from "../../polynomial/ring";
import { Random } from "../../random";
import { leaveNoFactor } from "./fibres";
import { flatPiece } from "./flat";

/** Random linear forms tried over a finite field, where there may be none that separates the points. */
const LINEAR_TRIES = 3;
const QUICK_LIFT = 3e7;

/** For a proper ideal under grevlex. `from` counts the elements known to have an irreducible minimal polynomial. */
export function maximalIdeals<C>(ideal: Ideal<C>, from = 0): Ideal<C>[] {
  const dimension = Number(ideal.degree());
  if (dimension === 1) return [ideal];
  const over = flatPiece(ideal);
  if (over) return maximalIdeals(over.flat).map(over.restore);
  for (let k = from; ; k++) {
    const element = testElement(ideal, k);
    if (element.isConstant()) continue;
    const relation = relationsOf(element, ideal);
    if (isEvidentlyIrreducible(relation, dimension)) return [ideal];
    const [minimal] = relation.basis();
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
function isEvidentlyIrreducible<C>(relation: Ideal<C>, degree: number): boolean {
  if (relation.ring.field.characteristic > 0n || relation.shape()[0].degree() < degree) return false;
  if (attempt(QUICK_LIFT, () => relation.basis())) return false;
  const patternAt = (k: number): number[] | undefined =>
    relation.sample(k, [], ({ ring, inputs: [[f]] }) =>
      degreePattern(denseCoefficients(f) as number[], ring.field as unknown as PrimeField),
    );
  const first = patternAt(0);
  // A random permutation has about log n cycles. With far more, the Galois group is too small for this test.
  if (!first || first.length > 3 * Math.log(degree)) return false;
  return leaveNoFactor(degree, (k) => (k === 0 ? first : patternAt(k)));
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

export const minimalPolynomialOf = <C>(element: Polynomial<C>, ideal: Ideal<C>): Polynomial<C> =>
  relationsOf(element, ideal).basis()[0];

/** The ideal of K[t] that the minimal polynomial generates. */
function relationsOf<C>(element: Polynomial<C>, ideal: Ideal<C>): Ideal<C> {
  const line = new PolynomialRing(ideal.ring.field, ["t"]);
  return ideal.derive(
    [[element]],
    ({ ring, inputs }) => {
      const coefficients = minimalPolynomial(inputs[1][0], inputs[0]).reverse();
      const exponents = Int32Array.from(coefficients, (_, t) => coefficients.length - 1 - t);
      return [ring.fromTerms(coefficients, exponents)];
    },
    line,
  );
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
    return groebner({ ring, known: [basis], generators: [evaluateAt(denseCoefficients(relation), f, basis)] });
  });
}

/** Of a polynomial in one variable, lowest degree first. */
function denseCoefficients<D>(f: Polynomial<D>): D[] {
  const dense = new Array<D>(f.degree() + 1).fill(f.ring.field.zero);
  for (let t = 0; t < f.length; t++) dense[f.exponents[t]] = f.coefficients[t];
  return dense;
}
