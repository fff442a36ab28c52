// A question that the Hilbert series of a homogenization decides, since a sum has a far smaller basis than a quotient.
// The ideal is under grevlex, where homogenizing a basis gives a basis.
import { leadingMonomials } from "../groebner/engine";
import { HilbertSeries } from "../monomial-ideal/hilbert-series";
import { grevlex } from "../polynomial/order";
import type { Polynomial } from "../polynomial/polynomial";
import { homogenizePolynomial, moveTo } from "../polynomial/transform";
import type { Ideal } from "./ideal";

/** Whether h is no zero divisor. Then, and only then, adding it multiplies the series by 1 - t^d. */
export function isRegular<C>(ideal: Ideal<C>, h: Polynomial<C>): boolean {
  const { size } = ideal.ring;
  const leads = ideal.leads().map((m) => Int32Array.of(...m, 0));
  const series = HilbertSeries.of(leads, size + 1);
  const expected = series.subtract(series.shift(h.degree()));
  return ideal.decide([[h]], ({ ring: affine, inputs, groebner }) => {
    const ring = affine.extended(grevlex(size + 1));
    const [first, second] = inputs.map((list) => list.map((f) => homogenizePolynomial(moveTo(ring, f), size)));
    const basis = groebner({ ring, known: [first], generators: second });
    return HilbertSeries.of(leadingMonomials(basis), size + 1).equals(expected);
  });
}
