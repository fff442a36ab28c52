// Whether A = k(u)[x]/I is a field, for a prime field k and an exact ideal I that is a contraction from there.
// Random choices and the fast engine only make suggestions, and each is checked.

import { degreeInLast, minimalPolynomialOver } from "../decomposition/gtz/finite";
import type { Extension } from "../decomposition/search/extension";
import { contractionOf, overParameters } from "../decomposition/search/function-field";
import { randomForm } from "../decomposition/search/generic-primes";
import { randomSections } from "../decomposition/search/section";
import { testElement } from "../decomposition/search/zero-dimensional";
import { inspectAlgebra } from "../factor/algebraic/fibres";
import { factor } from "../factor/factor";
import { reducerBy } from "../groebner/reduce";
import { Ideal } from "../ideal/ideal";
import type { Polynomial } from "../polynomial/polynomial";
import { coefficientsIn, derivative, moveTo } from "../polynomial/transform";

export function decideField<C>(extension: Extension<C>): boolean {
  const { blocked, minimal } = extension;
  const basis = minimal.map((index) => blocked.basis()[index]);
  if (inspectAlgebra({ ...extension, basis }) === "field") return true;
  for (const { section, kept } of randomSections(extension)) {
    if (decideField(overParameters(contractionOf(section, kept), kept))) return true;
  }
  return byPrimitiveElement(extension);
}

/**
 * If every unknown has an irreducible and separable minimal polynomial, A is a product of separable fields, and a
 * general element generates it or shows a zero divisor.
 */
function byPrimitiveElement<C>(extension: Extension<C>): boolean {
  const { ideal, parameters, unknowns, degree } = extension;
  const { ring } = ideal;
  const guide = Ideal.fromBasis(ring, ideal.basis());
  for (let k = 0; ; k++) {
    const unknown = unknowns[unknowns.length - 1 - k];
    const element =
      unknown !== undefined
        ? ring.variable(unknown)
        : parameters.length > 0
          ? randomForm(extension, k - unknowns.length)
          : testElement(ideal, k);
    if (element.isConstant()) continue;
    const relation = irreducibleRelation(extension, guide, element);
    if (!relation) return false;
    if (degreeInLast(relation) === degree) return true;
    if (unknown === undefined || !derivative(relation, relation.ring.size - 1).isZero()) continue;
    // Mac Lane's exchange. The relation is no p-th power, so some parameter is separable over the others and the
    // unknown. With those for parameters, every residue field of A has a smaller degree of inseparability.
    const separable = parameters.findIndex((u) => !derivative(relation, u).isZero());
    return decideField(
      overParameters(
        ideal,
        parameters.with(separable, unknown).sort((u, v) => u - v),
      ),
    );
  }
}

/** The minimal polynomial of an element, or undefined if it is reducible. `guide` is the ideal with a fast engine. */
function irreducibleRelation<C>(
  extension: Extension<C>,
  guide: Ideal<C>,
  element: Polynomial<C>,
): Polynomial<C> | undefined {
  const vanishes = (g: Polynomial<C>): boolean => valueIn(extension.ideal, g, element).isZero();
  const guess = minimalPolynomialOver({ ...extension, ideal: guide }, element);
  const relation = vanishes(guess) ? guess : minimalPolynomialOver(extension, element);
  const factors = factor(relation).factors.map((part) => part.factor);
  // If none of its factors vanishes, they are zero divisors.
  return factors.find((g) => degreeInLast(g) === degreeInLast(relation) || vanishes(g));
}

/** The normal form of g(element), where g is a polynomial in its last variable, by Horner's rule. */
function valueIn<C>(ideal: Ideal<C>, g: Polynomial<C>, element: Polynomial<C>): Polynomial<C> {
  const { ring } = ideal;
  const reduce = reducerBy(ideal.basis());
  const coefficients = coefficientsIn(g, g.ring.size - 1);
  let value = ring.zero;
  for (let e = degreeInLast(g); e >= 0; e--)
    value = reduce(value.multiply(element).add(moveTo(ring, coefficients.get(e) ?? g.ring.zero)));
  return value;
}
