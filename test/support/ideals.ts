import fc from "fast-check";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { arbitraryPolynomial, polys } from "./polynomials";

export const idealOf = (ring, text) => Ideal.of(ring, polys(ring, text));

/** Equal for equal ideals. */
export const basisText = (ideal) => ideal.basis().join(", ");

/** Equal for equal multisets of ideals. */
export const basisTexts = (ideals) => ideals.map(basisText).sort();

export const arbitraryIdeal = (ring, { generators = 3, ...shape } = {}) =>
  fc
    .array(arbitraryPolynomial(ring, { terms: 3, ...shape }), { minLength: 1, maxLength: generators })
    .map((polynomials) => Ideal.of(ring, polynomials));
