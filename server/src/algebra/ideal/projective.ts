// Questions that the Hilbert series of homogenizations decide. A sum has a far smaller basis than a quotient or an
// intersection. All ideals are under grevlex, where homogenizing a basis gives a basis.
import { leadingMonomials } from "../groebner/engine";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { grevlex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import type { Ideal, Input } from "./ideal";

const seriesOf = <C>(ideal: Ideal<C>): HilbertSeries =>
  HilbertSeries.of(
    ideal.leads().map((m) => Int32Array.of(...m, 0)),
    ideal.ring.size + 1,
  );

function sumHasSeries<C>(ideal: Ideal<C>, more: Input<C>, expected: HilbertSeries): boolean {
  const { size } = ideal.ring;
  return ideal.decide([more], ({ ring: affine, inputs, groebner }) => {
    const ring = affine.extended(grevlex(size + 1));
    const [first, second] = inputs.map((list) => list.map((f) => homogenizePolynomial(moveTo(ring, f), size)));
    const basis = groebner({ ring, known: [first], generators: second });
    return HilbertSeries.of(leadingMonomials(basis), size + 1).equals(expected);
  });
}

/** Whether h is no zero divisor. Then, and only then, adding it multiplies the series by 1 - t^d. */
export function isRegular<C>(ideal: Ideal<C>, h: Polynomial<C>): boolean {
  const series = seriesOf(ideal);
  return sumHasSeries(ideal, [h], series.subtract(series.shift(h.degree())));
}

/** Whether an ideal inside two others is their intersection, by the sequence 0 → R/(A ∩ B) → R/A ⊕ R/B → R/(A + B) → 0. */
export const isIntersection = <C>(ideal: Ideal<C>, a: Ideal<C>, b: Ideal<C>): boolean =>
  sumHasSeries(b, a, seriesOf(a).add(seriesOf(b)).subtract(seriesOf(ideal)));
