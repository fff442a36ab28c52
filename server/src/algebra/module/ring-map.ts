// Homomorphisms between polynomial rings over one field (Schönemann, section 3.3.8).
import { Ideal } from "../ideal/ideal";
import { Matrix } from "../linear/matrix";
import { block, grevlex, weighted } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import type { PolynomialRing } from "../polynomial/ring";
import { coefficientsIn, moveTo } from "../polynomial/transform";

export interface RingMap<C> {
  readonly source: PolynomialRing<C>;
  readonly target: PolynomialRing<C>;
  /** One for each variable of the source. */
  readonly images: readonly Polynomial<C>[];
}

/** By Horner's rule in one variable after another. */
export function applyMap<C>(map: RingMap<C>, f: Polynomial<C>): Polynomial<C> {
  const { target, images } = map;
  if (f.isConstant()) return f.isZero() ? target.zero : target.constant(f.leadingCoefficient);
  const [variable] = f.support();
  const parts = [...coefficientsIn(f, variable)].sort(([a], [b]) => b - a);
  return parts.reduce((sum, [exponent, coefficient], i) => {
    const step = exponent - (parts[i + 1]?.[0] ?? 0);
    return sum.add(applyMap(map, coefficient)).multiply(images[variable].pow(step));
  }, target.zero);
}

export function imageOfMatrix<C>(map: RingMap<C>, { rows, rowCount, columnCount }: Matrix<C>): Matrix<C> {
  return Matrix.tabulate(map.target, rowCount, columnCount, (i, j) => applyMap(map, rows[i][j]));
}

/** Lemma 3.16: eliminates the target's variables y from J + (x_i - f_i(y)). */
export function preimage<C>({ source, target, images }: RingMap<C>, ideal: Ideal<C>): Ideal<C> {
  const ys = target.indices.map((y) => source.size + y);
  // With x_i in the degree of f_i, the graph of a map by forms is homogeneous.
  const degrees = images.map((f) => Math.max(1, f.degree()));
  const order = block([grevlex(target.size), weighted(degrees)], [ys, source.indices]);
  const graded = source.order.isGrevlex ? source : source.withOrder(grevlex(source.size));
  const seed = Ideal.of(target, images);
  const contraction = ideal.graded.sharing(seed).derive(
    [images],
    ({ ring: result, inputs: [basis, values], groebner }) => {
      const ring = result.extended(order);
      const relations = groebner({
        ring,
        known: [basis.map((g) => moveTo(ring, g, ys))],
        generators: values.map((f, x) => ring.variable(x).subtract(moveTo(ring, f, ys))),
        eliminated: ys,
        grading: [...degrees, ...ys.map(() => 1)],
        target: result.withOrder(weighted(degrees)),
      });
      const generators = relations.map((f) => moveTo(result, f));
      return weighted(degrees).isGrevlex ? generators : groebner({ ring: result, generators });
    },
    graded,
  );
  return contraction.inRing(source);
}
