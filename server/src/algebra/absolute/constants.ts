// The field of constants of a hypersurface f = 0: the algebraic numbers in its function field. Its degree is the number
// of components over the complex numbers. After Ruppert and Gao, the closed forms (g dz + Σ h_j dt_j)/f of low degree
// are the combinations of the df_i/f_i for the absolute factors f_i, and g/f_z is a constant on each component.
// Here f is irreducible over QQ, and z is the last variable of its ring.
import { QQ, type Rational } from "../coefficients/rationals";
import { minimalPolynomialOf } from "../decomposition/search/zero-dimensional";
import { gcd } from "../factor/gcd";
import { Ideal } from "../ideal/ideal";
import { lex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { derivative, moveTo, specialize } from "../polynomial/transform";
import { Random } from "../random";

type OverQQ = Polynomial<Rational>;

export interface Constant {
  /** The constant is this over f_z. */
  readonly numerator: OverQQ;
  readonly minimal: OverQQ;
}

/** Some generators of the field of constants. */
export function generatingConstants(f: OverQQ): Constant[] {
  const { ring } = f;
  const z = ring.size - 1;
  const numerators = closedForms(f);
  const random = new Random(0);
  // A fibre with simple points, in z and a variable for the constant.
  const plane = new PolynomialRing(QQ, ["z", "constant"]);
  const places = ring.indices.map((v) => (v === z ? 0 : -1));
  let at = (g: OverQQ): OverQQ => g;
  for (let range = 3, isSimple = false; !isSimple; range++) {
    const point = new Map(ring.indices.slice(0, z).map((v) => [v, QQ.fromInteger(BigInt(random.below(range)))]));
    at = (g): OverQQ => moveTo(plane, specialize(g, point), places);
    isSimple = at(f).degree() === f.degreeIn(z) && gcd(at(f), derivative(at(f), 0)).isConstant();
  }
  const generating = (numerator: OverQQ): Constant[] => {
    const graph = at(numerator).subtract(plane.variable(1).multiply(derivative(at(f), 0)));
    const minimal = minimalPolynomialOf(plane.variable(1), Ideal.of(plane, [at(f), graph]));
    return minimal.degree() === numerators.length ? [{ numerator, minimal }] : [];
  };
  const found = numerators.flatMap(generating);
  for (let range = 2; found.length === 0; range++)
    found.push(...generating(ring.sum(numerators.map((g) => g.multiply(ring.integer(random.below(range)))))));
  return found;
}

/** A basis of the g for which each t has an h with f·(g_t - h_z) = g·f_t - h·f_z. F4 solves the linear system. */
export function closedForms(f: OverQQ): OverQQ[] {
  const { ring } = f;
  const { size } = ring;
  const z = size - 1;
  // Each monomial of each equation, and of g, is a position of its own. The equations are marked for elimination.
  const vectors = new PolynomialRing(QQ, ["mark", "equation", ...ring.names, "padding"], lex(size + 3));
  const encode = (g: OverQQ, equation: number): OverQQ => {
    const term = (k: number): number[] => [
      Math.sign(equation),
      equation,
      ...g.monomial(k),
      2 * f.degree() + size - equation - g.termDegree(k),
    ];
    return vectors.fromTerms(g.coefficients, Int32Array.from(g.coefficients.flatMap((_, k) => term(k))));
  };
  const exterior = (g: OverQQ, by: number): OverQQ =>
    f.multiply(derivative(g, by)).subtract(g.multiply(derivative(f, by)));
  const others = f.support().filter((t) => t !== z);
  const rows = [
    ...monomialsBelow(f, z).map((g) =>
      vectors.sum([encode(g, 0), ...others.map((t) => encode(exterior(g, t), t + 1))]),
    ),
    ...others.flatMap((t) => monomialsBelow(f, t).map((h) => encode(exterior(h, z), t + 1))),
  ];
  const positions = vectors.indices.slice(1);
  const solutions = Ideal.of(vectors, [])
    .sharing(Ideal.of(ring, [f]))
    .compute([rows], ({ ring: image, inputs, groebner }) =>
      groebner({
        ring: image,
        generators: inputs[1],
        positions,
        eliminated: [0],
        grading: [0, ...positions.map(() => 1)],
      }),
    );
  return solutions.map((g) => moveTo(ring, g, [-1, -1, ...ring.indices, -1]));
}

/** The monomials m for which m·x stays within the total and the partial degrees of f. */
function monomialsBelow(f: OverQQ, x: number): OverQQ[] {
  const { ring } = f;
  return f.support().reduce(
    (monomials, v) =>
      monomials.flatMap((m) => {
        const most = Math.min(f.degreeIn(v) - Number(v === x), f.degree() - 1 - m.degree());
        return Array.from({ length: most + 1 }, (_, e) => m.multiply(ring.variable(v, e)));
      }),
    [ring.one],
  );
}
