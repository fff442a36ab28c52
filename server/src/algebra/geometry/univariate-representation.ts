// The rational univariate representation of a maximal ideal (Rouillier): its points are the roots t of one polynomial
// f, with coordinates g_i(t) / f'(t). The denominator f' keeps the g_i as small as f, so few primes lift them.
import type { Rational } from "../coefficients/rationals";
import { fromDense, toDense } from "../factor/dense/conversion";
import { DenseRing } from "../factor/dense/dense-ring";
import type { Recipe } from "../groebner/engine";
import { fglm, minimalPolynomial } from "../groebner/quotient-algebra";
import type { Ideal } from "../ideal/ideal";
import { splitContent } from "../polynomial/division";
import { grevlex, lex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { derivative, moveTo } from "../polynomial/transform";
import { type Ball, divideBalls, evaluateOnBall, scaleBall } from "./ball";
import { differentiate, type IntegerPolynomial, primitivePart } from "./integer-polynomial";

export interface Representation {
  /** Irreducible. A point is real exactly if its root is. */
  readonly polynomial: IntegerPolynomial;
  /** For each variable, its value if that is rational. */
  readonly constants: readonly (Rational | undefined)[];
  /** Discs about the coordinates of the point whose root is in a disc, unless that disc is too wide. */
  enclose(root: Ball, precision: number): Ball[] | undefined;
}

/** For a maximal ideal under grevlex. */
export function univariateRepresentation(maximal: Ideal<Rational>): Representation {
  const { field } = maximal.ring;
  const [f, ...numerators] = maximal.compute([[primitiveElement(maximal)]], representation, lineOver(maximal));
  const polynomial = primitivePart(f);
  const slope = derivative(f, 0);
  const constants = numerators.map((g) => {
    if (g.isZero()) return field.zero;
    const c = field.multiply(g.leadingCoefficient, field.inverse(slope.leadingCoefficient));
    return g.equals(slope.scale(c)) ? c : undefined;
  });
  const parts = numerators.map((g) =>
    g.isZero() ? { content: field.one, integers: [] } : splitContent(toDense(g, 0)),
  );
  const lead = polynomial[polynomial.length - 1];
  const enclose = (root: Ball, precision: number): Ball[] | undefined => {
    const below = evaluateOnBall(differentiate(polynomial), root, precision);
    const balls = parts.map(({ content, integers }) => {
      const above = scaleBall(evaluateOnBall(integers, root, precision), content.numerator * lead);
      return divideBalls(above, scaleBall(below, content.denominator), precision);
    });
    return balls.every((ball) => ball !== undefined) ? balls : undefined;
  };
  return { polynomial, constants, enclose };
}

/** The minimal polynomial of one coordinate of the points. */
export function coordinatePolynomial(maximal: Ideal<Rational>, variable: number): Polynomial<Rational> {
  const recipe: Recipe = ({ ring, inputs: [basis, [x]] }) => [fromDense(ring, minimalPolynomial(x, basis), 0)];
  return maximal.compute([[maximal.ring.variable(variable)]], recipe, lineOver(maximal))[0];
}

const lineOver = ({ ring }: Ideal<Rational>): PolynomialRing<Rational> => new PolynomialRing(ring.field, ["t"]);

/** A variable if one separates the points, and otherwise Σ k^i·x_i, which does for all but finitely many k. */
function primitiveElement(maximal: Ideal<Rational>): Polynomial<Rational> {
  const { ring } = maximal;
  for (let k = -ring.size; ; k++) {
    const form =
      k < 0
        ? ring.variable(-1 - k)
        : ring.sum(ring.indices.map((i) => ring.variable(i).multiply(ring.integer(k + 1).pow(i))));
    const degree = maximal.decide([[form]], ({ inputs }) => minimalPolynomial(inputs[1][0], inputs[0]).length - 1);
    if (BigInt(degree) === maximal.degree()) return form;
  }
}

/** f and the g_i, from the lex basis f(t), x_i - h_i(t) of the ideal with t adjoined (the shape lemma). */
const representation: Recipe = ({ ring: line, inputs: [basis, [form]], groebner }) => {
  const t = form.ring.size;
  const ring = form.ring.extended(grevlex(t + 1));
  const adjoined = groebner({
    ring,
    known: [basis.map((g) => moveTo(ring, g))],
    generators: [ring.variable(t).subtract(moveTo(ring, form))],
  });
  const [eliminant, ...linear] = fglm(ring.withOrder(lex(t + 1)), adjoined);
  if (linear.some((g) => g.termDegree(0) > 1)) return [];
  const dense = new DenseRing(line.field);
  const f = toDense(eliminant, t);
  const numerators = linear.reverse().map((g, i) => {
    const h = toDense(g.ring.variable(i).subtract(g), t);
    return dense.multiplyMod(h, dense.derivative(f), f);
  });
  return [f, ...numerators].map((g) => fromDense(line, g, 0));
};
