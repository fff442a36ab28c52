// Over the complex numbers, a prime of QQ[x] falls into conjugate components, each defined over a number field.
import { QQ, type Rational } from "../coefficients/rationals";
import { degreeInLast, minimalPolynomialOver } from "../decomposition/gtz/finite";
import type { Extension } from "../decomposition/search/extension";
import { irreducibleFactors } from "../decomposition/search/factors";
import { overFunctionField } from "../decomposition/search/function-field";
import { toDense } from "../factor/dense/conversion";
import type { Dense } from "../factor/dense/dense-ring";
import { AlgebraicExtension } from "../fields/algebraic-extension";
import { Ideal } from "../ideal/ideal";
import { quotientBy } from "../ideal/quotient";
import { applyMap } from "../module/ring-map";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { derivative, mapCoefficients } from "../polynomial/transform";
import { Random } from "../random";
import { type Constant, closedForms, generatingConstants } from "./constants";
import { shortest, tidied } from "./tidy";

export interface AbsolutePrime {
  readonly conjugates: number;
  /** Over QQ if it has no other conjugate, and otherwise over a number field of that degree. */
  readonly component: Ideal<unknown>;
}

/** `generator` names the number field's. */
export function absolutePrime(given: Ideal<Rational>, generator: string): AbsolutePrime {
  const prime = given.graded;
  const { ring } = prime;
  const extension = prime.degree() > 1n && overFunctionField(prime);
  if (!extension || extension.degree === 1) return { conjugates: 1, component: given };
  const { form, relation } = primitiveElement(extension);
  const isPoint = extension.parameters.length === 0;
  const constants = isPoint || maySplit(relation) ? constantsOf(relation, isPoint) : [];
  if (constants.length === 0 || constants[0].minimal.degree() === 1) return { conjugates: 1, component: given };

  const { numerator, minimal, root } = shortest(constants.map((it) => ({ ...it, ...tidied(it.minimal) })));
  const over = ring.withField(new AlgebraicExtension(QQ, generator, toDense(minimal, 0)));
  const extend = (f: Polynomial<Rational>): Polynomial<Dense<Rational>> => mapCoefficients(over, f, (c) => [c]);
  const images = [...(isPoint ? [] : ring.indices.map((v) => ring.variable(v))), form];
  const atForm = (f: Polynomial<Rational>): Polynomial<Dense<Rational>> =>
    extend(applyMap({ source: f.ring, target: ring, images }, f));
  const denominator = isPoint ? over.one : atForm(derivative(relation, ring.size));
  // It vanishes on the one component where the constant is this root, and on no other.
  const equation = atForm(numerator).subtract(denominator.scale(toDense(root, 0)));
  const whole = Ideal.of(over, prime.basis().map(extend));
  const component = isPoint ? whole.plus([equation]) : quotientBy(whole, quotientBy(whole, [equation]));
  return { conjugates: minimal.degree(), component };
}

/** A linear form that generates the function field over QQ(u), and its minimal polynomial. */
function primitiveElement(extension: Extension<Rational>): Record<"form" | "relation", Polynomial<Rational>> {
  const variables = extension.unknowns.map((v) => extension.ideal.ring.variable(v)).reverse();
  const { ring } = variables[0];
  for (let k = 0, random = new Random(0); ; k++) {
    const range = 3 + Math.max(0, k - variables.length);
    const form = variables[k] ?? ring.sum(variables.map((x) => x.multiply(ring.integer(random.below(range) - 1))));
    const relation = form.isZero() ? undefined : minimalPolynomialOver(extension, form);
    if (relation && degreeInLast(relation) === extension.degree) return { form, relation };
  }
}

/** At a point, everything is a constant. */
const constantsOf = (relation: Polynomial<Rational>, isPoint: boolean): Constant[] =>
  isPoint ? [{ numerator: relation.ring.variable(0), minimal: relation }] : generatingConstants(relation);

/** A plane section of full degree has at least as many components, and a far smaller linear system. */
function maySplit(relation: Polynomial<Rational>): boolean {
  const plane = new PolynomialRing(QQ, ["t", "z"]);
  const random = new Random(relation.hash());
  const number = (): Polynomial<Rational> => plane.integer(1 + random.below(1000));
  const line = relation.ring.indices.slice(1).map(() => plane.variable(0).multiply(number()).add(number()));
  const curve = applyMap({ source: relation.ring, target: plane, images: [...line, plane.variable(1)] }, relation);
  const [factor] = curve.isZero() ? [] : irreducibleFactors(curve).filter((f) => f.degreeIn(1) > 0);
  return factor?.degreeIn(1) !== degreeInLast(relation) || closedForms(factor).length > 1;
}
