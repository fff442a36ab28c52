// The field of constants of a plane curve: the algebraic numbers in its function field. Its degree is the number of
// components over the complex numbers. After Ruppert and Gao, the closed forms (g dz + h dt)/f of low degree are the
// combinations of the df_i/f_i for the absolute factors f_i, and g/f_z is a constant on each component.
import { QQ, type Rational } from "../coefficients/rationals";
import { minimalPolynomialOf } from "../decomposition/zero-dimensional";
import { gcd } from "../factor/gcd";
import { Ideal } from "../ideal/ideal";
import { lex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { PolynomialRing } from "../polynomial/ring";
import { derivative, moveTo, specialize } from "../polynomial/transform";
import { Random } from "../random";

type Plane = Polynomial<Rational>;

const [Z, T] = [0, 1];

/** Minimal polynomials of some generators of that field, for an irreducible f in QQ[z, t] that involves z. */
export function constantFields(f: Plane): Polynomial<Rational>[] {
  const { ring } = f;
  const numerators = closedForms(f);
  let at = (g: Plane): Plane => g;
  for (let t = 0n, isGood = false; !isGood; t++) {
    const point = new Map([[T, QQ.fromInteger(t)]]);
    at = (g): Plane => specialize(g, point);
    isGood = at(f).degreeIn(Z) === f.degreeIn(Z) && gcd(at(f), derivative(at(f), Z)).isConstant();
  }
  // On that fibre t is free to name the constant.
  const minimal = (g: Plane): Polynomial<Rational> =>
    minimalPolynomialOf(
      ring.variable(T),
      Ideal.of(ring, [at(f), at(g).subtract(ring.variable(T).multiply(derivative(at(f), Z)))]),
    );
  const generates = (m: Polynomial<Rational>): boolean => m.degree() === numerators.length;
  const found = numerators.map(minimal).filter(generates);
  for (let range = 2, random = new Random(0); found.length === 0; range++) {
    const combination = ring.sum(numerators.map((g) => g.multiply(ring.integer(random.below(range)))));
    found.push(...[minimal(combination)].filter(generates));
  }
  return found;
}

/** A basis of the g for which some h gives f·(g_t - h_z) = g·f_t - h·f_z. F4 solves the linear system. */
function closedForms(f: Plane): Plane[] {
  const { ring } = f;
  const [m, n] = [f.degreeIn(Z), f.degreeIn(T)];
  // A monomial is a position of its own. Those of an equation are marked for elimination, and lie beyond those of g.
  const vectors = new PolynomialRing(QQ, ["mark", "z", "t", "padding"], lex(4));
  const encode = (g: Plane, mark: number): Plane =>
    vectors.fromTerms(
      g.coefficients,
      Int32Array.from(
        g.coefficients.flatMap((_, k) => {
          const [z, t] = [g.exponent(k, Z) + mark * m, g.exponent(k, T)];
          return [mark, z, t, 3 * m + 2 * n - z - t];
        }),
      ),
    );
  const exterior = (g: Plane, variable: number): Plane =>
    encode(f.multiply(derivative(g, variable)).subtract(g.multiply(derivative(f, variable))), 1);
  const rows: Plane[] = [];
  for (let i = 0; i <= m; i++) {
    for (let j = 0; j <= n; j++) {
      const monomial = ring.term(QQ.one, Int32Array.of(i, j));
      if (i < m) rows.push(exterior(monomial, T).add(encode(monomial, 0)));
      if (j < n) rows.push(exterior(monomial, Z));
    }
  }
  const solutions = Ideal.of(vectors, [])
    .sharing(Ideal.of(ring, [f]))
    .compute([rows], ({ ring: image, inputs, groebner }) =>
      groebner({ ring: image, generators: inputs[1], positions: [1, 2, 3], eliminated: [0], grading: [0, 1, 1, 1] }),
    );
  return solutions.map((g) => moveTo(ring, g, [-1, Z, T, -1]));
}
